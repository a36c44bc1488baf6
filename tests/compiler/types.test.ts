// Both adapters give the same answers.
import { afterAll, describe, expect, test } from "vitest";
import { findCompiler } from "../../compiler";
import { typesIn } from "../../compiler/types/open";
import { droppedValue } from "../../checks/dropped-values";
import { parse } from "../../syntax/parse";
import { nodesIn } from "../../syntax/read/walk";
import { OPTIONS, projectWith, VERSIONS } from "./support";

const LIBRARY = "export interface Table { remove(where: object): void }\nexport declare const table: Table;";
const HELPER = "// é😀\nexport const scope = () => 1;";
const TEXT = `// é😀 A wide character moves every offset after it.
import { table } from "library";
import { scope } from "./helper";
enum Level { Low = 1, High }
declare const id: string | undefined, count: number | null, flag: boolean | undefined, level: Level | undefined;
declare const size: 1 | 2 | null, big: bigint | undefined, sure: number, missing: Missing, tag: \`x-\${string}\`;
export const all = { id, count, flag, level, size, big, sure, missing, tag, scope: scope, remove: table.remove };
if (id) ({ narrowed: id });`;

const FILES = {
  "plain.ts": [TEXT, TEXT],
  "marked.ts": [`\uFEFF${TEXT}`, `\uFEFF${TEXT}`],
  "unmarked.ts": [`\uFEFF${TEXT}`, TEXT],
  "windows.ts": [TEXT.replaceAll("\n", "\r\n"), TEXT.replaceAll("\n", "\r\n")],
  "normalised.ts": [`\uFEFF${TEXT.replaceAll("\n", "\r\n")}`, TEXT],
};

describe.each(VERSIONS)("TypeScript %s", (version) => {
  const at = projectWith(version, {
    "tsconfig.json": { compilerOptions: OPTIONS },
    "node_modules/library/index.d.ts": LIBRARY,
    "helper.ts": HELPER,
    ...Object.fromEntries(Object.entries(FILES).map(([name, [saved]]) => [name, saved])),
  });
  const compiler = findCompiler(at());
  const program = compiler.open(compiler.readConfig(at("tsconfig.json")));
  afterAll(() => program.close());

  function read(name) {
    const [, text] = FILES[name];
    const properties = nodesIn(parse(text, name).source.ast).filter(({ type }) => type === "Property");
    const values = Object.fromEntries(properties.map(({ key, value }) => [key.name, value]));
    return { types: typesIn(program, at(name), text), values };
  }

  test.each(Object.keys(FILES))("a type is narrowed, in %s", (name) => {
    const { types, values } = read(name);
    expect([values.id, values.narrowed].map((node) => types.typeOf(node).admits(undefined))).toEqual([true, false]);
    expect(types.typeOf(values.narrowed).intrinsic).toBe("string");
  });

  test("what a test of truthiness drops", () => {
    const { types, values } = read("plain.ts");
    expect(
      Object.entries(values).flatMap(([name, node]) =>
        droppedValue(types, node) ? `${name} ${droppedValue(types, node)}` : [],
      ),
    ).toEqual(["count 0", "flag false", "big 0"]);
  });

  test("a type that does not resolve is not taken for any", () => {
    const { types, values } = read("plain.ts");
    expect(types.typeOf(values.missing)).toMatchObject({ isUnreadable: true, isTop: false });
  });

  test("a template admits the texts that fit it", () => {
    const { types, values } = read("plain.ts");
    expect(["x-a", "y-a"].map((text) => types.typeOf(values.tag).admits(text))).toEqual([true, false]);
  });

  test("where a name and a method are declared", () => {
    const { types, values } = read("plain.ts");
    const [{ declaration, parameters }] = types.typeOf(values.remove).signatures;
    expect([declaration.package, declaration.owner, parameters[0].name]).toEqual(["library", "Table", "where"]);
    const [{ range }] = types.declarationsOf(values.scope);
    expect(HELPER.slice(...range)).toBe("scope = () => 1");
  });

  test("a file outside the project has none", () => expect(typesIn(program, at("other.ts"), "")).toBeUndefined());
});
