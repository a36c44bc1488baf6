// `convert` and `prefer-absent` read the same settings, and leave the same sites.
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { need } from "../../support/cli";
import { App, tsconfig } from "../app";

const manifest = (settings) => JSON.stringify({ type: "module", "partial-call": settings });
const MIXED = "export const f = (a, b) => [{ ...(a && { a }) }, { ...(b && { k: true }) }];\n";

/** Each warning of `prefer-absent`, as `file:line`. */
async function warningsIn(app, parserOptions = {}) {
  const overrideConfig = {
    files: ["**/*.{js,ts}"],
    languageOptions: {
      parser: need("typescript-eslint").parser,
      parserOptions: { tsconfigRootDir: app.root, ...parserOptions },
    },
    plugins: { "partial-call": need("partial-call/eslint") },
    rules: { "partial-call/prefer-absent": 1 as const },
  };
  const results = await new ESLint({ cwd: app.root, overrideConfigFile: true, overrideConfig }).lintFiles("src");
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line }) => `${filePath.split(/[\\/]/).at(-1)}:${line}`),
  );
}

test("the setting chooses the forms, and --forms overrules it", async () => {
  const app = new App({ "package.json": manifest({ forms: "short" }), "src/a.js": MIXED }, null);
  expect(await warningsIn(app)).toEqual(["a.js:1"]);
  expect((await app.run("convert --dry-run --forms all")).stdout).toContain("{ k: b ? true : absent }");
  expect((await app.run("convert --dry-run")).stdout).toContain("[{ a: a || absent }, { ...(b && { k: true }) }]");
  expect(await app.run("convert --forms long")).toMatchObject({
    status: 2,
    stderr: 'partial-call: --forms must be short or all, not "long".\n',
  });
});

test("after convert, the linter has no warning about a site that was left", async () => {
  const left = {
    "src/refused.ts": `declare function send(query: Record<string, string>): void;
declare function open(options: { size: number; name?: string }): void;
export function f(t?: string) {
  send({ ...(t != null && { t }) });
}
export function pair(size: number, name: string) {
  open({ size: 1, ...(name && { name }), ...(size && { sise: size }) });
}
`,
    "src/checked.js": `/** @param {Record<string, string>} query */
const send = (query) => query;
/** @param {string} [t] */
export const f = (t) => void send({ ...(t != null && { t }) });
`,
    "src/made.ts": "// @generated\nexport const f = (a?: string): object => ({ ...(a && { a }) });\n",
  };
  const app = new App({
    "package.json": manifest({ forms: "short" }),
    "tsconfig.json": tsconfig({ allowJs: true, checkJs: true }),
    "src/a.ts": "export const f = (a?: string): { a?: string } => ({ ...(a && { a }) });\n",
    ...left,
  });
  const typed = { project: "tsconfig.json", disallowAutomaticSingleRunInference: true };
  expect(await warningsIn(app, typed)).toEqual(["a.ts:1"]);
  await app.run("convert");
  expect(app.changes()).toEqual(["src/a.ts"]);
  expect([await warningsIn(app), await warningsIn(app, typed)]).toEqual([[], []]);
});

test("both leave a filter of a read, under where, and behind a helper or a wrapper in another file", async () => {
  const app = new App(
    {
      "package.json": manifest({ filterMethods: ["erase"] }),
      "src/db.js": `import { scope } from "./scope.js";
export const purge = (db, where) => db.post.deleteMany({ where });
export const list = (db, id) => db.post.findMany({ where: scope(id) });
export const other = (run, id) => run({ where: { ...(id && { id }) } });
export const own = (db, id) => db.erase({ ...(id && { id }) });
`,
      "src/scope.js": "// Lines end in CRLF.\r\nexport const scope = (team) => ({ ...(team && { team }) });\r\n",
      "src/use.js": `import { purge } from "./db.js";\r
export const clear = (db, id) => purge(db, { ...(id && { id }) });\r
export const show = (id) => console.log({ ...(id && { id }) });\r
`,
    },
    null,
  );
  expect(await warningsIn(app)).toEqual(["use.js:3"]);
  expect((await app.run("convert")).stdout).toContain("Converted 1 of 5 sites");
  expect(app.read("src/use.js")).toContain("console.log({ id: id || absent })");
});
