// Which file loads which.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { Failures } from "../../project/failures";
import { ImportGraph } from "../../project/imports/graph";
import { importsInBody, scanText } from "../../project/imports/scan";
import { aliasesIn, namesInFile } from "../../project/runners/names";
import { Workspace } from "../../project/workspace";
import { projectWith } from "./support";

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const paths = { compilerOptions: { paths: { "@lib/*": ["./src/lib/*"] } } };

test.each([
  ["a.ts", 'import { x } from "./src/lib/x.js"'],
  ["a.ts", '"use client";\n/* import "./no" */ export * from "./src/lib/x";'],
  ["a.ts", 'import x = require("./src/lib/x");'],
  ["a.js", 'function f() {\n  return require(path.join(__dirname, "src/lib", "x"));\n}'],
  ["a.jsx", "const A = () => <p>it's {import(`./src/lib/${name}.js`)}</p>;"],
  ["a.js", 'import.meta.glob(["./src/*/x.{ts,tsx}"]);'],
  ["a.js", '// @flow\nimport typeof T from "t";\nconst x: ?T = require("./src/lib/x");'],
  ["a.ts", '\uFEFFimport {\r\n  x, // why\r\n} from "./src/lib/x";\r\n'],
  ["a.ts", utf16('import "./src/lib/x";')],
  ["a.ts", Buffer.from('// caf\xe9\nimport "./src/lib/x";', "latin1")],
  [
    "a.vue",
    '<!-- <script>import "./no"</script> -->\n<script setup lang="ts" generic="T extends A<B>">import "@/lib/x"</script>',
  ],
  ["a.svelte", '{#await import("$lib/x") then x}{/await}'],
  ["a.astro", '---\nimport { x } from "~/lib/x";\n---\n<p />'],
  ["a.mdx", 'import { x } from "./src/lib/x"\n\n```js\nimport "./no"\n```\n'],
  ["a.html", '<script type="module" src="/src/lib/x.ts"></script>'],
  [
    "a.ts",
    'import "@lib/x";',
    {
      "tsconfig.json": { extends: "./base/tsconfig.json" },
      "base/tsconfig.json": { compilerOptions: { paths: { "@lib/*": ["../src/lib/*"] } } },
    },
  ],
  [
    "a.ts",
    'import "own/x";',
    {
      "tsconfig.json": `\uFEFF${JSON.stringify({ extends: "missing", compilerOptions: { paths: { "own/*": ["./src/lib/*"] } } })}`,
    },
  ],
  ["a.ts", 'import "x";', { "tsconfig.json": utf16(JSON.stringify({ compilerOptions: { baseUrl: "src/lib" } })) }],
  [
    "a.ts",
    'import "@lib/x";',
    { "tsconfig.json": { references: [{ path: "./tsconfig.app.json" }] }, "tsconfig.app.json": paths },
  ],
  [
    "a.ts",
    'import "#own/x";',
    { "package.json": { imports: { "#own/*": { types: "./no.ts", default: "./src/lib/*.js" } } } },
  ],
  [
    "a.ts",
    'import "own/x";',
    { "config.js": 'export default { resolve: { alias: { own: path.resolve(__dirname, "src/lib") } } };' },
  ],
  [
    "a.ts",
    'import "own/x";',
    { "config.js": 'const alias = [{ find: "own", replacement: "/src/lib" }];\nexport default { alias };' },
  ],
  [
    "a.ts",
    'import "own/x";',
    { "config.js": 'module.exports = { moduleNameMapper: { "^own/(.*)$": "<rootDir>/src/lib/$1" } };' },
  ],
])("%s loads the file: %s", (name, text, more = {}) => {
  const root = projectWith({ "package.json": {}, "src/lib/x.ts": "", "no.ts": "", [name]: text, ...more });
  const { resolver } = new Workspace(root, new Failures());
  const config = path.join(root, "config.js");
  resolver.addAliases(config, aliasesIn(namesInFile(config), root));
  const [, ...loaded] = new ImportGraph(resolver).reach([path.join(root, name)], "certain").keys();
  expect(loaded).toEqual([path.join(root, "src/lib/x.ts")]);
});

test("the quick reading of a file's head agrees with the parser", () => {
  const folder = path.join(__dirname, "../../project");
  const own = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const texts = [
    ...own.map((name) => fs.readFileSync(path.join(folder, name), "utf8")),
    'export * from "a";\nexport type { b } from "b";\nexport { type c } from "c"\nexport { d };\nimport /* e */ "e";',
    'import type from "a";\nimport type, { b } from "b";\nimport type{ c } from "c";\nimport { type as } from "d";',
    'import { type a, type b as c } from "a";\nimport {} from "b";\nimport * as from from "c"\nimport "d" with { type: "json" };',
  ];
  const gist = (imports) => imports.map(({ specifier, kind }) => `${kind} ${specifier}`);
  for (const text of texts) expect(gist(scanText(text, "a.ts").imports)).toEqual(gist(importsInBody(text, "a.ts")));
});

test("the members of a workspace are matched as npm and pnpm match them", () => {
  const folders = ["apps/a", "libs/b", "libs/old", "libs/b/nested", "other/c"];
  const root = projectWith({
    "package.json": { workspaces: ["./{apps,libs}/*", "!libs/old"] },
    ...Object.fromEntries(folders.map((folder) => [`${folder}/package.json`, {}])),
  });
  const members = new Workspace(root, new Failures()).packages.map(({ folder }) => folder);
  expect(members).toEqual([".", "apps/a", "libs/b"].map((folder) => path.join(root, folder)));
});
