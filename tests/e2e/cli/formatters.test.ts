// `convert` and `eject` beside the real formatters: the program stays as it is, and the project's format check passes.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { fixture, Project } from "../support/project";

const tools = new Project("formatters");
const COMMAND = ["node", tools.path("node_modules/partial-call/dist/cli/main.js")];
const SITE = "export const f = (b) => ({ a: 1, ...(b != null && { b }) });\n";
/** A formatter that takes the file mends this line. */
const UNTIDY = "export   const untidy = 1;\n";
const UNUSUAL = "नमस्ते ✔ ⚠ ℹ a\u200Bb 👨‍👩‍👧";
const SINGLE_QUOTES = '{ "singleQuote": true }';
const BIOMES = ["biome-1.9", "biome-2.4", "biome-2.6"];

let count = 0;
beforeAll(() => tools.copy(fixture("formatters")).install());

/** A package of its own, in which each of `installs` goes by its real name. */
function appWith(installs, files) {
  const app = new Project(`formatters/app-${++count}`);
  app.writeAll(".", { "package.json": '{ "type": "module" }', ...files });
  for (const alias of installs) {
    const link = app.path(`node_modules/${JSON.parse(tools.read(`node_modules/${alias}/package.json`)).name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(tools.path(`node_modules/${alias}`), link, "junction");
  }
  return app;
}

const ENVIRONMENT = { DPRINT_CACHE_DIR: tools.path(".dprint") };
const run = (app, command) => app.succeed([...COMMAND, command, "--force", "--no-check"], ENVIRONMENT);

/** Converts the app, and says of each file whether a formatter has been over it. */
async function tidied(app, ...files) {
  expect((await run(app, "convert")).stdout).not.toContain("Not formatted");
  for (const file of files) expect(app.read(file)).toContain("b: b ?? absent");
  return files.map((file) => !app.read(file).includes(UNTIDY));
}

test.each(BIOMES)("%s changes no string or comment, and its check passes", async (biome) => {
  const app = appWith([biome], {
    "biome.json": "{}",
    "a.js": `${UNTIDY}${SITE}console.log("${UNUSUAL}"); // ${UNUSUAL}\n`,
  });
  expect(await tidied(app, "a.js")).toEqual([true]);
  expect(app.read("a.js")).toContain(`console.log("${UNUSUAL}"); // ${UNUSUAL}\n`);
  await app.succeed("node node_modules/@biomejs/biome/bin/biome format a.js");
  await run(app, "eject");
  expect((await app.succeed("node a.js")).stdout).toBe(`${UNUSUAL}\n`);
});

test.each(BIOMES)("Prettier formats where %s is switched off, and not what that merely ignores", async (biome) => {
  const files = { ".prettierrc": SINGLE_QUOTES, "src/a.js": UNTIDY + SITE };
  const off = appWith([biome], { ...files, "biome.json": '{ "formatter": { "enabled": false } }' });
  expect(await tidied(off, "src/a.js")).toEqual([true]);
  expect(off.read("src/a.js")).toContain("'partial-call/partialCall.macro'");

  const formatter = biome === "biome-1.9" ? { ignore: ["src"] } : { includes: ["**", "!src/**"] };
  const ignoring = appWith([biome], { ...files, "biome.json": JSON.stringify({ formatter }) });
  expect(await tidied(ignoring, "src/a.js")).toEqual([false]);
});

test("of two formatters with a config, the one that has kept the file formats it", async () => {
  const app = appWith(["biome-2.6"], { "biome.json": "{}", ".prettierrc": SINGLE_QUOTES, "a.js": `${SITE}f('b');\n` });
  await tidied(app, "a.js");
  await app.succeed(["node", tools.path("node_modules/prettier/bin/prettier.cjs"), "--check", "a.js"]);
});

test("oxfmt does not format what it ignores, in its config or from the root", async () => {
  const names = ["made/a.js", "lib/old.js", "lib/[id].js", "a.js"];
  const app = appWith(["oxfmt-0.55"], {
    ".oxfmtrc.json": '{ "ignorePatterns": ["made/"] }',
    ".prettierignore": "lib/old.js\n",
    "lib/.oxfmtrc.json": "{}",
    ...Object.fromEntries(names.map((name) => [name, UNTIDY + SITE])),
  });
  expect(await tidied(app, ...names)).toEqual([false, false, true, true]);
});

test("dprint formats its project, although Prettier is installed too", async () => {
  const plugins = [tools.path("node_modules/@dprint/typescript/plugin.wasm")];
  const app = appWith([], {
    "package.json": '{ "type": "module", "devDependencies": { "dprint": "*", "prettier": "*" } }',
    "dprint.json": JSON.stringify({ typescript: { quoteStyle: "alwaysSingle" }, excludes: ["b.js"], plugins }),
    "a.js": UNTIDY + SITE,
    "b.js": UNTIDY + SITE,
  });
  expect(await tidied(app, "a.js", "b.js")).toEqual([true, false]);
  expect(app.read("a.js")).toContain("'partial-call/partialCall.macro'");
});

test.each(BIOMES)("eject writes a null check that noDoubleEquals of %s accepts", async (biome) => {
  const noDoubleEquals = { level: "error", options: { ignoreNull: false } };
  const app = appWith([biome], {
    "biome.json": JSON.stringify({ linter: { rules: { suspicious: { noDoubleEquals } } } }),
    "a.js": 'import { absent } from "partial-call/partialCall.macro";\nexport const f = (b) => ({ b: b ?? absent });\n',
  });
  await run(app, "eject");
  expect(app.read("a.js")).toContain("b !== null && b !== undefined");
  await app.succeed("node node_modules/@biomejs/biome/bin/biome lint a.js");
});
