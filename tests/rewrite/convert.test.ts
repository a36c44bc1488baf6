// What `planConvert` writes, and what it leaves.
import { describe, expect, test } from "vitest";
import { parse, ParseError, planConvert } from "../../rewrite";
import { scriptsOf } from "../../transform/components/scripts";

const FROM = '"partial-call/partialCall.macro"';
const planOf = (text, name = "app.tsx", facts = {}) => planConvert(parse(text, name, facts));
const withoutImport = (text) => text.replace(/^import .*\r?\n\r?\n/, "");
const converted = (text) => withoutImport(planOf(text).write().text);
const reasons = (text) => planOf(text).sites.map(({ left }) => left?.code);
const inLiteral = (entries) => `(x, y, c, a) => ({ ${entries} });`;

function spelled(text, spelling) {
  const { sites, write } = planOf(text);
  return withoutImport(write(new Map(sites.map((site) => [site, site.spellings.indexOf(spelling)]))).text);
}

test.each([
  ["...(a.b != null && { k: a.b })", "k: a.b ?? absent"],
  ["...(a?.b != null ? { k: a.b } : {})", "k: a?.b ?? absent"],
  ["...(x !== undefined && x !== null && { x })", "x: x ?? absent"],
  ["...(x === void 0 || null === x ? {} : { x })", "x: x ?? absent"],
  ["...(a.b && { k: a.b })", "k: a.b || absent"],
  ["...(!!a[0] && { k: a[0]! })", "k: a[0] || absent"],
  ["...(!this.x ? null : { x: this.x })", "x: this.x || absent"],
  ["...(a.b !== undefined && { k: a.b })", "k: ifDefined(a.b)"],
  ["...(typeof x === 'undefined' ? {} : { x })", "x: ifDefined(x)"],
  ["...(a.b != null && { k: a.b as string })", "k: (a.b as string) ?? absent"],
  ["...(x != null ? { k: x } : y != null ? { k: y } : {})", "k: x ?? y ?? absent"],
  ["...(c ? { k: 1 } : x !== undefined ? { k: x } : {})", "k: c ? 1 : ifDefined(x)"],
  ["...(a && { name: a.name })", "name: a ? a.name : absent"],
  ["...(c ? {} : { x })", "x: c ? absent : x"],
  ["...(!c || { x })", "x: !c ? absent : x"],
  ["...((c && { x }) || {})", "x: c ? x : absent"],
  ["...((x || y) && { 0: 1 })", "0: x || y ? 1 : absent"],
  ["...((x = y) && { 'a-b': (x, y) })", "'a-b': (x = y) ? (x, y) : absent"],
  ["...(c && { k: { ...(x && { x }) } })", "k: c ? { x: x || absent } : absent"],
  ["...a, ...(x && { x }), [Symbol.iterator]: y", "...a, x: x || absent, [Symbol.iterator]: y"],
])("%s becomes %s", (before, after) => expect(converted(inLiteral(before))).toBe(inLiteral(after)));

test.each([
  ["...(x !== null && { x })", "repeats"],
  ["...(a() && { k: a() })", "repeats"],
  ["...(a.b || y ? { k: a.b || y } : {})", "repeats"],
  ["...(x.length > 0 && { x })", "repeats"],
  ["...(typeof maybeGlobal !== 'undefined' && { maybeGlobal })", "repeats"],
  ["...(c && { k: x ? 1 : 2 })", "nested"],
  ["...(c && { k: a(x ? 1 : 2) })", "nested"],
  ["...(c ? { k: 1 } : y ? { k: 2 } : {})", "nested"],
  ["...(c && { k: { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7 } })", "long"],
  ["...(c && { k: () => { a(); a(); a(); a(); } })", "long"],
  ["...((a as A).b !== undefined && { k: (a as B).b })", "repeats"],
  ["x: 1, ...(x && { x })", "duplicate"],
  ["[Field.Name]: 'x', ...(x && { x })", "computedSibling"],
  ["...(c && { [x]: 1 })", "computed"],
  ["k: db.user.deleteMany({ where: { ...(x && { x }) } })", "filter"],
])("%s is left: %s", (entries, code) => expect(reasons(inLiteral(entries))).toEqual([code]));

test.each(["key", "children", "v-show"])("the attribute %s is left", (name) => {
  expect(reasons(`<p {...(x && { "${name}": x })} />;`)).toEqual(["specialAttribute"]);
});

