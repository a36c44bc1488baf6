// What `planEject` writes, and what it leaves.
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { parse, planEject, readStyle } from "../../rewrite";
import { scriptsOf } from "../../transform/components/scripts";
import { IMPORT } from "../support/engines";

const FROM = '"partial-call/partialCall.macro"';
const planOf = (text, name = "app.jsx") => planEject(parse(text, name));
/** Without the helpers at the end. */
const ejected = (code, name?) =>
  planOf(`${IMPORT}\n${code}`, name)
    .write()
    .text.split(/\n\n(?:\/\*\*|export \{\})/)[0];
const inFunction = (code) => `(f, a, b, c) => g(${code});`;

test.each([
  ["{ k: a.b ?? absent }", "{ ...(a.b != null && { k: a.b }) }"],
  ["{ b: a?.b || absent }", "{ ...(a?.b && { b: a.b }) }"],
  ["{ a: ifDefined(a) }", "{ ...(a !== undefined && { a }) }"],
  ["{ k: c ? absent : a }", "{ ...(c ? {} : { k: a }) }"],
  ["{ k: a || b ? 1 : absent }", "{ ...((a || b) && { k: 1 }) }"],
  ["{ port: f() ?? absent }", "{ ...((port) => port != null && { port })(f()) }"],
  ["{ a, k: absent, b }", "{ a, b }"],
  ["{ [f()]: when(compact({ a }), b) }", "{ ...((key) => ({ ...(a != null && { a }) } && { [key]: b }))(f()) }"],
  ["{ k: when(c, a), ...when(b, { a, c }) }", "{ ...(c && { k: a }), ...(b && { a, c }) }"],
  ["compact({ k: 1, a, b: keep(b), ...c })", "{ k: 1, ...(a != null && { a }), b, ...omitNullish(c) }"],
  ["{ c, ...compact.truthy({ a, b }) }", "{ c, ...(a && { a }), ...(b && { b }) }"],
  ["compact.unless(f)({ a })", "{ ...(!f(a) && { a }) }"],
  ["compact([a, b, ...c])", "[a, b, ...c].filter((item) => item != null)"],
  ["[a, when(c, b), ...spreadIf(b, 1, 2)]", "[a, ...(c ? [b] : []), ...(b ? [1, 2] : [])]"],
  ["partialCall(new Date(2020, a, 1, b))", "new Date(2020, a ?? undefined, 1, ...(b != null ? [b] : []))"],
  ["partialCall(a.m, b, c)", "a.m(...nonNullArguments(b, c))"],
  ["partialCall(<p id='i' a={a} key={b} />)", "<p id='i' {...(a != null && { a })} key={b} />"],
  ["partial(parseInt, _, 10)", "(value) => parseInt(value, 10)"],
  ["partial(f, lazy(Date.now()), { target: _ })", "(target) => f(Date.now(), { target })"],
  ["partial(f, a.size)", "((size) => (...rest) => f(size, ...rest))(a.size)"],
])("%s becomes %s", (before, after) => expect(ejected(inFunction(before))).toBe(inFunction(after)));

test.each([
  ["function f(a, b) {}\npartialCall(f, named({ b: 1 }));", "function f(a, b) {}\nf(undefined, 1);"],
  [
    "/** Logs. */\nexport const log = partial(console.log, stamp());",
    "const boundLog = console.log.bind(console);\nconst logValue = stamp();\n/** Logs. */\nexport const log = (...rest) => boundLog(logValue, ...rest);",
  ],
  ["f()\ncompact([a, b]).map(g)", "f()\n;[a, b].filter((item) => item != null).map(g)"],
  ["() => compact({ a });", "() => ({ ...(a != null && { a }) });"],
  [
    `f({\n  // why\n  description: options.${"long".repeat(9)} ?? absent,\n});`,
    `f({\n  // why\n  ...(options.${"long".repeat(9)} != null && {\n    description: options.${"long".repeat(9)},\n  }),\n});`,
  ],
])("%j", (before, after) => expect(ejected(before)).toBe(after));

test("in TypeScript, only a boolean stands before &&", () => {
  expect(ejected("f({ a: a || absent, b: (b as T) ?? absent });", "a.ts")).toBe(
    "f({ ...(a ? { a } : {}), ...(b != null && { b: b as T }) });",
  );
});

test.each([
  ["async () => ({ [f()]: (await g()) ? 1 : absent });", "suspends"],
  ["jest.mock('a', () => compact({ ...a }));", "lifted"],
  ["const Reflect = 1; compact({ ...a });", "shadowed"],
  ["f(a < b, b > compact({ a }).a);", "comparisons"],
  ["g({ j: f() ?? (eval('j') || absent) }.k);", "evaluates"],
  ["let a: typeof absent;", "type"],
  [`import type { Kept } from ${FROM};`, "type"],
  ["const a = absent;", "invalid"],
])("%s stays, with its import: %s", (code, reason) => {
  const { sites, write } = planOf(`${IMPORT}\n${code}`, "a.ts");
  expect(sites.flatMap(({ left }) => left?.code ?? [])).toEqual([reason]);
  expect(write().text).toContain(FROM);
  expect(write().text).toContain(code);
});

