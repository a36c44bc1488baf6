// When `init` writes, what it says, and which packages it takes. cases.test.ts has what it writes.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { Folder, MAIN, need } from "../../support/cli";
import { init } from "./support";

const MANIFEST = '{ "devDependencies": { "partial-call": "*" } }\n';
const BEFORE = "export default { plugins: [] };\n";
const AFTER = 'import partialCall from "partial-call/vite";\n\nexport default { plugins: [partialCall()] };\n';

function committed(files = {}): Folder {
  const folder = new Folder({ "package.json": MANIFEST, "vite.config.js": BEFORE, ...files });
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const words of [["init"], ["add", "."], [...identity, "commit", "-m", "Start"]])
    execFileSync("git", words, { cwd: folder.root, stdio: "pipe" });
  return folder;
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
    const child = spawn("script", ["-qec", `"${process.execPath}" "${MAIN}" init`, "/dev/null"], { cwd: folder.root });
    let shown = "";
    for await (const chunk of child.stdout) {
      const hadAsked = shown.includes("[y/N]");
      shown += chunk;
      if (!hadAsked && shown.includes("[y/N]")) child.stdin.write(answer);
    }
    expect(shown).toContain("Write 1 file? [y/N]");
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
  ])("%s is kept", async (_title, encode) => {
    const folder = committed({ "vite.config.js": encode(BEFORE) });
    await init(folder, "--yes");
    expect(fs.readFileSync(folder.path("vite.config.js"))).toEqual(encode(AFTER));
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

  test("no config is made that would hide one further up", async () => {
    const folder = workspace({ "packages/c/package.json": '{ "scripts": { "test": "vitest" } }' });
    await init(folder, "--yes");
    expect(folder.list("packages/c")).toEqual(["package.json"]);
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

test("convert and eject are told which file has or lacks the entry", () => {
  const folder = new Folder({
    "package.json": MANIFEST,
    "vite.config.js": AFTER,
    "vitest.config.js": 'import base from "./vite.config.js";\nexport default mergeConfig(base, {});',
    "tsup.config.js": BEFORE,
    ".oxlintrc.json": "{}",
    "partial-call.d.ts": "",
  });
  expect(need("./dist/cli/init/status.js").toolsOf(folder.root)).toEqual([
    { tool: "Vite", file: folder.path("vite.config.js"), hasEntry: true },
    { tool: "tsup", file: folder.path("tsup.config.js"), hasEntry: false },
    { tool: "auto-import", file: folder.path("partial-call.d.ts"), hasEntry: true },
  ]);
});

test("oxlint gets each rule of the two ESLint configs that needs no types", async () => {
  const folder = committed({ ".oxlintrc.json": "{}" });
  await init(folder, "--yes");
  const { recommended, bugs } = need("partial-call/eslint").configs;
  const needsTypes = /no-(?:unsafe-absent|hidden-key)$/;
  const rules = Object.entries({ ...recommended.rules, ...bugs.rules }).filter(([name]) => !needsTypes.test(name));
  expect(JSON.parse(folder.read(".oxlintrc.json")).rules).toEqual(Object.fromEntries(rules));
});
