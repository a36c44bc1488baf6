// What the playground's compiler and converter answer, without their workers.
import { describe, expect, test } from "vitest";
import { declarations } from "../../playground/build/declarations";
import { EXAMPLES } from "../../playground/build/examples";
import { Checker } from "../../playground/workers/checker";
import { convertPiece, convertProgram } from "../../playground/workers/conversion";

const IMPORT = 'import { absent } from "partial-call/partialCall.macro";\n';
const checker = new Checker(declarations());
const fileOf = (text, exactOptionalPropertyTypes = false) => ({
  name: "playground.tsx",
  text,
  exactOptionalPropertyTypes,
});

/** Each error and then each finding, as its code and the text that it underlines. */
function remarksOn(text, isExact = false) {
  const { errors, findings } = checker.examine(fileOf(text, isExact));
  return [...errors, ...findings].map(({ code, range }) => `${code} ${text.slice(...range)}`);
}

test("only check finds the first example's key, and TypeScript finds it once it is converted", () => {
  const { source } = EXAMPLES[0].sheet;
  for (const isExact of [false, true]) {
    expect(remarksOn(source, isExact)).toEqual(["no-hidden-key custmer"]);
    expect(remarksOn(convertProgram(fileOf(source)).text, isExact)).toEqual(["TS2561 custmer"]);
  }
});

test.each(EXAMPLES.slice(1))("nothing is found in the example $name", ({ sheet }) => {
  expect(remarksOn(sheet.source)).toEqual([]);
});

test.each([
  ["const a: { k?: number } = { k: undefined };", [], ["TS2375 a"]],
  [`${IMPORT}declare const n: number | null; const a: { k?: number } = { k: n ?? absent };`, [], []],
  ["const a = 1; const a = 2;", ["TS2451 a", "TS2451 a"]],
  [`${IMPORT.replace("absent", "compact")}compact({ a: 1 }).b;`, ["TS2339 b"]],
  [IMPORT.replace("absent", "missing"), ["TS2614 missing"]],
  ["const A = (props: { n: number }) => <b id='a' />; <A n='1' key='k' />;", ["TS2322 n"]],
  ["const name = await fetch(location.href); [...new URLSearchParams()].toSorted();", []],
  ["const d = (...all: unknown[]) => {}; class A { m(@d a: 1) {} }", []],
])("%s", (text, loose, exact = loose) => {
  expect([remarksOn(text), remarksOn(text, true)]).toEqual([loose, exact]);
});

test("another package is named as unchecked, and is no error", () => {
  expect(checker.examine(fileOf('import { z, type ZodType } from "zod"; const a: ZodType = z.string();'))).toEqual({
    errors: [],
    findings: [],
    missingModules: ['"zod"'],
  });
});

test("a macro is described by the package's own declarations", () => {
  const text = `${IMPORT}absent; `;
  const describeAt = (offset, isExact) => checker.describe({ ...fileOf(text, isExact), offset });
  expect(describeAt(IMPORT.length, false)).toEqual({
    range: [IMPORT.length, IMPORT.length + "absent".length],
    type: expect.stringContaining("const absent: undefined"),
    documentation: expect.stringMatching(/leave/i),
  });
  expect(describeAt(IMPORT.length, true).type).toContain("const absent: never");
  expect(describeAt(text.length, true).type).toBe("");
});

describe("a piece of a program", () => {
  test.each([
    ["...(page != null && { page })", "page: page ?? absent"],
    ["  q,\n  ...(page != null && { page }), // last\n", "  q,\n  page: page ?? absent, // last\n"],
    ["{ q, ...(page != null && { page }) }", "{ q, page: page ?? absent }"],
    ["{ q, ...(page != null && { page }) },", "{ q, page: page ?? absent },"],
    ["{ q, ...(page != null && { page }) };", "{ q, page: page ?? absent };"],
    [
      "const q = <T>(await a);\nreturn { q, ...(page != null && { page }) };",
      "const q = <T>(await a);\nreturn { q, page: page ?? absent };",
    ],
    ['id="a" {...(page != null && { page })}', 'id="a" page={page ?? absent}'],
  ])("%j is converted", (piece, converted) => {
    const { text, before, after } = convertPiece(piece);
    expect(text).toBe(`${IMPORT}\n${converted}`);
    expect([piece.slice(...before[0]), text.slice(...after[0])]).toEqual([
      expect.stringMatching(/^\{?\.{3}\(page .*\)\}?$/),
      expect.stringMatching(/^page.*absent\}?$/),
    ]);
  });

  test("a spread that is left has its line, and broken code is refused", () => {
    expect(convertPiece("\nreturn db.user.deleteMany({ where: { ...(id && { id }) } });").left).toMatchObject([
      { line: 2 },
    ]);
    expect(convertPiece("f({ a: 1 b: 2 });")).toHaveProperty("reason");
  });
});
