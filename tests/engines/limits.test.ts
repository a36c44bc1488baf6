// How deep and how large a file may be, and what happens past that.
import { truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMAND_ENGINES, errorOf, Folder, need, resultOf, TRANSFORMS } from "../support/cli";
import { ENGINES, IMPORT, messageOf, OUTPUTS } from "../support/engines";

const TOO_DEEP = /^partial-call: this code is nested too deeply for the compiler's stack\. Split the long chain/;

const moduleOf = (expression: string) => `${IMPORT}
const values = [1, null], list = (...all) => all, chain = { next: () => chain, end: 1 };
export const result = ${expression};`;
const repeat = (count: number, item: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => item(index)).join(", ");
const nested = (depth: number, open: string, close: string) => moduleOf(`${open.repeat(depth)}1${close.repeat(depth)}`);

const keys = (count: number) => moduleOf(`compact({ ${repeat(count, (index) => `k${index}: values[${index % 2}]`)} })`);
const call = (count: number) => moduleOf(`partialCall(list(${repeat(count, (index) => `values[${index % 2}]`)}))`);
const sum = (count: number) => moduleOf(`compact([values[0]${" + 1".repeat(count - 1)}, null])`);
/** The same with a macro in the first term, which is the deepest. The text engine passes over code that names none. */
const deepSum = (count: number) => moduleOf(`compact([1])[0]${" + 1".repeat(count - 1)}`);
const ladder = (count: number) => `${IMPORT}\n\nlet last; ${"if (a) b; else ".repeat(count)}last = compact([1, null]);`;
const methods = (count: number) => moduleOf(`compact([chain${".next()".repeat(count)}.end, null])`);

describe.each(Object.entries({ babel: ENGINES.babel, text: ENGINES.text }))("%s", (_engine, expand) => {
  describe.each(OUTPUTS)("as %s", (output) => {
    test.each([
      ["compact({ a: ", " })", (inner) => ({ a: inner })],
      ["partialCall(list(", ", values[1]))", (inner) => [inner]],
      ["partialCall(list({ a: ", ", b: values[1] }))", (inner) => [{ a: inner }]],
      ["compact.unless((x) => !x)({ a: ", ", b: values[1] })", (inner) => ({ a: inner })],
      ["partial(list, ", ", _)(2)", (inner) => [inner, 2]],
    ])("%s nests 64 deep, and no deeper", (open, close, wrap) => {
      expect(resultOf(expand(nested(64, open, close), { output }))).toStrictEqual(
        Array.from({ length: 64 }).reduce(wrap, 1),
      );
      expect(messageOf(errorOf(() => expand(nested(65, open, close), { output })))).toMatch(
        /^macros are nested more than 64 deep/,
      );
    });

    test("a literal with 10,000 keys expands in step with its size", () => {
      const [small, large] = [1000, 10_000].map((count) => expand(keys(count), { output }));
      expect(Object.keys(resultOf(large))).toEqual(Array.from({ length: 5000 }, (_, index) => `k${index * 2}`));
      expect(large.length / small.length).toBeLessThan(12);
    });

    test("a call with 1,000 arguments expands in step with its size", () => {
      const [small, large] = [100, 1000].map((count) => expand(call(count), { output }));
      expect(resultOf(large)).toStrictEqual(Array.from({ length: 999 }, (_, index) => (index % 2 ? undefined : 1)));
      expect(large.length / small.length).toBeLessThan(12);
    });
  });
});

test.each(["swc", "swcFirst", "text"])("the Wasm stack holds 2,000 terms and 1,000 method calls in %s", (engine) => {
  expect(resultOf(ENGINES[engine](sum(2000)))).toEqual([2000]);
  expect(resultOf(ENGINES[engine](methods(1000)))).toEqual([1]);
});

describe.each(COMMAND_ENGINES)("the transform on %s", (engine) => {
  test.each([
    ["a chain", deepSum(100_000)],
    ["a ladder of else", ladder(50_000)],
    ["brackets", nested(50_000, "[", "]")],
    ["arrows", nested(50_000, "a => ", "")],
    ["callbacks", nested(5000, "list(() => { ", " })")],
  ])("names the cause, and the line, of %s", (_name, source) => {
    const error = errorOf(() => TRANSFORMS[engine](source, "a.js"));
    expect(error).toMatchObject({ reason: expect.stringMatching(TOO_DEEP), line: 3 });
    expect(error.message.length).toBeLessThan(1500);
    expect(resultOf(TRANSFORMS[engine](sum(2), "a.js").code)).toEqual([2]);
  });

  test("leaves alone a file of any depth that only mentions the macro", () => {
    expect(TRANSFORMS[engine](`// ${sum(100_000)}`, "a.js")).toBeNull();
  });
});

