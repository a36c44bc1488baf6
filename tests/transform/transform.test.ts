// The transform that the bundler plugins, the loader and the command share.
import { appendFileSync, cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  COMMAND_ENGINES,
  errorOf,
  ExpandError,
  Folder,
  MACRO_TEXT,
  need,
  resultOf,
  transform,
  TRANSFORMS,
} from "../support/cli";
import { babel, IMPORT, ROOT } from "../support/engines";

const REQUIRE = 'const { compact } = require("partial-call/partialCall.macro");';
const USE = "export const result = (() => compact({ a: 1, b: globalThis.missing }))();";

/** The tree of a file, without its layout. */
function treeOf(source: string, file: string): unknown {
  const plugins = [
    ...(file.includes(".ts") ? ["typescript"] : []),
    ...(file.endsWith(".ts") ? [] : ["jsx"]),
    "decorators",
    "decoratorAutoAccessors",
  ];
  const { program } = babel.parseSync(source, {
    configFile: false,
    babelrc: false,
    parserOpts: { plugins, errorRecovery: true },
  });
  const layout = /^(?:start|end|loc|range|extra|.*Comments|sourceType)$/;
  return JSON.parse(JSON.stringify(program, (key, value) => (layout.test(key) ? undefined : value)));
}

test("the filter matches the macro's name, and keeps no state", () => {
  expect([IMPORT, IMPORT, "partialCall_macro"].map((text) => MACRO_TEXT.test(text))).toEqual([true, true, false]);
});

test.each([
  ["commonjs", 'const { transform, start, ExpandError } = require("partial-call/transform");'],
  ["module", 'import { transform, start, ExpandError } from "partial-call/transform";'],
])("it loads as %s, needs no other package, and writes nothing", async (type, load) => {
  const folder = new Folder();
  for (const name of ["dist", "package.json", "swc-plugin/transform.wasm"])
    cpSync(path.join(ROOT, name), folder.path(`node_modules/partial-call/${name}`), { recursive: true });
  const before = folder.list();
  const script = `${load} console.log(typeof start, typeof ExpandError, transform(${JSON.stringify(`${IMPORT}compact([1, null])`)}, "a.js").code);`;
  expect(await folder.node([`--input-type=${type}`, "-e", script])).toEqual({
    status: 0,
    stderr: "",
    stdout: "function function [1]\nexport {};\n\n",
  });
  expect(folder.list()).toEqual(before);
});

test("loading the engine sets none of V8's flags", async () => {
  const script = `const v8 = require("node:v8");
    v8.setFlagsFromString("--wasm-tiering-budget=500000");
    const before = v8.cachedDataVersionTag();
    require(${JSON.stringify(need.resolve("partial-call/transform"))}).transform(${JSON.stringify(`${IMPORT}compact([1, null])`)}, "a.js");
    console.log(v8.cachedDataVersionTag() === before);`;
  expect(await new Folder({ "main.cjs": script }).node(["main.cjs"])).toEqual({
    status: 0,
    stderr: "",
    stdout: "true\n",
  });
});

test("a host that wants no map gets the same code", () => {
  const source = `${IMPORT}\n/* é😀 */ ${USE} // ü`;
  const { code, map } = transform(source, "a.js");
  expect(transform(source, "a.js", undefined, { sourceMap: false })).toEqual({ code, map: null });
  expect(transform(source, "a.js", {}, { sourceMap: true })).toEqual({ code, map });
});

test("the engine's hash follows the bytes of the Wasm", async () => {
  const folder = new Folder();
  for (const name of ["dist/transform", "dist/macro", "swc-plugin/transform.wasm"])
    cpSync(path.join(ROOT, name), folder.path(name), { recursive: true });
  const hash = async () => (await folder.node(["-p", 'require("./dist/transform/hash.js").engineHash()'])).stdout;
  const before = await hash();
  expect(await hash()).toBe(before);
  appendFileSync(folder.path("swc-plugin/transform.wasm"), "\0");
  expect(await hash()).not.toBe(before);
});

test("the browser's build works after one start, and says so before", async () => {
  const { start, transform: inBrowser } = await import(path.join(ROOT, "dist/transform/browser.mjs"));
  const source = `${IMPORT}\n${USE}`;
  expect(errorOf(() => inBrowser(source, "a.js")).reason).toContain("await start()");
  await start(`data:;base64,${readFileSync(need.resolve("partial-call/transform.wasm"), "base64")}`);
  expect(inBrowser(source, "a.js")).toEqual(transform(source, "a.js"));
});

test("the options are checked", () => {
  const error = errorOf(() => transform(IMPORT, "a.js", { outptu: "assign" }));
  expect(error).toBeInstanceOf(ExpandError);
  expect(error.reason).toMatch(/^partial-call: unknown option "outptu"/);
});

