// Whatever happens to `convert` or `eject`, each file is the original or the finished one.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/engines";
import { App, CONVERTED, MACRO, ON_WINDOWS, PLAIN } from "./app";

const WITH_MACRO = `import { absent } from ${MACRO};\n${PLAIN.replace("...(port != null && { port })", CONVERTED)}`;

/** Installs a vue-tsc that is really `tsc`, but runs `code` first when it is given the first attempt, in the copy. */
function interfereInCopy(app: App, code: string): void {
  const real = JSON.stringify(path.join(ROOT, "node_modules/typescript-7/bin/tsc"));
  app.write("package.json", '{ "type": "module", "devDependencies": { "vue-tsc": "3" } }');
  app.commit();
  app.write("node_modules/vue-tsc/package.json", '{ "version": "3.0.0", "bin": { "vue-tsc": "tsc.js" } }');
  app.write(
    "node_modules/vue-tsc/tsc.js",
    `const fs = require("node:fs");
    if (!fs.readFileSync("src/a.ts", "utf8").includes("Canary")) { ${code} }
    process.exitCode = require("node:child_process").spawnSync(process.execPath, [${real}, ...process.argv.slice(2)], { stdio: "inherit" }).status;`,
  );
}

/** Installs a TypeScript that is the real one, but runs `code` when it is given an attempt in memory. */
function interfere(app: App, code: string): void {
  app.write("node_modules/typescript/package.json", '{ "version": "5.9.0" }');
  app.write(
    "node_modules/typescript/index.js",
    `const fs = require("node:fs");
    const ts = require(${JSON.stringify(path.join(ROOT, "node_modules/typescript"))});
    module.exports = { ...ts, createProgram(request) { if (request.oldProgram) { ${code} } return ts.createProgram(request); } };`,
  );
}

describe.each([
  ["convert", PLAIN, CONVERTED],
  ["eject", WITH_MACRO, "...(port != null && { port })"],
])("%s", (command, before, after) => {
  test("changes only what git could restore, unless forced", async () => {
    const names = ["clean", "edited", "hidden", "new", "staged"].map((name) => `src/${name}.ts`);
    const app = new App(
      Object.fromEntries(names.filter((name) => name !== "src/new.ts").map((name) => [name, before])),
      null,
    );
    app.git("update-index", "--assume-unchanged", "src/hidden.ts");
    for (const name of names.slice(1)) app.write(name, `${before}// mine\n`);
    app.git("add", "src/staged.ts");
    const done = () => names.filter((name) => app.read(name).includes(after));

    const { status, stderr } = await app.run(command);
    expect({ status, done: done() }).toEqual({ status: 1, done: ["src/clean.ts"] });
    expect(stderr).toContain(
      "src/edited.ts: left as it is, because it has uncommitted changes. Commit it first, or pass --force.",
    );
    expect(stderr).toContain("src/new.ts: left as it is, because git does not track it.");
    expect((await app.run(`${command} --force`)).status).toBe(0);
    expect(done()).toEqual(names);
  });

  test("outside git changes nothing", async () => {
    const app = new App({ "src/a.ts": before }, null);
    fs.rmSync(app.path(".git"), { recursive: true });
    expect(await app.run(command)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("in no git repository"),
    });
    expect(app.read("src/a.ts")).toBe(before);
  });

  test("--dry-run changes nothing, and prints the very diff of a real run", async () => {
    const app = new App({ "src/a.ts": before, "src/b.ts": `\uFEFF${before.replaceAll("\n", "\r\n")}` });
    const { status, stdout } = await app.run(`${command} --dry-run`);
    expect({ status, changes: app.changes(), left: app.temporary.list() }).toEqual({
      status: 0,
      changes: [],
      left: [],
    });
    await app.run(command);
    expect(app.changes()).toEqual(["src/a.ts", "src/b.ts"]);
    app.temporary.write("diff", stdout);
    app.git("apply", "--reverse", app.temporary.path("diff"));
    expect(app.changes()).toEqual([]);
  });

  test("keeps encodings and line endings, and reports a file that it cannot read", async () => {
    const text = `${before}// é\n`;
    const encodings = {
      "plain.ts": (it) => Buffer.from(it),
      "crlf.ts": (it) => Buffer.from(`\uFEFF${it.replaceAll("\n", "\r\n")}`),
      "cr.ts": (it) => Buffer.from(it.replaceAll("\n", "\r")),
      "le.ts": (it) => Buffer.from(`\uFEFF${it}`, "utf16le"),
      "be.ts": (it) => Buffer.from(`\uFEFF${it}`, "utf16le").swap16(),
    };
    const files = Object.fromEntries(Object.entries(encodings).map(([name, encode]) => [name, encode(text)]));
    const app = new App({ ...files, "latin.ts": Buffer.from(text, "latin1") }, null);
    const { status, stderr } = await app.run(command);
    expect(app.read("plain.ts")).toContain(after);
    for (const [name, encode] of Object.entries(encodings))
      expect(fs.readFileSync(app.path(name)), name).toEqual(encode(app.read("plain.ts")));
    expect(status).toBe(1);
    expect(stderr).toMatch(/latin\.ts: line \d is not valid UTF-8/);
    expect(app.changes()).not.toContain("latin.ts");
  });

  test("reports a file that does not parse, and still checks the others", async () => {
    const app = new App({ "src/a.ts": before, "src/broken.ts": `${before}let b = ;\n` });
    const { status, stdout, stderr } = await app.run(command);
    expect({ status, changes: app.changes() }).toEqual({ status: 1, changes: ["src/a.ts"] });
    expect(stderr).toMatch(/does not parse.*\nsrc\/broken\.ts:\d:9/);
    expect(stdout).toMatch(/found no new error[^]*types were not checked:\n {2}src\/broken\.ts/);
  });
});

