// The command line, and printing.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { COMMAND_ENGINES, Folder, MAIN, need, resultOf } from "../support/cli";
import { IMPORT, ROOT } from "../support/engines";

const SOURCE = `${IMPORT}\nconst b: number | undefined = undefined;\nexport const result = partialCall(<p a={1} b={b} />);\n`;
const RESULT = { tag: "p", props: { a: 1 }, children: [] };
const MISTAKE = `${IMPORT}\nconst a = compact(b);\n`;

test("--help and --version", async () => {
  const folder = new Folder();
  const help = await folder.node([MAIN, "--help"]);
  expect(help).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/^Usage: partial-call [^]*expand[^]*--engine[^]*--output[^]*--out-dir/),
  });
  expect(await folder.expand(["-h"])).toEqual(help);
  expect(await folder.node([MAIN, "--version"])).toEqual({
    status: 0,
    stderr: "",
    stdout: `${need("./package.json").version}\n`,
  });
});

test.each([
  ["", "no command given"],
  ["expnad a.tsx", 'unknown command "expnad"'],
  ["expand", "needs files or folders"],
  ["expand a.tsx --outdir out", "unknown option --outdir"],
  ["expand a.tsx --engine", "--engine needs a value"],
  ["expand a.tsx --out-dir --engine=swc", "--out-dir needs a value"],
  ["expand a.tsx --out-dir=", "--out-dir needs a value"],
  ["expand a.tsx --engine tsc", '--engine cannot be "tsc". Use swc or babel.'],
  ["expand a.tsx --output if", '--output cannot be "if". Use spread or assign.'],
  ["expand a.tsx missing.ts", 'cannot read "missing.ts": no such file or directory'],
  ["expand a.tsx missing.ts --out-dir out", 'cannot read "missing.ts"'],
  ["expand notes.txt", '"notes.txt" is not a .js'],
  ["expand - a.tsx", "cannot be combined"],
  ["expand - --out-dir out", "standard input has no name"],
  ["expand a.tsx --out-dir notes.txt", "is a file"],
  ["expand a.tsx --out-dir notes.txt/out", "cannot write to --out-dir"],
])("`partial-call %s` gets one line and status 2", async (line, words) => {
  const folder = new Folder({ "a.tsx": SOURCE, "notes.txt": "notes" });
  const outcome = await folder.node([MAIN, ...line.split(" ").filter(Boolean)]);
  expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^partial-call: .*\n$/) });
  expect(outcome.stderr).toContain(words);
  expect(fs.readdirSync(folder.root).toSorted()).toEqual(["a.tsx", "notes.txt"]);
});

describe.each(COMMAND_ENGINES)("--engine %s", (engine) => {
  test("prints a file with its types and JSX, ignores the folder's configuration, and leaves nothing behind", async () => {
    const folder = new Folder({
      "a.tsx": SOURCE,
      ".swcrc": "not JSON",
      ".babelrc": "not JSON",
      "babel.config.js": "throw 1",
    });
    const before = fs.readdirSync(folder.root);
    const { status, stdout, stderr } = await folder.expand(["a.tsx", "--engine", engine]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toMatch(/b: number \| undefined[^]*<p a=\{1\}/);
    expect(resultOf(stdout)).toStrictEqual(RESULT);
    expect(fs.readdirSync(folder.root)).toEqual(before);
    expect(folder.read("a.tsx")).toBe(SOURCE);
  });

  test("reads standard input in any dialect", async () => {
    const expand = async (input: string) =>
      (await new Folder().expand(["-", "--engine", engine, "--output=assign"], { input })).stdout;
    const [jsx, cast, sloppy] = await Promise.all([
      expand(SOURCE),
      expand(`${IMPORT}\nlet b;\nexport const result = (() => compact({ a: <number>1, b }))();`),
      expand(
        'const { compact } = require("partial-call/partialCall.macro");\nwith ({ a: 1 }) return compact([a, null]);',
      ),
    ]);
    expect(resultOf(jsx)).toStrictEqual(RESULT);
    expect(resultOf(cast, "ts")).toStrictEqual({ a: 1 });
    expect(cast).not.toContain("...");
    expect(new Function(sloppy)()).toEqual([1]);
  });

  test("a mistake in the source gets its frame and status 1", async () => {
    const stderr = [
      "partial-call: compact needs an object or array literal. To compact a value x, write compact({ ...x }) or compact([...x]).",
      "a.ts:2:19",
      `  1 | ${IMPORT}`,
      "> 2 | const a = compact(b);",
      "    |                   ^",
      "",
    ].join("\n");
    const folder = new Folder({ "a.ts": MISTAKE });
    expect(await folder.expand(["a.ts", "--engine", engine])).toEqual({ status: 1, stdout: "", stderr });
    expect(await folder.expand(["-", "--engine", engine], { input: MISTAKE })).toEqual({
      status: 1,
      stdout: "",
      stderr: stderr.replace("a.ts", "<stdin>"),
    });
  });
});

test("a named file without the macro is printed as it is", async () => {
  const source = "let   a =  1 // partialCall.macro";
  expect(await new Folder({ "a.js": source }).expand(["a.js"])).toEqual({ status: 0, stdout: source, stderr: "" });
});

test("of a folder, each file with the macro is printed under its name, also after one has failed", async () => {
  const folder = new Folder({
    "src/a.ts": MISTAKE,
    "src/b.tsx": SOURCE,
    "src/c/d.tsx": SOURCE,
    "src/plain.ts": "let plain",
    "src/readme.md": SOURCE,
    "src/node_modules/e/index.tsx": SOURCE,
  });
  const { status, stdout, stderr } = await folder.expand(["src", "src/b.tsx"]);
  expect(status).toBe(1);
  expect(stderr).toContain(`${path.join("src", "a.ts")}:2:`);
  expect(stdout.match(/^\/\/ .*/gm).map((line) => line.replaceAll(path.sep, "/"))).toEqual([
    "// src/b.tsx",
    "// src/c/d.tsx",
  ]);
  expect(
    stdout
      .split(/^\/\/ .*/m)
      .slice(1)
      .map((code) => resultOf(code)),
  ).toStrictEqual([RESULT, RESULT]);
});

test("a missing @babel/core is named with its install command", async () => {
  const folder = new Folder({ "a.tsx": SOURCE });
  for (const name of ["dist", "package.json"])
    fs.cpSync(path.join(ROOT, name), folder.path(`package/${name}`), { recursive: true });
  const outcome = await folder.node([
    path.join("package", path.relative(ROOT, MAIN)),
    "expand",
    "a.tsx",
    "--engine",
    "babel",
  ]);
  expect(outcome).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(
      /^partial-call: --engine babel needs @babel\/core\. Run: npm install --save-dev @babel\/core(?:@7)?\n$/,
    ),
  });
});

test("a reader that stops early is not an error", async () => {
  const script = `
    const child = require("node:child_process").spawn(process.execPath, [${JSON.stringify(MAIN)}, "expand", "a.js"], { stdio: ["ignore", "pipe", "inherit"] });
    child.stdout.once("data", () => child.stdout.destroy());
    child.on("close", (status) => console.log(status));`;
  expect(await new Folder({ "a.js": "a();\n".repeat(500_000) }).node(["-e", script])).toEqual({
    status: 0,
    stdout: "0\n",
    stderr: "",
  });
});
