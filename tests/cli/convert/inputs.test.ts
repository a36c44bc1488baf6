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

test("leaves what a runner would not expand, and says what that costs and what would free it", async () => {
  const app = new App(
    {
      "package.json": '{ "type": "module", "scripts": { "seed": "tsx seed.ts" } }',
      "vite.config.ts": `import plugin from "partial-call/vite";\nimport "./src/env.js";\nimport type { open } from "./src/app";\nexport default { plugins: [plugin()] };\n`,
      "index.html": '<script type="module" src="src/app.ts"></script>',
      "seed.ts": `import "./src/deep";\n${PLAIN}`,
      "src/env.ts": `export * from "./deep";\n`,
      "src/deep/index.ts": PLAIN,
      "src/app.ts": `import "./deep";\n${PLAIN}`,
    },
    null,
  );
  const { stdout } = await app.run("convert");
  expect(app.changes()).toEqual(["src/app.ts"]);
  expect(stdout).toContain("Converted 1 of 3 sites");
  expect(stdout).toContain(`Left 2 sites where a macro would not be expanded:
  2 sites in 2 files, loaded by tsx, in the script "seed":
      seed.ts
      seed.ts → src/deep/index.ts
    Load partial-call first, as in \`tsx --import partial-call/register seed.ts\`.`);
  expect(stdout).toContain(`  1 site in 1 file, loaded by the tool that reads vite.config.ts:
      vite.config.ts → src/env.ts → src/deep/index.ts`);
  expect(stdout).not.toContain("Run `npx partial-call init`");
  expect((await app.run("convert src/deep/index.ts")).stdout).toContain("is converted because you named it, but");
  expect(app.read("src/deep/index.ts")).toContain(CONVERTED);
});

test("warns where no tool is set up, also once partial-call.d.ts exists, and only of the packages that it changed", async () => {
  const app = new App(
    {
      "package.json": '{ "workspaces": ["*"] }',
      "a/package.json": '{ "name": "a", "type": "module" }',
      "a/partial-call.d.ts": "",
      "a/main.ts": PLAIN,
      "b/package.json": '{ "name": "b", "scripts": { "build": "vite build" } }',
      "b/vite.config.js": "export default {};",
    },
    null,
  );
  expect((await app.run("convert")).stdout).toContain(
    "Next:\n  Run `npx partial-call init`. The macros need a build step, and no tool in a is set up for one.\n  Read",
  );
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