test("macros with long expansions nest 64 deep", () => {
  const source = nested(64, "partialCall.unless((x) => !x)(list({ a: ", " }))");
  expect(resultOf(ENGINES.text(source))).toStrictEqual(Array.from({ length: 64 }).reduce((a) => [{ a }], 1));
});

test.each([
  ["terms", sum(2900)],
  ["method calls", methods(1200)],
  ["else if", `${moduleOf("1")}\n${"if (a) b; else ".repeat(2300)};`],
  ["arrays", nested(1600, "[", "]")],
  ["objects", nested(450, "{ a: ", " }")],
  ["elements", nested(1700, "<a>", "</a>")],
  ["callbacks", nested(280, "list(() => { ", " })")],
])("the text engine takes as many %s as any engine", (_name, source) => {
  expect(ENGINES.text(`${source}\nlet last = compact([1, null]);`).endsWith("\nlet last = [1];")).toBe(true);
});

test.each([
  ["terms", deepSum(10_000)],
  ["elements", nested(2000, "<a>", "</a>").replace(">1<", ">{compact([])}<")],
  ["arrays", nested(2000, "[", "]")],
  ["objects", nested(1800, "{ a: ", " }")],
  ["callbacks", nested(550, "list(() => { ", " })")],
])(
  "the text engine takes as many %s as docs/troubleshooting.md says, in .tsx and with a shadowed macro",
  (_name, source) => {
    expect(ENGINES.text(`${source}\n(when) => compact([1, null]);`).endsWith("\n(when) => [1];")).toBe(true);
  },
);

test("a ladder of 25,000 branches stays one statement", () => {
  expect(ENGINES.text(ladder(25_000))).toBe(
    `\n\nlet last; ${"if (a) b; else ".repeat(25_000)}last = [1];\nexport {};\n`,
  );
});

test("short ladders do not add up to a long one", () => {
  const source = `${IMPORT}\n${"if (a) { b } else if (c) d; else e;\n".repeat(20_000)}export default compact([1, null]);`;
  expect(ENGINES.text(source).endsWith("else e;\nexport default [1];")).toBe(true);
});

test("a file that needs the larger stack gets the same errors", () => {
  expect(errorOf(() => TRANSFORMS.swc(`${nested(1600, "[", "]")}\nlet a = when(b, c);`, "a.js"))).toMatchObject({
    reason: expect.stringMatching(/^partial-call: when is out of place/),
    line: 4,
    column: 9,
  });
});

const LOAD = `const { transform } = require(${JSON.stringify(need.resolve("partial-call/transform"))});`;

test("memory stays flat over 10,000 different files, mistakes among them", async () => {
  const script = `${LOAD}
    const Instance = WebAssembly.Instance, memories = [];
    WebAssembly.Instance = function (...given) { const made = new Instance(...given); memories.push(made.exports.memory); return made; };
    for (let file = 1; file <= 10_000; file++) {
      const lines = Array.from({ length: 20 }, (_, line) => "/* note N */ const aLongName_N = () => compact({ aLongKey_N: o.aLongMember_N, ...'a long text N' });".replaceAll("N", file + "_" + line));
      try { transform(${JSON.stringify(IMPORT)} + lines.join("\\n") + ["", "", "when;", "let;;("][file % 4], file + ".ts"); } catch {}
      if (file % 9000 === 1000) gc(), console.log(JSON.stringify([memories.length, memories[0].buffer.byteLength, process.memoryUsage().heapUsed]));
    }`;
  const { stdout } = await new Folder().node(["--expose-gc", "-e", script]);
  const [early, late] = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(late[0]).toBe(1);
  expect(Math.max(late[1] - early[1], late[2] - early[2])).toBeLessThan(1 << 20);
});

