// The text engine's output is read back as it was meant, however the source is laid out.
import { expect, test } from "vitest";
import { readCases } from "../support/cases";
import { ENGINES, IMPORT, OUTPUTS } from "../support/engines";
import { check, findFault, samplePrograms } from "./check";
import { FILES } from "./contexts";
import { faithful } from "./faithful";
import { printFile } from "./print";
import { expandedTree, parseWithBabel } from "./quick-babel";
import { scatter } from "./scatter";
import { misreading } from "./tree";

const MINIFIED = { spaces: false, semicolons: false, fillOneIn: Infinity };
const CROWDED = { fillOneIn: 1 };
const sample = (syntax) => samplePrograms(400, "tree", syntax, FILES.functions);

test.each([
  ["with no optional space or semicolon", "ts", "spread", MINIFIED],
  ["with no optional space or semicolon", "tsx", "assign", MINIFIED],
  ["with a comment or line break in each gap", "ts", "assign", CROWDED],
  ["with a comment or line break in each gap", "tsx", "spread", CROWDED],
])("a source %s, as %s", async (_name, syntax, output, style) => {
  expect(
    await check(sample(syntax), { text: faithful(ENGINES.text, style) }, syntax, { outputs: [output] }),
  ).toBeUndefined();
});

test.each([MINIFIED, CROWDED])("the layout %j leaves the source the same tree", (style) => {
  const fault = (source, tidy = source) => misreading(source, "tsx", parseWithBabel(tidy, "tsx"));
  // TypeScript refuses a few before they are expanded, such as `a << compact({ b: c as Array<any> }).d`.
  const programs = sample("tsx").filter((program) => !fault(printFile([program])));
  expect(programs.length).toBeGreaterThan(390);
  const tidy = printFile(programs);
  const { source } = scatter(tidy, style);
  expect(fault(source, tidy)).toBeUndefined();
  expect(source).toMatch(style === MINIFIED ? /\breturn\(partialCall\)/ : /<\s*\/\*\*? ?#\d/);
});

test.each([
  ["lets two comparisons be a generic call", /\((\w+<\w+)\)(?=, ?\w+>)/g, "$1"],
  ["joins a keyword to a name", /\breturn (?=g\()/g, "return"],
])("an engine that %s is caught", async (_name, from, to) => {
  const broken = faithful((...all) => ENGINES.text(...all).replace(from, to), MINIFIED);
  expect(await findFault(sample("ts"), { text: broken }, "ts")).toMatchObject({ kind: "tree" });
});

test.each([
  ["[a < b, b > compact({ a: 1 }).a]", "[a < b, b > ({ a: 1 }).a]", "member( call( a object("],
  ["g(keep(a < b), keep(a > (z)))", "g(a < b, a > (z))", "call( g call( a z"],
  ["g(keep(a < b), a > z)", "g(a < b, a >\nz)", "TypeScript refuses it"],
  ["() => { return(partialCall)(g(1)) }", "() => { returng(1) }", "call( returng"],
  ["(a?.b).c", "a?.b.c", "chained member("],
])("%s is not %j", (source, wrong, words) => {
  const meant = expandedTree(`${IMPORT} ${source}`, {}, "ts");
  expect(misreading(wrong, "ts", meant)).toContain(words);
  expect(misreading(ENGINES.text(`${IMPORT} ${source}`, {}, "ts"), "ts", meant)).toBeUndefined();
});

// The runner of the cases reads an output with SWC, which takes much that TypeScript does not.
const READ_BACK = readCases().filter(({ name, lowered }) => name.startsWith("read-back:") && !lowered);

test.each(READ_BACK)("TypeScript agrees: $name", ({ source, syntax }) => {
  for (const output of OUTPUTS)
    for (const engine of ["text", "babel"]) {
      const code = ENGINES[engine](source, { output }, syntax);
      expect(misreading(code, syntax, expandedTree(source, { output }, syntax)), code).toBeUndefined();
    }
});