describe("a ladder", () => {
  test.each([
    [
      "const o: T = { a }; if (x != null) o.k = x; if (y) o.m = y;",
      "const o: T = { a, k: x ?? absent, m: y || absent };",
    ],
    ["const o = {};\nif (c) {\n  o['a-b'] = 1;\n}\nuse(o);", "const o = { 'a-b': c ? 1 : absent };\nuse(o);"],
    [
      "const o = { a, b };\n\n// why\nif (x) o.x = x; // unit\nif (y) o.y = y;\n",
      "const o = {\n  a,\n  b,\n  // why\n  // unit\n  x: x || absent,\n  y: y || absent,\n};\n",
    ],
    [
      "let o = {\n  a // first\n}\nif (x) { o.x = x }\n[o].map(f)",
      "let o = {\n  a, // first\n  x: x || absent,\n};\n[o].map(f)",
    ],
    [
      "const o = {}; if (x) o.x = x; if (o.x) o.y = 1; if (z) o.z = z;",
      "const o = { x: x || absent }; if (o.x) o.y = 1; if (z) o.z = z;",
    ],
  ])("%j", (before, after) => {
    expect(converted(before)).toBe(after);
    expect(converted(`\r\n${before.replaceAll("\n", "\r\n")}`)).toContain(after.replaceAll("\n", "\r\n"));
  });

  test.each([
    ["const o = { a }; if (x) o.k = o.a;", "reads"],
    ["const o = { a }; if (has()) o.k = 1; function has() { return o.a; }", "reads"],
    ["const o = {}; if (x) o.k = { a, b };", "long"],
    ["const o = { k: 1 }; if (x) o.k = x;", "duplicate"],
    ["const o = { __proto__: p }; if (x) o.k = x;", "prototype"],
    ["const o = {}; if (x) o.k = () => {};", "functionName"],
    ["const o = {};\n// @ts-expect-error\nif (x) o.k = x;", "directive"],
    ["const where = {}; if (x) where.id = x; db.user.deleteMany({ where });", "filter"],
    ["const args = {}; if (x) args.where = { x }; db.user.deleteMany(args);", "filter"],
  ])("%j is left: %s", (text, code) => expect(reasons(text)).toEqual([code]));

  test.each([
    "const o = {}; log(); if (x) o.k = x;",
    "for (const o = {}; ; ) if (x) o.k = x;",
    "var o = {}; if (x) o.k = x;",
    "const o = {}; if (x) o.k = x; else o.j = 1;",
    "const o = {}; if (x) o.__proto__ = x;",
    "const o = {}; if (x) o[k] = x;",
  ])("%j is none", (text) => expect(reasons(text)).toEqual([]));
});

test.each([
  ["f({ A: 'a', ...(b && { B: b }) });", "compact around", "f(compact.truthy({ A: 'a', B: b }));"],
  ["f({ A: '', ...(b && { B: `b ${b}` }) });", "compact around", "f(compact({ A: '', B: b ? `b ${b}` : absent }));"],
  [
    "f({ a, ...(b != null && { b }), ...(c.d != null && { d: c.d }) });",
    "compact spread",
    "f({ a, ...compact({ b, d: c.d }) });",
  ],
  ["const o = { a }; if (b !== undefined) o.b = b;", "compact spread", "const o = { a, ...compact.defined({ b }) };"],
  // `a` may be null, and `compact` would drop it.
  ["f({ a, ...(b && { b }) });", "compact around", "f({ a, ...(b && { b }) });"],
])("%s with the spelling %s", (before, spelling, after) => expect(spelled(before, spelling)).toBe(after));

test("a long key inside another is indented with it", () => {
  const test = `a.${"long".repeat(16)} > 0`;
  expect(converted(`f({\n  ...(c && {\n    k: {\n      ...(${test} && { j: 1 }),\n    },\n  }),\n});`)).toBe(
    `f({\n  k: c\n    ? {\n        j:\n          ${test}\n            ? 1\n            : absent,\n      }\n    : absent,\n});`,
  );
});

test("any subset can be written, and each site is found again in the result", () => {
  const text = "f({\n  ...(c && { k: { ...(x && { x }) } }),\n  ...(y !== undefined && { y }),\n});";
  const { sites, write } = planOf(text);
  expect(sites.map(({ line, column, keys }) => [line, column, keys])).toEqual([
    [2, 3, ["k"]],
    [2, 19, ["x"]],
    [3, 3, ["y"]],
  ]);
  expect(sites.flatMap(({ notes }) => notes.map(({ key, range }) => [key, text.slice(...range)]))).toEqual([
    ["x", "x"],
  ]);
  const placed = ({ text: result, places }) =>
    sites.map((site) => places.get(site) && result.slice(...places.get(site)));
  expect(placed(write())).toEqual(["k: c ? { x: x || absent } : absent", "x: x || absent", "y: ifDefined(y)"]);
  const last = write(new Map([[sites[2], 0]]));
  expect(placed(last)).toEqual([undefined, undefined, "y: ifDefined(y)"]);
  expect(last.text).toContain(`import { ifDefined } from ${FROM};`);
  expect(write(new Map()).text).toBe(text);
});