describe.skipIf(ON_WINDOWS)("convert", () => {
  test("keeps a file's mode, and a link to it", async () => {
    const app = new App({ "lib/a.ts": PLAIN }, null);
    fs.chmodSync(app.path("lib/a.ts"), 0o777);
    fs.symlinkSync("lib/a.ts", app.path("link.ts"));
    app.commit();
    await app.run("convert link.ts");
    expect(app.changes()).toEqual(["lib/a.ts"]);
    expect(fs.statSync(app.path("lib/a.ts")).mode & 0o777).toBe(0o777);
  });

  test.each([
    ["the project", false, /src\/b\.ts: file too large/],
    ["the temporary folder", true, /Nothing was changed\.\n.*file too large/],
  ])("changes no file when the disk of %s is full", async (_name, hasCopy, message) => {
    const app = new App({ "src/a.ts": PLAIN, "src/b.ts": `${PLAIN}// ${"x".repeat(100_000)}\n` });
    if (hasCopy) interfereInCopy(app, "");
    const { status, stderr } = await app.run("convert", { limits: ["-f 20"] });
    expect({ status, changes: app.changes(), left: app.temporary.list() }).toEqual({
      status: 1,
      changes: [],
      left: [],
    });
    expect(stderr).toMatch(message);
  });

  test.each([
    ["tsc", interfere, null],
    ["vue-tsc", interfereInCopy, "typescript-7"],
  ])("changes no file when %s crashes", async (tool, install, compiler) => {
    const app = new App({ "src/a.ts": PLAIN }, compiler);
    install(app, 'throw new Error("out of memory");');
    const { status, stderr } = await app.run("convert");
    expect({ status, changes: app.changes() }).toEqual({ status: 1, changes: [] });
    expect(stderr).toMatch(new RegExp(`${tool} did not finish on tsconfig.json. Nothing was changed[^]*out of memory`));
  });

  test("keeps what the user saves while it runs", async () => {
    const app = new App({ "src/a.ts": PLAIN }, null);
    interfere(app, `fs.writeFileSync(${JSON.stringify(app.path("src/a.ts"))}, "// mine");`);
    expect(await app.run("convert --force")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("something else changed this file"),
    });
    expect(app.read("src/a.ts")).toBe("// mine");
  });

  test.each(["SIGINT", "SIGKILL"])("%s to the command during an attempt in memory changes no file", async (signal) => {
    const app = new App({ "src/a.ts": PLAIN }, null);
    // The work is done in a second process. The pause lets the signal reach it, however busy the machine is.
    const pause = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);";
    interfere(app, `process.kill(process.ppid, "${signal}"); ${pause}`);
    const { status } = await app.run("convert");
    expect({ status, changes: app.changes() }).toEqual({ status: signal === "SIGINT" ? 130 : signal, changes: [] });
  });

  test("Ctrl+C during an attempt in the copy leaves nothing behind", async () => {
    const app = new App({ "src/a.ts": PLAIN });
    interfereInCopy(app, 'process.kill(process.ppid, "SIGINT"); return setTimeout(() => {}, 60_000);');
    const { status } = await app.run("convert");
    expect({ status, changes: app.changes(), left: fs.readdirSync(app.temporary.root) }).toEqual({
      status: 130,
      changes: [],
      left: [],
    });
  });

  test("kill -9 during an attempt in the copy changes no file, and the next run clears up", async () => {
    const app = new App({ "src/a.ts": PLAIN });
    interfereInCopy(app, 'return process.kill(process.ppid, "SIGKILL");');
    expect({ status: (await app.run("convert")).status, changes: app.changes() }).toEqual({
      status: 137,
      changes: [],
    });
    expect(fs.readdirSync(app.temporary.root)).toHaveLength(1);
    interfereInCopy(app, "");
    await app.run("convert");
    expect({ changes: app.changes(), left: fs.readdirSync(app.temporary.root) }).toEqual({
      changes: ["src/a.ts"],
      left: [],
    });
  });
});
