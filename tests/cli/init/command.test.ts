// When `init` writes, what it says, and which packages it takes. cases.test.ts has what it writes.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { Folder, MAIN, need } from "../../support/cli";
import { change, commit, init, loseRecord, temporaryOf } from "./support";

const MANIFEST = '{ "devDependencies": { "partial-call": "*" } }\n';
const BEFORE = "export default { plugins: [] };\n";
const AFTER = 'import partialCall from "partial-call/vite";\n\nexport default { plugins: [partialCall()] };\n';

function committed(files = {}): Folder {
  return commit(new Folder({ "package.json": MANIFEST, "vite.config.js": BEFORE, ...files }));
}

describe("writing", () => {
  test.each([[[]], [["--dry-run"]], [["--dry-run", "--yes"]]])(
    "with no terminal and %j, it only shows",
    async (words) => {
      const folder = committed();
      const { status, stdout } = await init(folder, ...words);
      expect([status, folder.read("vite.config.js")]).toEqual([0, BEFORE]);
      expect(stdout).toContain("-export default { plugins: [] };\n+import partialCall");
      expect(stdout).toContain("Nothing was written.");
    },
  );

  // util-linux's `script` gives the command a terminal.
  const hasScript = spawnSync("script", ["--version"]).status === 0;
  test.runIf(hasScript).each([
    ["y\n", AFTER],
    ["\n", BEFORE],
    ["\x03", BEFORE],
  ])("in a terminal it asks, and takes the answer %j", async (answer, expected) => {
    const folder = committed();
    const child = spawn("script", ["-qec", `"${process.execPath}" "${MAIN}" init`, "/dev/null"], {
      cwd: folder.root,
      env: { ...process.env, TMPDIR: temporaryOf(folder).root },
    });
    let shown = "";
    for await (const chunk of child.stdout) {
      const hadAsked = shown.includes("[y/N]");
      shown += chunk;
      if (!hadAsked && shown.includes("[y/N]")) child.stdin.write(answer);
    }
    expect(shown).toContain("Write 2 files? [y/N]");
    expect(folder.read("vite.config.js")).toBe(expected);
  });

  test("one uncommitted config stops all edits, unless --force is given", async () => {
    const folder = committed({ "vitest.config.js": BEFORE });
    folder.write("vitest.config.js", `${BEFORE}// new\n`);
    const { status, stderr } = await init(folder, "--yes");
    expect([status, folder.read("vite.config.js")]).toEqual([1, BEFORE]);
    expect(stderr).toMatch(/vitest\.config\.js: .*uncommitted changes/);
    await init(folder, "--yes", "--force");
    expect([folder.read("vite.config.js"), folder.read("vitest.config.js")]).toEqual([AFTER, `${AFTER}// new\n`]);
  });

  test("package.json may hold the uncommitted install", async () => {
    const folder = committed({ "package.json": "{}" });
    folder.write("package.json", MANIFEST.replace("{", '{ "babel": { "plugins": [] },'));
    expect((await init(folder, "--yes")).status).toBe(0);
    expect(JSON.parse(folder.read("package.json")).babel.plugins).toEqual(["partial-call/babel"]);
  });

  test.each([
    ["CRLF and a byte-order mark", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("%s is kept, by --undo too", async (_title, encode) => {
    const folder = committed({ "vite.config.js": encode(BEFORE) });
    await init(folder, "--yes");
    expect(fs.readFileSync(folder.path("vite.config.js"))).toEqual(encode(AFTER));
    loseRecord(folder);
    await init(folder, "--undo", "--yes");
    expect(fs.readFileSync(folder.path("vite.config.js"))).toEqual(encode(BEFORE));
  });

  test("no config is executed", async () => {
    const folder = committed({ "webpack.config.js": 'require("fs").writeFileSync("ran", "");\nmodule.exports = {};' });
    await init(folder, "--yes");
    expect(folder.read("webpack.config.js")).toContain("partialCall()");
    expect(folder.list()).not.toContain("ran");
  });

  test("nothing is changed until the package is installed", async () => {
    const folder = committed({ "package.json": "{}", "pnpm-lock.yaml": "" });
    const { status, stderr } = await init(folder, "--yes");
    expect([status, folder.read("vite.config.js")]).toEqual([1, BEFORE]);
    expect(stderr).toContain("Install it first: pnpm add -D partial-call");
  });

  test.each([[["missing"]], [["vite.config.js"]], [[".", "."]]])("%j is a mistake", async (words) => {
    expect((await init(committed(), ...words)).status).toBe(2);
  });
});

describe("--check", () => {
  test("fails until each config has the entry, and writes nothing", async () => {
    const folder = committed({ "rollup.config.js": "export default preset();\n" });
    const { status, stdout } = await init(folder, "--check", "--yes");
    expect([status, folder.read("vite.config.js")]).toEqual([1, BEFORE]);
    expect(stdout).toContain(
      "Vite    vite.config.js    lacks the entry\nRollup  rollup.config.js  needs the entry by hand",
    );

    await init(folder, "--yes");
    expect((await init(folder, "--check")).status).toBe(1);
    folder.write("rollup.config.js", 'import macros from "partial-call/rollup";\nexport default preset([macros()]);\n');
    expect((await init(folder, "--check")).status).toBe(0);
  });

  test("fails for macros that a plain runner reaches, and names the chain of imports", async () => {
    const folder = committed({
      "package.json": MANIFEST.replace("{", '{ "scripts": { "dev": "vite", "start": "node server.js" },'),
      "vite.config.js": AFTER,
      "server.js": 'import "./db.js";',
      "db.js": 'import "./query.js";',
      "query.js": 'import { absent } from "partial-call/partialCall.macro";',
    });
    const { status, stdout } = await init(folder, "--check");
    expect([status, stdout]).toEqual([1, expect.stringContaining("    server.js → db.js → query.js\n")]);
    change(folder, "package.json", "node server.js", "node --import partial-call/register server.js");
    expect((await init(folder, "--check")).status).toBe(0);
  });

  test("only warns of macros in a file that nothing is seen to load", async () => {
    const folder = committed({
      "package.json": MANIFEST.replace("{", '{ "scripts": { "test": "jest" },'),
      "vite.config.js": AFTER,
      "jest.config.js": 'module.exports = { transform: { "\\\\.js$": "partial-call/jest" } };',
      "a.test.js": "",
      "main.js": 'import { absent } from "partial-call/partialCall.macro";\nconsole.log({ a: absent });',
    });
    const { status, stdout } = await init(folder, "--check");
    expect([status, stdout]).toEqual([0, expect.stringContaining("might not be expanded by whatever runs main.js")]);
  });

  test("fails for a tool that is too old, although it has the entry", async () => {
    const folder = committed({ "vite.config.js": AFTER, "node_modules/vite/package.json": '{ "version": "4.5.0" }' });
    const { status, stdout } = await init(folder, "--check");
    expect([status, stdout]).toEqual([1, expect.stringContaining("needs vite 5 or later, and 4.5.0 is installed")]);
  });
});

test("where no runner takes a plugin, it says so and does not point to convert", async () => {
  const folder = new Folder({
    "package.json": MANIFEST.replace("{", '{ "scripts": { "deploy": "wrangler deploy" },'),
    "wrangler.toml": 'main = "src/index.ts"\n',
    "tsconfig.json": "{}",
    "src/index.ts": "export default {};",
  });
  const { stdout } = await init(folder, "--yes", "--force");
  expect(stdout).toMatch(/Wrangler takes no plugin[^]*Nothing here expands macros/);
  expect(stdout).not.toContain("Next, ");
  expect(folder.list()).not.toContain("partial-call.d.ts");
});

test("a script that only starts SWC gets no advice to load partial-call", async () => {
  const folder = committed({
    "package.json":
      '{ "scripts": { "build": "node build.js" }, "devDependencies": { "partial-call": "*", "@swc/cli": "*" } }',
    "build.js": 'require("child_process").execSync("swc src -d dist");',
    ".swcrc": "{}",
    "src/a.js": "export const options = (b) => ({ a: 1, ...(b != null && { b }) });",
  });
  const { stdout } = await init(folder);
  expect(stdout).toMatch(/SWC +\.swcrc +gets the entry/);
  expect(stdout).not.toContain("--import");
});

describe("package.json", () => {
  const manifest = (settings) =>
    `${JSON.stringify({ devDependencies: { "partial-call": "*" }, "partial-call": settings }, null, 2)}\n`;

  test.each([
    [undefined, { forms: "short" }],
    [{ expanded: [] }, { expanded: [], forms: "short" }],
    [{ forms: "all" }, { forms: "all" }],
  ])("the settings %j become %j, and --check does not ask for that", async (settings, expected) => {
    const folder = committed({ "package.json": manifest(settings), "vite.config.js": AFTER });
    expect((await init(folder, "--check")).status).toBe(0);
    await init(folder, "--yes");
    expect(folder.read("package.json")).toBe(manifest(expected));
  });

  test("exactOptionalPropertyTypes gets advice to run check, and no script", async () => {
    const folder = committed({
      "tsconfig.json": '{ "compilerOptions": { "exactOptionalPropertyTypes": true } }',
      "a.ts": "",
    });
    expect((await init(folder, "--yes")).stdout).toContain("`npx partial-call check` catches that");
    expect(JSON.parse(folder.read("package.json")).scripts).toBeUndefined();
  });
});

test("the project's formatter lays out the new lines, but leaves a file that it did not keep before", async () => {
  const long = `export default { plugins: [${"a".repeat(45)}()] };\n`;
  const folder = committed({
    ".oxfmtrc.json": '{ "printWidth": 80 }',
    "vite.config.js": long,
    "vitest.config.js": `let  a;\n${long}`,
  });
  fs.mkdirSync(folder.path("node_modules"));
  fs.symlinkSync(path.dirname(need.resolve("oxfmt/package.json")), folder.path("node_modules/oxfmt"), "junction");
  await init(folder, "--yes");
  expect(folder.read("vite.config.js")).toContain("export default {\n  plugins: [");
  expect(folder.read("vitest.config.js")).toContain("let  a;\nexport default { plugins: [");
  await init(folder, "--undo", "--yes");
  expect([folder.read("vite.config.js"), fs.readdirSync(folder.path("node_modules"))]).toEqual([long, ["oxfmt"]]);
});

describe("a workspace", () => {
  const member = (name) => ({ [`${name}/package.json`]: "{}", [`${name}/vite.config.js`]: BEFORE });
  const workspace = (files = {}) =>
    committed({
      "pnpm-workspace.yaml": "packages:\n  - ./packages/* # all\n  - '!packages/old'\n",
      ...member("packages/a"),
      ...member("packages/b"),
      ...member("packages/old"),
      ...member("packages/a/example"),
      ...files,
    });
  const edited = (folder) => folder.list().filter((name) => name.endsWith(".js") && folder.read(name) === AFTER);

  test("its members are set up, and other packages are named", async () => {
    const folder = workspace();
    expect((await init(folder, "--yes")).stdout).toContain("passed over: packages/a/example, packages/old.");
    expect(edited(folder)).toEqual(["packages/a/vite.config.js", "packages/b/vite.config.js", "vite.config.js"]);
  });

  test("a folder narrows that", async () => {
    const folder = workspace();
    await init(folder, "--yes", "packages/b");
    expect(edited(folder)).toEqual(["packages/b/vite.config.js"]);
  });

  test("a member that cannot import the package is left alone", async () => {
    const folder = workspace({ "package.json": "{}", "packages/a/package.json": MANIFEST });
    expect((await init(folder, "--yes")).stdout).toContain(
      "packages/b/vite.config.js was left alone, because partial-call is not",
    );
    expect(edited(folder)).toEqual(["packages/a/vite.config.js"]);
  });

  test.each(["pnpm-workspace.yaml", "packages/a/package.json"])("a broken %s is reported", async (file) => {
    const { status, stderr } = await init(workspace({ [file]: "{ [" }), "--check");
    expect([status, stderr]).toEqual([1, expect.stringContaining(`partial-call: ${file}: `)]);
  });

  test("a tool that does not read a parent's config gets its own, and no other does", async () => {
    const uses = (name, script, versions = {}) => ({
      [`packages/${name}/package.json`]: JSON.stringify({ scripts: { script }, devDependencies: versions }),
    });
    const folder = workspace({
      "bunfig.toml": "",
      "babel.config.js": "module.exports = {};",
      "jest.config.js": "module.exports = {};",
      "tsup.config.js": "module.exports = {};",
      "next.config.js": "module.exports = {};",
      "playwright.config.js": "module.exports = {};",
      ...uses("bun", "bun test"),
      ...uses("jest", "jest"),
      ...uses("next", "next build"),
      ...uses("playwright", "playwright test"),
      ...uses("tsup", "tsup"),
      ...uses("vite", "vite build"),
      ...uses("vitest-4", "vitest", { vitest: "^4.1.0" }),
      ...uses("vitest-5", "vitest", { vitest: "^5.0.0" }),
      ...uses("vitest-unknown", "vitest"),
    });
    const before = folder.list("packages");
    await init(folder, "--yes");
    expect(folder.list("packages").filter((name) => !before.includes(name))).toEqual([
      "bun/bunfig.toml",
      "jest/jest.config.mjs",
      "playwright/playwright.config.mjs",
      "vite/vite.config.mjs",
      "vitest-5/vitest.config.mjs",
    ]);
  });

  test("the short forms are asked for once, at the root, or else in the folder that is given", async () => {
    const [whole, part] = [workspace(), workspace()];
    await Promise.all([init(whole, "--yes"), init(part, "--yes", "packages/b")]);
    const withForms = (folder) =>
      folder
        .list()
        .filter((name) => name.endsWith(".json") && JSON.parse(folder.read(name))["partial-call"]?.forms === "short");
    expect([withForms(whole), withForms(part)]).toEqual([["package.json"], ["packages/b/package.json"]]);
  });

  test("a config in another package of it is followed", async () => {
    const folder = workspace({
      "packages/shared/package.json": '{ "exports": "./base.js" }',
      "packages/shared/base.js": BEFORE,
      "packages/b/vite.config.js": 'export { default } from "shared";\n',
    });
    fs.mkdirSync(folder.path("node_modules"));
    fs.symlinkSync(folder.path("packages/shared"), folder.path("node_modules/shared"), "junction");
    await init(folder, "--yes", "packages/b");
    expect(folder.read("packages/shared/base.js")).toBe(AFTER);
  });
});

test("oxlint gets each rule of the two ESLint configs that needs no types", async () => {
  const folder = committed({ ".oxlintrc.json": "{}" });
  await init(folder, "--yes");
  const { recommended, bugs } = need("partial-call/eslint").configs;
  const needsTypes = /no-(?:unsafe-absent|hidden-key)$/;
  const rules = Object.entries({ ...recommended.rules, ...bugs.rules }).filter(([name]) => !needsTypes.test(name));
  expect(JSON.parse(folder.read(".oxlintrc.json")).rules).toEqual(Object.fromEntries(rules));
});
