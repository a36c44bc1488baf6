// Which files `convert` takes, how it formats them, and what it says to do next.
import { expect, test } from "vitest";
import { App, CONVERTED, MACRO, PLAIN, tsconfig } from "../app";

test("honours .gitignore at every level, unless a path is named", async () => {
  const app = new App(
    {
      ".gitignore": "node_modules\n/built\n*.gen.ts\n",
      "src/.gitignore": "local/\n!kept.gen.ts\n",
      ...Object.fromEntries(
        ["built/a.ts", "src/built/a.ts", "src/local/a.ts", "src/a.gen.ts", "src/kept.gen.ts"].map((name) => [
          name,
          PLAIN,
        ]),
      ),
    },
    null,
  );
  const changed = async (paths: string) =>
    (await app.run(`convert ${paths} --dry-run`)).stdout.match(/(?<=^\+\+\+ b\/).*/gm);
  expect(await changed(".")).toEqual(["src/built/a.ts", "src/kept.gen.ts"]);
  expect(await changed("src")).toEqual(["src/built/a.ts", "src/kept.gen.ts"]);
  expect(await changed("built src/a.gen.ts")).toEqual(["built/a.ts", "src/a.gen.ts"]);
});

test("leaves what no engine will see, and names the configs that lack the plugin", async () => {
  const app = new App(
    {
      "package.json": '{ "type": "module", "devDependencies": { "vite": "8" } }',
      "vite.config.ts": `import "./src/env.js";\nimport type { open } from "./src/app";\n${PLAIN}export default {};\n`,
      "src/env.ts": `export * from "./deep";\n`,
      "src/deep/index.ts": PLAIN,
      "src/app.ts": `import url from "./worklet.ts?url";\n${PLAIN}`,
      "src/worklet.ts": PLAIN,
    },
    null,
  );
  const { stdout } = await app.run("convert");
  expect(app.changes()).toEqual(["src/app.ts"]);
  expect(stdout).toContain(
    "It is imported by vite.config.ts, which its tool loads without the plugin:\n    src/deep/index.ts:3:25",
  );
  expect(stdout).toMatch(/Next:\n {2}Run `npx partial-call init`.*\n {4}vite\.config\.ts \(Vite\)/);
  await app.run("convert src/deep/index.ts");
  expect(app.read("src/deep/index.ts")).toContain(CONVERTED);
});

test("in a workspace, only counts the configs of packages that it did not change", async () => {
  const files = ["a", "b"].flatMap((name) => [
    [`${name}/package.json`, '{ "type": "module", "devDependencies": { "vite": "8" } }'],
    [`${name}/vite.config.js`, "export default {};"],
  ]);
  const app = new App(
    { "package.json": '{ "workspaces": ["*"] }', ...Object.fromEntries(files), "a/main.ts": PLAIN },
    null,
  );
  expect((await app.run("convert")).stdout).toMatch(/ a\/vite\.config\.js \(Vite\)\n {2}In other packages.* 1 config /);
});

test("leaves a filter, also that of a method which the user names", async () => {
  const call = (method: string) => `db.${method}({ where: { ...(id != null && { id }) } });\n`;
  const app = new App(
    { "src/a.js": `export let db, id;\n${call("deleteMany")}db.purge(1, { ...(id != null && { id }) });\n` },
    null,
  );
  expect((await app.run("convert --dry-run")).stderr).toContain("Would convert 1 of 2 sites");
  expect((await app.run("convert --filter-methods purge:1")).stdout).toContain("Converted 0 of 2 sites");
});

test.each([
  ["vue", `<template><p>{{ 1 }}</p></template>\n<script setup lang="ts">\n${PLAIN.replace("export ", "")}</script>\n`],
  ["svelte", `<!-- a note -->\n<script lang="ts">\n${PLAIN}</script>\n<p>a</p>\n`],
])("converts and ejects the script of a %s file, which tsc does not check", async (framework, text) => {
  const name = `src/A.${framework}`;
  const app = new App({ [name]: text, "src/main.ts": "export {};" });
  app.install(framework);
  expect((await app.run("convert")).stdout).toContain("No compiler has checked these changes");
  expect(app.read(name)).toMatch(new RegExp(`<script[^>]*>\nimport { absent } from ${MACRO};[^]*port \\?\\? absent`));
  expect((await app.run("eject --force")).status).toBe(0);
  expect(app.read(name).replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
});

test("formats the files that it changed, unless a directive would lose its line", async () => {
  const ignored = `declare function take(options: { a?: number; b: string }): void;
export function f(a: number | null): void {
  // @ts-expect-error
  take({ b: 1111111111111111111111, ...(a != null && { a }) });
}\n`;
  const app = new App({
    ".oxfmtrc.json": '{ "singleQuote": true, "printWidth": 50 }',
    "tsconfig.json": tsconfig(),
    "src/a.ts": PLAIN.replaceAll("\n", "\r\n"),
    "src/directive.ts": ignored + PLAIN,
    "src/other.ts": 'export const a   =   "b"',
  });
  app.install("oxfmt");
  const { stdout } = await app.run("convert");
  expect(app.read("src/a.ts")).toContain("import { absent } from 'partial-call/partialCall.macro';\r\n");
  expect(app.read("src/directive.ts")).toContain(CONVERTED);
  expect(stdout).toMatch(/Not formatted.*\n {2}src\/directive\.ts\n/);
  expect(app.changes()).toEqual(["src/a.ts", "src/directive.ts"]);
  expect(app.tsc()).toBe("");
});

test.each([
  ["convert missing", 'cannot read "missing"'],
  ["convert package.json", '"package.json" is not a JavaScript'],
  ["convert --out-dir out", "unknown option --out-dir for convert"],
  ["eject --force=yes", "--force takes no value"],
  ["convert --filter-methods a:b", '--filter-methods cannot hold "a:b"'],
])("`partial-call %s` gets one line and status 2", async (line, words) => {
  const { status, stderr } = await new App({}, null).run(line);
  expect({ status, lines: stderr.trimEnd().split("\n") }).toEqual({
    status: 2,
    lines: [expect.stringContaining(words)],
  });
});
