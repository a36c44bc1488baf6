// When `init --undo` writes, and what it keeps. cases.test.ts takes it through every shape of config.
import fs from "node:fs";
import { expect, test } from "vitest";
import { Folder } from "../../support/cli";
import { change, commit, init, snapshot, temporaryOf } from "./support";

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const MANIFEST = { scripts: { test: "vitest", e2e: "playwright test" }, devDependencies: { "partial-call": "*" } };
const FILES = {
  "package.json": json(MANIFEST),
  "tsconfig.json": '{ "include": ["src"] }\n',
  "rollup.config.mjs": "export default { plugins: [] };\n",
  "src/a.ts": "export {};\n",
};
const MACRO = 'import { absent } from "partial-call/partialCall.macro";\n';

async function setUp(files = {}): Promise<Folder> {
  const folder = commit(new Folder({ ...FILES, ...files }));
  expect((await init(folder, "--yes")).status).toBe(0);
  return folder;
}

test("it only shows unless told to write, needs no commit, and leaves no record", async () => {
  const folder = await setUp();
  const after = snapshot(folder);
  for (const words of [[], ["--dry-run", "--yes"]]) {
    const { status, stdout } = await init(folder, "--undo", ...words);
    expect([status, snapshot(folder)]).toEqual([0, after]);
    expect(stdout).toContain("--- a/partial-call.d.ts\n+++ /dev/null");
  }
  expect((await init(folder, "--undo", "--yes")).stdout).toContain("`npm uninstall partial-call`");
  expect([snapshot(folder), temporaryOf(folder).list()]).toEqual([FILES, []]);
  expect((await init(folder, "--undo", "--check")).status).toBe(2);
});

test("later edits stay, also in the files that init made", async () => {
  const folder = await setUp();
  change(
    folder,
    "rollup.config.mjs",
    "[partialCall()]",
    '[\n  partialCall({ output: "assign" }), // first\n  json(),\n]',
  );
  change(folder, "vitest.config.mjs", "[partialCall()],", "[partialCall()],\n  test: { globals: true },");
  change(folder, "package.json", '"forms"', '"filterMethods": ["purge"],\n    "forms"');
  change(folder, "tsconfig.json", '"src"', '"src", "tests"');
  change(folder, "partial-call.d.ts", "/>\n", "/>\ndeclare const MINE: 1;\n");
  const { status, stdout } = await init(folder, "--undo", "--yes");
  expect([status, snapshot(folder)]).toEqual([
    0,
    {
      ...FILES,
      "rollup.config.mjs": "export default { plugins: [\n  // first\n  json(),\n] };\n",
      "vitest.config.mjs":
        'import { defineConfig } from "vitest/config";\n\nexport default defineConfig({\n  test: { globals: true },\n});\n',
      "package.json": json({ ...MANIFEST, "partial-call": {} }).replace("{}", '{\n    "filterMethods": ["purge"]\n  }'),
      "tsconfig.json": '{ "include": ["src", "tests", "partial-call.d.ts"] }\n',
      "partial-call.d.ts": "declare const MINE: 1;\n",
    },
  ]);
  expect(stdout).toMatch(/before you remove the package:\n {4}package\.json\n/);
});

test("a line that the user has added to Next's function stays", async () => {
  const folder = await setUp({ "next.config.mjs": "const config = {};\nexport default config;\n" });
  change(folder, "next.config.mjs", "(phase) {\n", "(phase) {\n  config.env = { phase };\n");
  await init(folder, "--undo", "--yes");
  expect(folder.read("next.config.mjs")).toBe(
    "const config = {};\nexport default async function configForPhase(phase) {\n  config.env = { phase };\n  return config;\n}\n",
  );
});

test("it refuses while a file imports the macros, unless forced", async () => {
  const folder = await setUp();
  folder.write("src/a.ts", MACRO);
  const after = snapshot(folder);
  const { status, stdout, stderr } = await init(folder, "--undo", "--yes");
  expect([status, snapshot(folder)]).toEqual([1, after]);
  expect([stdout, stderr]).toEqual([
    expect.stringContaining("    src/a.ts\n"),
    expect.stringContaining("partial-call eject"),
  ]);
  await init(folder, "--undo", "--yes", "--force");
  expect(snapshot(folder)).toEqual({ ...FILES, "src/a.ts": MACRO });
});

test("what was there before init stays at first, and a second run takes the entry out", async () => {
  const byHand = {
    "vite.config.js": 'import p from "partial-call/vite";\n\nexport default { plugins: [p(), a()] };\n',
    "b.js": MACRO,
  };
  const folder = await setUp(byHand);
  expect((await init(folder, "--undo", "--yes")).stdout).toContain(
    "takes their entries out too:\n    vite.config.js\n",
  );
  expect(snapshot(folder)).toEqual({ ...FILES, ...byHand });
  await init(folder, "--undo", "--yes", "--force");
  expect(folder.read("vite.config.js")).toBe("export default { plugins: [a()] };\n");
});

test("what release 0.1.0 wrote goes too, also after a newer init", async () => {
  const folder = commit(new Folder(FILES));
  const scripts = { ...MANIFEST.scripts, "typecheck:absent": "tsc --noEmit --exactOptionalPropertyTypes false" };
  folder.write("package.json", json({ ...MANIFEST, scripts }));
  folder.write("tsconfig.json", '{ "include": ["src", "partial-call.d.ts"] }\n');
  folder.write(
    "rollup.config.mjs",
    'import partialCall from "partial-call/rollup";\n\nexport default { plugins: [partialCall()] };\n',
  );
  folder.write(
    "partial-call.d.ts",
    '// Lets the editor offer `absent` and the other macros before any file imports them.\n/// <reference types="partial-call/partialCall.macro" />\n',
  );
  await init(commit(folder), "--yes");
  await init(commit(folder), "--undo", "--yes");
  expect(snapshot(folder)).toEqual(FILES);
});

test.each([
  ["damaged", () => "{"],
  [
    "of a later version",
    (text) => text.replace('"version":1', '"version":2').replace(/"before":"[^"]*"/g, '"before":""'),
  ],
])("a record that is %s is passed over", async (_title, spoil) => {
  const folder = await setUp();
  const temporary = temporaryOf(folder);
  const [name] = temporary.list();
  temporary.write(name, spoil(temporary.read(name)));
  await init(folder, "--undo", "--yes");
  expect(snapshot(folder)).toEqual(FILES);
});

test("a config that does not parse stops all of it", async () => {
  const folder = await setUp();
  fs.appendFileSync(folder.path("rollup.config.mjs"), "<<<<<<< HEAD\n");
  const after = snapshot(folder);
  const { status, stderr } = await init(folder, "--undo", "--yes");
  expect([status, snapshot(folder)]).toEqual([1, after]);
  expect(stderr).toContain("rollup.config.mjs: its entries cannot be taken out, because it does not parse");
});
