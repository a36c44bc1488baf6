// Quick checks of the plugin's hook. tests/e2e/vite runs it in Vite.
import { describe, expect, test } from "vitest";
import { errorOf } from "../../support/cli";
import { IMPORT, need, valueOf } from "../support";

const vite = (source: string, id: string, options?: object) =>
  need("partial-call/vite")(options).transform.handler.call({}, source, id);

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

  test("repeats the type of a worker in a component, behind a regular expression with a quote", () => {
    const script = `${IMPORT} /"/; new Worker(new URL("./a.js", import.meta.url), compact({ type: "module", name }));`;
    expect(vite(`<script>${script}</script>`, "/App.svelte").code).toContain(', type: "module" });');
  });

  test.each([
    ["build", { rollupOptions: {} }, false],
    ["build", { sourcemap: "hidden", rollupOptions: {} }, true],
    ["build", { rollupOptions: { output: [{}, { sourcemap: true }] } }, true],
    ["serve", { rollupOptions: {} }, true],
  ])("in %s with %j, writes a map: %s", (command, build, hasMap) => {
    const context = { environment: { config: { command, build } } };
    const { code, map } = need("partial-call/vite")().transform.handler.call(context, source, "/a.js");
    expect([valueOf(code), map !== null]).toEqual([{ a: 1 }, hasMap]);
  });

  test("gives an error its place and frame", () => {
    const error = errorOf(() => vite(`${IMPORT}\n\nconst value = compact;`, "/a.ts?v=1"));
    expect(error.message).toMatch(/^partial-call: compact is a macro[^\n]*$/);
    expect(error.loc).toEqual({ file: "/a.ts", line: 3, column: 14 });
    expect(error.frame).toContain("> 3 | const value = compact;");
  });
});