describe("a directive", () => {
  const under = (comment, key) => `f({\n  ${comment}\n  ...(c && { ${key}: 1 }),\n});`;

  test.each(["// @ts-expect-error", "// eslint-disable-next-line x", "/* @ts-ignore */\n\n  // why"])(
    "%j still covers its key, or the spread is left",
    (comment) => {
      expect(converted(under(comment, "k"))).toBe(`f({\n  ${comment}\n  k: c ? 1 : absent,\n});`);
      expect(reasons(under(comment, "k".repeat(62)))).toEqual(["directive"]);
    },
  );
});

describe("the import", () => {
  const USE = "f({ ...(x && { x }) });";
  const IMPORT = `import { absent } from ${FROM};`;
  const inComponent = (text, name) =>
    planOf(text, name, { scripts: scriptsOf(text, `${__dirname}/${name}`) }).write().text;

  test("goes inside the script of a Svelte file, whatever stands before that", () => {
    const page = (script) =>
      `<!-- é -->\n<p a={{ ...(x && { x }) }}>it's</p>\n<script lang="ts">\n  ${script}\n</script>`;
    expect(inComponent(page(USE), "a.svelte")).toBe(page(`${IMPORT}\n\n  f({ x: x || absent });`));
  });

  test("is written once for the two scripts of a Vue file", () => {
    const text = inComponent(`<script>\n${USE}\n</script>\n<script setup>\n${USE}\n</script>`, "a.vue");
    expect([text.split(IMPORT).length - 1, text.split("x || absent").length - 1]).toEqual([1, 2]);
  });

  test("takes another name where the template has one that is the same", () => {
    expect(inComponent(`<script setup>\n${USE}\n</script><template>{{ absent }}</template>`, "a.vue")).toContain(
      "x || _absent",
    );
  });

  test("stays below a copyright notice, and above a function's comment that holds the word", () => {
    const [notice, own] = ["/** Copyright 2020 Acme */\n", "/** Gives the copyright line. */\n"];
    expect(planOf(`${notice}${own}function g() { ${USE} }`).write().text).toContain(
      `${notice}${IMPORT}\n\n${own}function`,
    );
  });

  test("is a require only where the file is CommonJS", () => {
    const first = (name, packageType) => planOf(`exports.a = ${USE}`, name, { packageType }).write().text.split(" ")[0];
    expect([first("a.js"), first("a.js", "module"), first("a.cjs", "module")]).toEqual(["const", "import", "const"]);
  });
});

test("a file that does not parse gives its place", () => {
  expect(() => parse("let a;\nf({ b c });", "a.ts")).toThrow(
    expect.objectContaining({ constructor: ParseError, line: 2, column: 7 }),
  );
});

test.each([
  'const r = { a: 1 }; if (x) r.k = eval("r.a");',
  'const r = { a: 1 }; if ((eval)("r.a")) r.k = x;',
  'const read = () => eval("r.a"); const r = { a: 1 }; if (x) r.k = read();',
  "const r = { a: 1 }; if (x) r.k = read(); function read() { with (o) return r.a; }",
  'f({ ...(x && { k: eval("var y") }) });',
  "with (o) f({ ...(x && { x }) });",
])("%s is left, since its names are settled only as it runs", (code) =>
  expect(planOf(code, "app.cjs").sites.map(({ left }) => left?.code)).toEqual(["dynamic"]),
);

test.each([
  ["// @generated", "generated"],
  ["#!/usr/bin/env node\n// Code generated by protoc. DO NOT EDIT.", "generated"],
  ['"use strict";\n/* eslint-disable */\n/**\n * This file was automatically generated.\n */', "generated"],
  ['import "a";\n// Autogenerated by a script', "generated"],
  ["/** Sends the auto-generated id. */", undefined],
  ["f();\n// Do not edit this list.", undefined],
])("under the header %j, a site is %s", (header, code) =>
  expect(reasons(`${header}\n${inLiteral("...(x && { x })")}`)).toEqual([code]),
);

test("a component may say in its markup that it is generated", () => {
  const text = `<!-- @generated -->\n<script setup>\n${inLiteral("...(x && { x })")}\n</script>\n`;
  const { sites } = planOf(text, "a.vue", { scripts: scriptsOf(text, `${__dirname}/a.vue`) });
  expect(sites.map(({ left }) => left.code)).toEqual(["generated"]);
});

test.each([
  ["@ai/react ai next/navigation § react sonner @/lib ./a"],
  ["node:fs path zlib express § zod"],
  ["§ svelte $lib/a"],
  ["react ai zod § ./a"],
  ["ai § zod type:a"],
  ["node:fs § ./a"],
])("the import takes its place in %s", (order) => {
  const lines = order.split(" ").map((name, index) => {
    if (name === "§") return `import { absent } from ${FROM};\n`;
    return name.startsWith("type:") ? `import type T from "${name.slice(5)}";\n` : `import a${index} from "${name}";\n`;
  });
  const source = lines.filter((line) => !line.includes(FROM)).join("") + inLiteral("...(x && { x })");
  expect(planOf(source).write().text).toBe(lines.join("") + inLiteral("x: x || absent"));
});
