// No file can crash a rule.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, FROM, IMPORT_ALL, lint, need, plugin, ROOT } from "./support";

const { subjectOf } = need("./dist/checks/check");
const { destinationsOf } = need("./dist/checks/destinations");
const { demandsOf } = need("./dist/checks/destinations/demands");
const { fileOf } = need("./dist/eslint/read/file");
const { typesOf } = need("./dist/eslint/read/types");

/** The rules catch whatever the checker throws, which would hide a fault of ours. This one asks about every key, and catches nothing. */
function followEveryKey(kinds) {
  const create = (context) => {
    const typing = subjectOf(fileOf(context), { openTypes: () => typesOf(context.sourceCode) });
    return {
      "ObjectExpression > *, JSXOpeningElement > JSXAttribute, JSXSpreadAttribute"(entry) {
        for (const place of destinationsOf(typing, entry, entry.key?.name ?? "k")) {
          kinds.add(place.kind);
          if (place.type) demandsOf(typing.types, place, place.type, "matched");
        }
      },
    };
  };
  const { bugs } = plugin.configs;
  return {
    plugins: { ...bugs.plugins, test: { rules: { follow: { create } } } },
    rules: { ...bugs.rules, "test/follow": "error" },
  };
}

const LITERALS = [
  "{ a: 1, ...(c && { k: 1 }) }",
  "{ where: { id: c?.id, k: c ?? absent, j: ifDefined(c) } }",
  "compact({ ...(c ? { [c]: 1, 0: 1, 1n: 1, '': 1, __proto__: null, get k() { return this; }, async *m() {} } : [,]) })",
];

/** Places for a literal, `§`. Many make no sense, and some do not compile. */
const PLACES = `
  §; void §; typeof §; delete (§).k; (§)(); new (§)(); (§)\`\`; \`\${§}\`; tag\`\${§}\`; (§)?.[0]?.(); c[§]; (§, §); § + §; 'k' in §; § in c;
  import(§); import('a', §); throw §;
  for (const k in §); for (c of [§]); for (const [a = §, , ...b] of [[§]]); for await (const { k } of [§]); for (let v = §; v; v = v); while (§) break; do break; while (§);
  switch (§) { case §: } try {} catch ({ k = § }) {} label: §;
  const { [§]: a = §, ...rest } = §; [c = §, ...c] = [§]; ({ k: c = § } = §); c ??= §; c.a.b ||= §; using u = §;
  var v = §; var v = §; let w; w = [w, §]; w = { w }; const list = []; list[0] = §; list.push(list, ...list, §);
  const self = { self: () => self, in: § }; self.self().self().in; function loop() { return [loop(), §]; } loop()[0][0];
  function* g() { yield §; yield* [§]; return §; } async function* h(): AsyncGenerator<{}> { yield §; return §; }
  function over(a: 1): void; function over(a: {}): void; function over(a) { return §; } over(§); over(...[§], §); over();
  const named = function inner(inner = §) { return c ? inner : §; }; named()(); (() => () => () => () => () => §)()()()()();
  class A<T = typeof v> extends (§) { static s = §; #p = §; [§] = §; accessor a = §; 'q' = §; static { §; } get g() { return §; } set g(v) {} constructor(private x = §) { super(§); return §; } m() { return #p in this ? this.#p : this['q']; } }
  const B = class extends Map<string, {}> implements Missing { m() { return super.set('a', §); } }; @decorate(§) class D { @decorate(§) m(@decorate(§) p) {} }
  enum E { a = § } abstract class F { abstract a; b = §; declare c; }
  § as never; § as const as any; § satisfies unknown as Missing; (§)!!; same<any>(§); same(§)<1>; same(same)(§); new Proxy(§, §); Object.assign(§, ...[§]);
  type Deep<T> = { a: Deep<[T]> } | (() => Deep<T[]>) | Promise<Deep<T>>; const deep: Deep<1> = { a: { a: § } }; type Loop = Loop; const loop: Loop = §;
  [§].map(); [§].map(...c); [§].filter(c); [§].map(({ k, ...r }, ...more) => r); [§].map; [§][0]; Promise.resolve(§).then((v = §) => v).catch(c);
  <a.b {...§} c={§} d:e={§} f=<g {...§} />>{§}{...[§]}</a.b>; <>{§}</>; <this {...§} />; <x:y {...§} />; <Missing<1> {...§} />;
  partialCall(); partialCall(§); partialCall(...c, §); partial(§, §); partial.new(c, §); compact(); when(§); keep(§, §); named(§); lazy(§); ifDefined(); ifDefined(...[§]); [ifDefined, absent];
  db.user.deleteMany(§); db.user.deleteMany(...[§]); db.user.findFirst({ where: [, §] }); db.delete().where(); db[c](§); db?.update?.(§, §);`
  .trim()
  .split("\n");