describe("the import", () => {
  const USES = "f({ a: a ?? absent }, compact([]));";

  test.each([
    [`import call, { absent, compact, type Kept } from ${FROM};`, `import { absent } from ${FROM};`],
    [`import { compact, absent } from ${FROM};`, `import { absent } from ${FROM};`],
    [`const a = 1, { absent, compact } = require(${FROM});`, `const a = 1, { absent } = require(${FROM});`],
  ])("%s keeps only what a remaining site needs", (before, after) => {
    const { sites, write } = planOf(`${before}\n${USES}`, "a.ts");
    expect(write(new Map([[sites[1], 0]])).text).toBe(`${after}\nf({ a: a ?? absent }, []);`);
  });

  test.each([
    ["§\n\nuse;", "use;"],
    ['"use client";\n\n§\n\nuse;', '"use client";\n\nuse;'],
    ['import "a";\r\n§\r\n\r\nuse;', 'import "a";\r\n\r\nuse;'],
    ["// Licence\n§ // why\nuse;", "// Licence\n// why\nuse;"],
    ["§\n\nlet a: T;", "let a: T;\n\nexport {};"],
  ])("%j loses its line", (before, after) => {
    const name = after.includes(": T") ? "a.ts" : "a.js";
    expect(planOf(before.replace("§", `import { absent } from ${FROM};`), name).write().text).toBe(after);
  });
});

test("a component's helper goes into the script that both can see, in that script's language", () => {
  const text = `<script setup lang="ts">\n${IMPORT}\nconst a = compact({ ...b });\n</script>\n<script lang="ts">\nf(compact({ ...c }));\n</script>\n`;
  const result = planEject(parse(text, "a.vue", { scripts: scriptsOf(text, `${__dirname}/a.vue`) })).write().text;
  const [setup, plain] = scriptsOf(result, `${__dirname}/a.vue`).map(({ code }) => code);
  expect(setup).toBe("\nconst a = { ...omitNullish(b) };\n");
  expect(plain).toContain("function omitNullish<Source>");
});

test.each([
  ["a.js", "const a = compact({ ...{ b: null }, ...c });\n§"],
  ["a.ts", "const a = compact({ ...c });\n\n§\n\n"],
  ["a.js", "const a = compact({ ...c })\r\n§\r\n§2\r\n"],
])("%s keeps its helper when the import comes last: %j", (name, code) => {
  const text = code.replace("§2", `import {} from ${FROM}`).replace("§", `import { compact } from ${FROM};`);
  const result = planOf(text, name).write().text;
  expect(result.includes("export {};")).toBe(name === "a.ts");
  const script = transformSync(result.replace("export {};", ""), { loader: "ts" }).code;
  expect(new Function("c", `${script}; return a;`)({ d: null, e: 1 })).toEqual({ e: 1 });
});

test.each([
  [`import { absent } from ${FROM};\nf();\n`, "a.js", "f();\n"],
  [`import ${FROM};\nf();\n`, "a.js", "f();\n"],
  [`const { absent } = require(${FROM});\nf();\n`, "a.cjs", "f();\n"],
  [`import call from ${FROM};\n`, "a.ts", "export {};\n"],
])("an import that nothing uses is a site: %j", (before, name, after) => {
  const { sites, write } = planOf(before, name);
  expect([...write().places.keys()]).toEqual([sites[0]]);
  expect(write().text).toBe(after);
});

test.each([
  ["f({ ...(x && { x }) })", "...(a != null && { a }), ...(b && { b })"],
  ["f({ ...(x ? { x } : {}) })", "...(a != null ? { a } : {}), ...(b ? { b } : {})"],
  ["f({ ...(x ? { x } : null), ...(y > 1 && { y }) })", "...(a != null && { a }), ...(b ? { b } : null)"],
  [
    "f({ ...(x && { x }), ...(y && { y }), ...(z ? { z } : {}) }, x === null || x === undefined)",
    "...(a !== null && a !== undefined && { a }), ...(b && { b })",
  ],
])("beside %s, it writes %s", (neighbour, entries) => {
  const file = parse(`${IMPORT}\ng({ a: a ?? absent, b: b || absent });`, "a.ts");
  const { text } = planEject(file, readStyle([parse(neighbour, "b.ts").source])).write();
  expect(text).toContain(`g({ ${entries} });`);
});
