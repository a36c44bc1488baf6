// What an editor shows, read from the language service.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";

const DECLARATIONS = path.resolve(__dirname, "../../dist/macro/public");
const ORDINALS = Array.from({ length: 9 }, (_, index) => `_${index + 1}`);
const EXPORTS = [
  "partialCall",
  "compact",
  "absent",
  "partial",
  "when",
  "keep",
  "spreadIf",
  "lazy",
  "named",
  "_",
  ...ORDINALS,
];
const POLICIES = ["partialCall", "compact", "partial", "partial.new"].flatMap((macro) =>
  ["nonNull", "defined", "truthy", "unless"].map((policy) => `${macro}.${policy}`),
);
const NAMES = [...EXPORTS, ...POLICIES, "partial.new", "partial.nonNull.new"];

const SOURCE = `
import { ${EXPORTS.join(", ")} } from "partial-call/partialCall.macro";
${NAMES.map((name) => `${name};`).join("\n")}
declare const port: number | null;
const options = compact({ host: "db", port, cleared: keep(null) });
options;
const parse = partial(parseInt, _, 10);
parse;
`;

describe.each(["mts", "cts"])("in a .%s file", (extension) => {
  const file = path.join(__dirname, `hover.${extension}`).replaceAll("\\", "/");
  const read = (name: string): string | undefined => (name === file ? SOURCE : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      exactOptionalPropertyTypes: true,
      module: ts.ModuleKind.NodeNext,
      types: [],
    }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => "0",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
    getCurrentDirectory: () => __dirname,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => read(name) !== undefined,
    readFile: read,
  });
  const hover = (name: string): ts.QuickInfo | undefined =>
    service.getQuickInfoAtPosition(file, SOURCE.indexOf(`\n${name};`) + name.length);
  const typeOf = (name: string): string => ts.displayPartsToString(hover(name)?.displayParts).replace(/\s+/g, " ");

  test.each(NAMES)("%s has a description and an example", (name) => {
    expect(ts.displayPartsToString(hover(name)?.documentation)).not.toBe("");
    expect(hover(name)?.tags?.map((tag) => tag.name)).toContain("example");
  });

  test("results show as plain types", () => {
    expect(typeOf("options")).toBe('const options: { host: "db"; port?: number; cleared: null; }');
    expect(typeOf("parse")).toBe("const parse: (value: string) => number");
  });
});

test("no declaration uses any", () => {
  const hasAny = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.AnyKeyword || (node.forEachChild(hasAny) ?? false);
  const files = readdirSync(DECLARATIONS).filter((name) => /\.d\.[cm]?ts$/.test(name));
  const parse = (name: string): ts.Node =>
    ts.createSourceFile(name, readFileSync(path.join(DECLARATIONS, name), "utf8"), ts.ScriptTarget.Latest);
  expect(files).toContain("index.d.mts");
  expect(files.filter((name) => hasAny(parse(name)))).toEqual([]);
});