const PRELUDE = `${IMPORT_ALL} import { ifDefined } from ${FROM};\nlet c: any; declare function same<T>(value: T): T;`;
const odd = (literal) =>
  `${PRELUDE}\n${PLACES.map((place) => `async () => { ${place} };`).join("\n")}
  namespace N { export const n = §; } export default function () { return §; } export const { k } = §;`.replaceAll(
    "§",
    `(${literal})`,
  );

describe("with types", () => {
  const project = createProject();

  test("odd syntax", () => {
    const kinds = new Set();
    for (const literal of LITERALS) lint(odd(literal), { ...project.settings, config: followEveryKey(kinds) });
    expect([...kinds].sort()).toEqual([
      "bound",
      "cast",
      "export",
      "read",
      "rival",
      "spread",
      "target",
      "unknown",
      "unreadable",
    ]);
  });

  test("it follows deep code, and gives up on a trail that is too long", () => {
    const start = "declare const c: boolean; export declare function start(job: { a?: 1; owner?: 1 }): void;";
    const countIn = (code) => lint(`${start} ${code}`, { rule: "no-hidden-key", ...project.settings }).length;
    const chain = (length) =>
      `const v0 = { ...(c && { ownr: 1 }) }; ${Array.from({ length }, (_, at) => `const v${at + 1} = v${at};`).join("")} start(v${length});`;
    expect(countIn(`start(${"{ ...(c && ".repeat(12)}{ ownr: 1 }${") }".repeat(12)});`)).toBe(1);
    expect([countIn(chain(200)), countIn(chain(2000))]).toEqual([1, 0]);
  });

  test("the sources of a published package", () => {
    const real = createProject();
    fs.cpSync(path.join(ROOT, "node_modules/@tanstack/query-core/src"), path.join(real.folder, "src"), {
      recursive: true,
    });
    const kinds = new Set();
    const messages = fs
      .readdirSync(path.join(real.folder, "src"))
      .filter((file) => file.endsWith(".ts"))
      .flatMap((file) =>
        lint(real.read(`src/${file}`), { ...real.settings, file: `src/${file}`, config: followEveryKey(kinds) }),
      );
    expect(kinds).toContain("target");
    expect(
      messages.filter(({ ruleId }) => ruleId.startsWith("partial-call/") && !ruleId.endsWith("prefer-absent")),
    ).toEqual([]);
  });
});

test.each([
  ["app.tsx", odd(LITERALS[1])],
  ["empty.js", ""],
  ["sloppy.cjs", "with ({ ...(a && { a }) }) db.deleteMany({ a: a?.b }); return { ...(arguments && { arguments }) };"],
  ["windows.js", "\uFEFF#!/usr/bin/env node\r\nf({\r\n...(a && { '\\ud800': a }),\u2028...(b && { 𠮷: b })\r\n});"],
])("without types, %s gets no report from a rule that needs them", (file, source) => {
  const rules = lint(source, { file, config: plugin.configs.bugs }).map(({ ruleId }) => ruleId);
  expect(rules.filter((id) => /hidden|unsafe/.test(id))).toEqual([]);
});
