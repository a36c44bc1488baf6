// Faults around the engines: the user's syntax, the install and the disk.
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { COMMAND_ENGINES, errorOf, Folder, MAIN, resultOf, TRANSFORMS } from "../support/cli";
import { IMPORT, ROOT } from "../support/engines";

const SOURCE = `${IMPORT}\nexport const result = compact([1, null]);\n`;
const ON_WINDOWS = process.platform === "win32";

describe.each(COMMAND_ENGINES)("a syntax error on %s", (engine) => {
  test.each([
    ["a.js", 'const a = "😀" + ;\nb();', 2, 18],
    ["a.ts", "class A { constructor(@B() b) {} }\nlet c: = 1;", 3, 8],
    ["a.js", "export @a class A {}\nlet c = ;", 3, 9],
    ["a.tsx", "const a = <a>{b c}</a>;", 2, 17],
    ["a.js", 'const a = "b;\n', 2, 11],
  ])("in %s shows the parser's words and the place: %j", (file, source, line, column) => {
    const error = errorOf(() => TRANSFORMS[engine](`${IMPORT}\n${source}`, file));
    expect(error).toMatchObject({
      file,
      line,
      column,
      reason: expect.stringMatching(/^(?:Unexpected|Expected|Expression|Unterminated).*$/),
    });
    expect(error.message).toBe(`${error.reason}\n${file}:${line}:${column}\n${error.frame}`);
    expect(error.frame).toContain(`> ${line} | ${source.split("\n")[line - 2]}`);
  });

  test("at the end of the file points there", () => {
    expect(errorOf(() => TRANSFORMS[engine](`${IMPORT}\nclass A {`, "a.js"))).toMatchObject({ line: 2, column: 10 });
  });

  test("gets status 1 from the command, and no backtrace", async () => {
    const folder = new Folder({ "a.ts": `${IMPORT}\nlet a = ;` });
    const { status, stdout, stderr } = await folder.expand(["a.ts", "--engine", engine], {
      env: { RUST_BACKTRACE: "1", FORCE_COLOR: "1", NO_COLOR: undefined },
    });
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr.split("\n").slice(1)).toEqual([
      "a.ts:2:9",
      `  1 | ${IMPORT}`,
      "> 2 | let a = ;",
      "    |         ^",
      "",
    ]);
  });
});

test("a damaged Wasm file is not blamed on the user's code", async () => {
  const folder = new Folder({ "a.js": SOURCE, "package/swc-plugin/transform.wasm": "not Wasm" });
  for (const name of ["dist", "package.json"])
    fs.cpSync(path.join(ROOT, name), folder.path(`package/${name}`), { recursive: true });
  fs.symlinkSync(path.join(ROOT, "node_modules"), folder.path("package/node_modules"), "junction");
  const { status, stderr } = await folder.node([path.join("package", path.relative(ROOT, MAIN)), "expand", "a.js"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^partial-call: the engine could not be loaded .*Reinstall the package\.\na\.js\n$/m);
});

test.skipIf(ON_WINDOWS)("output that a file takes only in part is an error", () => {
  const folder = new Folder({ "big.js": `${SOURCE}// ${"x".repeat(10_000)}` });
  const line = ["-c", 'ulimit -f 1 && exec "$@" >out.js', "sh", process.execPath, MAIN, "expand", "big.js"];
  expect(spawnSync("sh", line, { cwd: folder.root, encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: "partial-call: standard output: file too large\n",
  });
});

describe.skipIf(ON_WINDOWS)("--out-dir", () => {
  test("removes the drafts of a run that was stopped, and not those of one that is at work", async () => {
    const ended = spawnSync(process.execPath, ["--version"]).pid;
    const drafts = ["", `${ended}-`, `${process.pid}-`].map((pid) => `deep/.partial-call-${pid}${randomUUID()}.tmp`);
    const folder = new Folder({ "src/deep/a.txt": "" });
    for (const draft of drafts) folder.write(`out/${draft}`, "half");
    await folder.expand(["src", "--out-dir", "out"]);
    expect(folder.list("out")).toEqual([".partial-call-files", drafts[2], "deep/a.txt"]);
  });

  test("reports every file that failed, and writes the others", async () => {
    const folder = new Folder({
      "src/a.js": `${IMPORT}\ncompact(a);`,
      "src/b.js": `${IMPORT}\nlet b = ;`,
      "src/blocked/c.js": SOURCE,
      "src/good.js": SOURCE,
      "out/blocked": "a file in the way",
    });
    fs.symlinkSync("nowhere", folder.path("src/broken.js"));
    const { status, stderr } = await folder.expand(["src", "--out-dir", "out"]);
    expect(status).toBe(1);
    for (const words of [
      "src/a.js:2:9",
      "src/b.js:2:9",
      "out/blocked/c.js: ",
      "src/broken.js: no such file",
      "4 files failed",
    ])
      expect(stderr).toContain(words);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(folder.list("out")).toEqual([".partial-call-files", "blocked", "good.js", "good.js.map"]);
    expect(resultOf(folder.read("out/good.js"))).toEqual([1]);
  });

  test("leaves no half-written file when the disk refuses more bytes", async () => {
    const folder = new Folder({ "src/a.js": SOURCE, "src/b.txt": "small" });
    await folder.expand(["src", "--out-dir", "out"]);
    const contents = () => folder.list("out").map((name) => [name, folder.read(`out/${name}`)]);
    const before = contents();

    folder.write("src/a.js", `${SOURCE}export const large = "${"x".repeat(100_000)}";`);
    folder.write("src/b.txt", "x".repeat(100_000));
    const { status, stderr } = await folder.expand(["src", "--out-dir", "out"], { limits: ["-f 20"] });
    expect(status).toBe(1);
    expect(stderr).toMatch(/out\/a\.js: file too large[^]*out\/b\.txt: file too large/);
    expect(contents()).toEqual(before);
  });
});