describe.each(COMMAND_ENGINES)("%s", (engine) => {
  const expand = TRANSFORMS[engine];

  test.each(["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts"])("expands a .%s file", (extension) => {
    const { code, map } = expand(`${IMPORT}\n${USE}`, `a.${extension}`);
    expect(resultOf(code)).toStrictEqual({ a: 1 });
    expect(map).toMatchObject({ version: 3, sources: [`a.${extension}`], sourcesContent: [`${IMPORT}\n${USE}`] });
  });

  test("takes the option output", () => {
    const [spread, assign] = ["spread", "assign"].map((output) => expand(`${IMPORT}\n${USE}`, "a.js", { output }).code);
    expect([spread.includes("..."), assign.includes("...")]).toEqual([true, false]);
    expect(resultOf(assign)).toStrictEqual({ a: 1 });
  });

  test("reads a sloppy script, and adds no strict mode", () => {
    const { code } = expand(`${REQUIRE}\nvar yield = 010, b;\nwith ({ a: yield }) return compact({ a, b });`, "a.cjs");
    expect(new Function(code)()).toStrictEqual({ a: 8 });
  });

  test("reads a top-level return in .cts", () => {
    const { code } = expand(`${REQUIRE}\nreturn compact([1, null]);`, "a.cts");
    expect(new Function(code)()).toEqual([1]);
  });

  test.each([
    [
      "a.js",
      "const a = <a:b c:d='&quot;' e=\"'&amp;lt;\\n\" f=\"x\n   y\">&nbsp;&lt;&#123; &amp;amp; é\\n\n  &#32;{' '}</a:b>;",
    ],
    ["a.tsx", "const f = <T,>(a: T) => <A.B<T> {...a}><>{a as T}</></A.B>;"],
    ["a.ts", "const a = <T>b, c = d satisfies E, f = g<T>; (h as I)++; (<J>k).l = m!; new (n<T>)();"],
    ["a.ts", "enum A { a = 1 } const enum B { b } namespace C.D { export const e = 1 } declare global { var f: 1 }"],
    [
      "a.ts",
      "abstract class A<in T> extends B<T> implements C { declare a: 1; abstract b(): void; override c?: 1; d!: 1; constructor(private e: 1) { super() } }",
    ],
    ["a.ts", "class A { static [key: string]: 1; static readonly [key: number]: 1; [key: symbol]: 1; *a() {} }"],
    ["a.ts", "const A = class<T> {}, mixin = (B) => class<T> extends B {}; export default abstract class<T> {}"],
    ["a.ts", "let a!: number, b!: () => void; var c!: 1; class A { d!: 1 } const e = a ? b! : c;"],
    [
      "a.ts",
      'import type {} from "a"; import type {} from "b"; import { Unused, type B } from "c"; import d = require("d"); export type * from "e";',
    ],
    ["a.ts", "export = a;\n(b);"],
    ["a.js", 'import a from "a" with { type: "json" }; export * from "b" with { type: "json" };'],
    ["a.js", "@a class A { @b c; @d() accessor e; @f.g static h() {} }"],
    ["a.js", "class A { @a #b() {} @c get #d() {} @e static async *#f() {} @g#h() {} @i #j; k() { this.#b() } }"],
    ["a.js", "class A { @(a[0]) b; @(c?.d) e() {} @(f()()) g; }"],
  ])("leaves as written in %s: %s", (file, source) => {
    expect(treeOf(expand(`${IMPORT}\n${source}\nexport {};`, file).code, file)).toEqual(
      treeOf(`${source}\nexport {};`, file),
    );
  });

  test("keeps decorators on parameters, and expands inside a decorator", () => {
    const { code } = expand(
      `${IMPORT}\nclass A { constructor(@Inject(compact([B, null])) private b: B) {} @log(compact({ a })) #m() {} }`,
      "a.ts",
    );
    expect(code).toMatch(/@Inject\(\[[^]*private b: B[^]*@log\(\{[^]*#m\(\)/);
    expect(code).not.toContain("compact");
  });

  test("keeps the comments that bundlers read", () => {
    const comments = [
      "/*! licence */",
      "/* @jsxImportSource a */",
      '/* webpackChunkName: "a" */',
      "/* @vite-ignore */",
      "/*#__PURE__*/",
    ];
    const [licence, pragma, chunk, ignore, pure] = comments;
    const { code } = expand(
      `${licence}\n${pragma}\n${IMPORT}\nimport(${chunk} "a"); import(${ignore} b); const c = ${pure} d(compact({ e }));`,
      "a.js",
    );
    expect(comments.filter((comment) => !code.includes(comment))).toEqual([]);
  });

  test("an error has the reason on one line, the place and a frame, and nothing else", () => {
    const error = errorOf(() =>
      expand(`${IMPORT}\n\n\n\tconst a = partialCall(\n\t\tb,\n\t) + 1;\n`, "some folder/a.ts"),
    );
    expect(error).toBeInstanceOf(ExpandError);
    expect(error).toMatchObject({
      file: "some folder/a.ts",
      reason: expect.stringMatching(/^partial-call: partialCall needs a call.*outside\.$/),
    });
    expect(error.message).toBe(`${error.reason}\nsome folder/a.ts:${error.line}:${error.column}\n${error.frame}`);
    expect(error.frame).toContain("4 | \tconst a = partialCall(");
    expect(error.stack).toBe(`ExpandError: ${error.message}`);
  });

  test.each([
    ["a mistake of several lines", "const a = when(\n  b,\n  c);", 2, 11],
    ["a line with a decorator", "class A { @(a[0]) #b() { return when(c, d) } }", 2, 33],
    ["a minified line", `${"a();".repeat(5000)}b = when(c, d);`, 2, 20_005],
  ])("finds the column of %s", (_name, source, line, column) => {
    const error = errorOf(() => expand(`${IMPORT}\n${source}`, "a.js"));
    expect(error).toMatchObject({ line, column });
    const rows = error.frame.split("\n");
    const marked = rows.findIndex((row) => row.startsWith(">"));
    expect(rows[marked].slice(rows[marked + 1].indexOf("^"))).toMatch(/^when\(/);
    expect(error.frame.length).toBeLessThan(1000);
  });
});