/** A script that expands each piece of code after the import, and prints how it starts, or the reason. */
const trying = (pieces: string) => `${LOAD}
  for (const code of [${pieces}]) {
    try { console.log(transform(${JSON.stringify(IMPORT)} + code, "a.js").code.slice(0, 4)); } catch (error) { console.log(error.reason); }
  }`;

test.skipIf(process.platform !== "linux")(
  "too much code is refused under a cap on memory and time, and as much text is not",
  async () => {
    const script = trying(`"f(a,b);".repeat(15_000_000), "compact([1, null]);/*" + "f(a,b);".repeat(8_000_000) + "*/"`);
    const { stdout } = await new Folder().node(["-e", script], { limits: ["-d 1048576", "-t 20"] });
    expect(stdout).toMatch(/^partial-call: this file is too large: its code has more than 50 million .*\n\[1\];\n$/);
  },
);

test("a file that uses up the engine's memory is told so, and the next one expands", async () => {
  const { stdout } = await new Folder().node([
    "--wasm-max-mem-pages=1024",
    "-e",
    trying(`"f(a,b);".repeat(1_000_000), "compact([1, null]);"`),
  ]);
  expect(stdout).toMatch(/^partial-call: this file is too large for the engine's memory.*\n\[1\];\n$/);
});

test.skipIf(process.platform !== "linux")("a cap on address space gets our message, whose advice works", async () => {
  const run = async (...flags: string[]) =>
    (await new Folder().node([...flags, "-e", trying(`"compact([1, null]);"`)], { limits: ["-v 3000000"] })).stdout;
  expect(await run()).toMatch(/^partial-call: the engine could not get its memory.*--disable-wasm-trap-handler/);
  expect(await run("--disable-wasm-trap-handler")).toBe("[1];\n");
});

test("the smaller stack of a worker thread never crashes the process", async () => {
  const sources = [100, 240, 700, 3000].flatMap((depth) => [
    nested(depth, "(", ")"),
    nested(depth, "a => ", ""),
    nested(depth, "list(function () { ", " })"),
  ]);
  const worker = `
    ${LOAD}
    for (const source of require("./sources.json")) {
      try { console.log(typeof transform(source, "a.tsx").code); } catch (error) { console.log(error.reason); }
    }`;
  const folder = new Folder({ "sources.json": JSON.stringify(sources), "worker.cjs": worker });
  const { status, stdout } = await folder.node(["-e", 'new (require("node:worker_threads").Worker)("./worker.cjs")']);
  expect(status).toBe(0);
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .filter((line) => line === "string" || TOO_DEEP.test(line)),
  ).toHaveLength(sources.length);
});

// The caps are far above what is needed. They stop work that grows faster than the input.
test.skipIf(process.platform !== "linux").each(COMMAND_ENGINES)(
  "the command on %s works under a cap on memory and processor time",
  async (engine) => {
    const folder = new Folder({
      "src/keys.js": keys(10_000),
      "src/call.js": call(1000),
      "src/nested.js": nested(100, "compact([", "])"),
      "src/sum.js": deepSum(100_000),
    });
    const { status, stderr } = await folder.expand(["src", "--out-dir", "out", "--engine", engine], {
      limits: ["-d 1048576", "-t 120"],
    });
    expect(status).toBe(1);
    expect(stderr.match(/^partial-call: .*/gm)).toEqual([
      expect.stringContaining("more than 64 deep"),
      expect.stringMatching(TOO_DEEP),
      "partial-call: 2 files failed.",
    ]);
    expect(Object.keys(resultOf(folder.read("out/keys.js")))).toHaveLength(5000);
    expect(resultOf(folder.read("out/call.js"))).toHaveLength(999);
  },
);

test.skipIf(process.platform !== "linux")(
  "the command refuses a file past the size limit without reading it",
  async () => {
    const folder = new Folder({ "src/huge.js": IMPORT, "src/small.js": sum(2) });
    truncateSync(folder.path("src/huge.js"), 536_870_889);
    for (const words of [["src"], ["src", "--out-dir", "out"]]) {
      const { status, stderr } = await folder.expand(words, { limits: ["-d 262144", "-t 20"] });
      expect({ status, stderr }).toEqual({
        status: 1,
        stderr: expect.stringMatching(/^partial-call: src.huge\.js: this script is larger than 536,870,888 bytes/),
      });
    }
    expect(resultOf(folder.read("out/small.js"))).toEqual([2]);
  },
);
