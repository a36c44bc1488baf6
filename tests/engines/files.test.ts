// What a case file cannot say: options, other realms, whole-file properties.
import path from "node:path";
import vm from "node:vm";
import { describe, expect, test } from "vitest";
import { execute } from "../support/cases";
import {
  babel,
  babelPlugin,
  CACHE_ROOT,
  ENGINES,
  IMPORT,
  macrosPlugin,
  messageOf,
  OUTPUTS,
  reprint,
  ROOT,
  swc,
  toScript,
  WASM,
} from "../support/engines";

const SAMPLE = `${IMPORT}\nconst make = (o) => compact({ a: o.a, b: o.b });\nis(make({ a: 1 }), { a: 1 });`;

function wordsOf(run) {
  try {
    run();
  } catch (error) {
    return messageOf(error);
  }
  return "no error";
}

describe.each(Object.entries(ENGINES))("%s", (name, expand) => {
  test("writes spreads unless asked for assignments", async () => {
    const [plain, spread, assign] = [{}, { output: "spread" }, { output: "assign" }].map((options) =>
      expand(SAMPLE, options),
    );
    expect(plain).toBe(spread);
    expect(reprint(spread)).toContain("...");
    expect(reprint(assign)).toContain(
      "_object={},(_value=o.a)==null||(_object.a=_value),(_value=o.b)==null||(_object.b=_value),_object}",
    );
    await execute(assign);
  });

  test("names an unknown option or value", () => {
    expect(wordsOf(() => expand(SAMPLE, { zeal: 1, outptu: "assign" }))).toMatch(
      /^unknown option "outptu"\. The only option is "output"\./,
    );
    expect(wordsOf(() => expand(SAMPLE, { output: "fast" }))).toMatch(
      /^the option "output" cannot be "fast"\. Use "spread" or "assign"\./,
    );
    expect(wordsOf(() => expand(SAMPLE, { output: null }))).toMatch(/^the option "output" cannot be null\./);
  });

  test.skipIf(name === "macro")("checks its options in a file without macros", () => {
    expect(wordsOf(() => expand("f();", { output: 1 }))).toMatch(/^the option "output" cannot be 1\./);
  });

  test.each([
    "const compact = (x) => x; compact({ a: null });",
    'import { compact } from "./notpartialCall.macro.ts"; compact({ a: null });',
    '// partialCall.macro\nconst name = "partial-call/partialCall.macro"; when(name, 1);',
    'import { c } from "react/compiler-runtime"; c("partialCall.macro");',
  ])("leaves a file alone that does not import the macro: %s", (source) => {
    expect(reprint(expand(source))).toBe(reprint(source));
  });

  test.each(OUTPUTS)("output %s defines inherited keys under a frozen Object.prototype", (output) => {
    const keys = Object.getOwnPropertyNames(Object.prototype).filter((key) => key !== "__proto__");
    const literals = keys.map(
      (key) =>
        `compact({ v, ${key}: v }), compact({ v, ...when(v, { "${key}": v }) }), compact({ v, ["${key}"]: v }), compact({ v, ...Object({ ${key}: v }) })`,
    );
    const script = toScript(
      expand(
        `${IMPORT}\nObject.freeze(Object.prototype); const make = (v) => [${literals}]; report(make(1).map((o) => Object.keys(o).join()));`,
        { output },
      ),
    );
    let got;
    vm.runInNewContext(script, { exports: {}, report: (value) => (got = [...value]) });
    expect(got).toEqual(keys.flatMap((key) => Array(4).fill(`v,${key}`)));
  });

  test.each([
    ["macros", "compact([", "])"],
    ["markers", "[when(1, ", ")]"],
  ])("nests %s 64 deep, and no deeper", async (_, open, close) => {
    const nest = (depth) => `${IMPORT}\nis(${open.repeat(depth)}1${close.repeat(depth)}.flat(Infinity), [1]);`;
    await execute(expand(nest(64)));
    expect(wordsOf(() => expand(nest(65)))).toMatch(/^macros are nested more than 64 deep/);
  });
});

test.each([false, true])(
  "a JSX pragma above the import still applies in SWC, with runPluginFirst %s",
  (runPluginFirst) => {
    const source = `/** @jsxImportSource preact */\n${IMPORT}\nimport type { A } from "./a";\nexport const p = partialCall(<p a={a as A} />);`;
    const experimental = { plugins: [[WASM, {}]], cacheRoot: CACHE_ROOT, runPluginFirst };
    const jsc = {
      target: "esnext",
      parser: { syntax: "typescript", tsx: true },
      transform: { react: { runtime: "automatic" } },
      experimental,
    };
    expect(swc.transformSync(source, { swcrc: false, jsc }).code).toContain('from "preact/jsx-runtime"');
  },
);

test.each([babelPlugin, macrosPlugin])(
  "absent works, and its branches are counted, when Istanbul runs first: %#",
  (plugin) => {
    const source = `${IMPORT}\nconst make = (o) => ({ a: o.a ?? absent, b: o.b ? o.c || absent : absent });\nreport([make({}), make({ a: 0, b: 1, c: 2 })]);`;
    const filename = path.join(ROOT, "covered.js");
    const { code } = babel.transformSync(source, {
      filename,
      babelrc: false,
      configFile: false,
      plugins: ["istanbul"],
      presets: [{ plugins: [plugin()] }],
    });
    const context = { report: (value) => (context.made = JSON.stringify(value)) };
    vm.runInNewContext(code, context);
    expect(context.made).toBe('[{},{"a":0,"b":2}]');
    expect(JSON.stringify(context.__coverage__[filename].b)).toBe('{"0":[2,1],"1":[1,1],"2":[1,0]}');
  },
);

test("the root babel.config.js expands the macro", async () => {
  const source =
    'import { compact } from "partial-call/partialCall.macro";\nconst a: null = null;\nis(compact({ a }), {});';
  await execute(babel.transformSync(source, { cwd: ROOT, filename: path.join(ROOT, "demo/other.ts") }).code);
});
