// Quick checks of the built entries. tests/e2e runs them in the real tools.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { errorOf } from "../support/cli";

const ROOT = path.resolve(__dirname, "../..");
const need = createRequire(path.join(ROOT, "package.json"));
const IMPORT = 'import { compact } from "partial-call/partialCall.macro";';
const PLUGINS = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];

const valueOf = (code: string): unknown => new Function(`${code.replace(/^export \{ ?\};$/m, "")}\nreturn value;`)();
const vite = (source: string, id: string, options?: object) =>
  need("partial-call/vite")(options).transform.handler.call({}, source, id);

describe("the entries", () => {
  test("are default exports in ESM, and /next has a named one too", () => {
    const script = `
      import next, { withPartialCall } from "partial-call/next";
      const entries = await Promise.all(${JSON.stringify([...PLUGINS, "loader"])}.map((name) => import("partial-call/" + name)));
      console.log(next === withPartialCall, [next, ...entries.map((entry) => entry.default)].every((entry) => typeof entry === "function"));`;
    expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: ROOT, encoding: "utf8" })).toBe(
      "true true\n",
    );
  });

  test.each(PLUGINS)("/%s checks its options at once", (name) => {
    expect(() => need(`partial-call/${name}`)({ ouput: "assign" })).toThrow('partial-call: unknown option "ouput"');
  });

  test.each(["vite", "rollup", "rolldown"])("/%s hands the bundler a filter on the text", (name) => {
    const { code } = need(`partial-call/${name}`)().transform.filter;
    expect([code.test(IMPORT), code.test("const partialCall = 1;")]).toEqual([true, false]);
  });
});

describe("the Vite plugin", () => {
  const source = `${IMPORT}\nconst value = (() => compact({ a: 1, b: Math.missing }))();`;

  test.each([
    "/a.js",
    "/a.mts?v=1",
    "/a.tsx?worker_file&type=module",
    "/index.html?html-proxy&index=0.js",
    "/App.vue?vue&type=script&lang.ts",
  ])("expands %s", (id) => {
    expect(valueOf(vite(source, id).code)).toStrictEqual({ a: 1 });
  });

  test.each(["/a.md", "/a.json", "/App.vue?raw", "/App.svelte?svelte&type=style&lang.css"])("leaves %s alone", (id) => {
    expect(vite(`<script>${source}</script>`, id)).toBeNull();
  });

  test("passes its options on", () => {
    const [spread, assign] = ["spread", "assign"].map((output) => vite(source, "/a.js", { output }).code);
    expect(assign).not.toBe(spread);
    expect(valueOf(assign)).toStrictEqual({ a: 1 });
  });

  test.each([
    ["compact({ type: 'module', name })", "module"],
    ['compact.defined({ "type": "classic" as const, name, /* }, */ credentials: f(",)") })', "classic"],
    ["compact({ name })", "classic"],
    ['{ ...more, type: "module", ...when(name, { name }) }', "module"],
    ['compact({ type: "module", ...more })', undefined],
    ['{ type: "module", ...when(name, { type: "classic" }) }', undefined],
    ["compact({ type, name })", undefined],
    ['f({ type: "module", name: when(name, name) })', undefined],
  ])("repeats the type of a worker with %s only if it is certain", (options, type) => {
    const { code } = vite(
      `${IMPORT.replace("compact", "compact, when")}\nfunction start() { new Worker(new URL("./a.js", import.meta.url), ${options}); }`,
      "/a.ts",
    );
    expect(/, type: ["'](\w+)["'] \}\);/.exec(code)?.[1]).toBe(type);
  });

  test("gives an error its place and frame", () => {
    const error = errorOf(() => vite(`${IMPORT}\n\nconst value = compact;`, "/a.ts?v=1"));
    expect(error.message).toMatch(/^partial-call: compact is a macro[^\n]*$/);
    expect(error.loc).toEqual({ file: "/a.ts", line: 3, column: 14 });
    expect(error.frame).toContain("> 3 | const value = compact;");
  });
});

describe("the loader", () => {
  function load(source: string, options: object = {}, map?: unknown): unknown[] {
    let results: unknown[];
    const context = {
      resourcePath: "/a.js",
      getOptions: () => options,
      callback: (...all: unknown[]) => (results = all),
    };
    need("partial-call/loader").call(context, Buffer.from(source), map, "meta");
    return results;
  }

  test("expands a file, with a map", () => {
    const [, code, map] = load(`${IMPORT} const value = compact([1, null]);`);
    expect(valueOf(code as string)).toEqual([1]);
    expect(map).toMatchObject({ version: 3, sources: ["/a.js"] });
  });

  test("hands other files on as they came", () => {
    expect(load("not { JavaScript", {}, "map")).toEqual([null, "not { JavaScript", "map", "meta"]);
  });

  test("checks its options on any file", () => {
    expect(() => load("", { output: "fast" })).toThrow('"output" cannot be "fast"');
  });
});
