// A fix never changes what a program does: generated spreads run before the fix, and after it and the build.
import vm from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fix, FROM, need } from "./support";

const { transform } = need("partial-call/transform");
const { transformSync } = need("esbuild");

/** `a` and `b` are variables. Reading `o.a`, `o.b` or the global `g`, and calling `t`, is logged and gives the next value. */
const operand = fc.constantFrom("a", "a", "b", "o.a", "o.b", "o?.a", "g", "t()", "(a = t())");
const TESTS = [
  "§",
  "§",
  "!§",
  "!!§",
  "§ != null",
  "§ == null",
  "§ !== undefined",
  "§ === undefined",
  "§ !== null",
  "null != §",
  "§ !== null && § !== undefined",
  "§ === void 0 || § === null",
  "§ !== null || § !== undefined",
  "typeof § === 'string'",
  "b && §",
  "§ || t()",
  "§ ?? b",
  "b ? § : a",
];
const VALUES = [
  "§",
  "§",
  "§",
  "b",
  "t()",
  "null",
  "undefined",
  "(t(), §)",
  "{ inner: § }",
  "{ ...(§ && { inner: § }) }",
  "[§]",
  "() => 1",
  "class {}",
  "`${typeof §}\n  `",
  "§ ? b : 1",
  "this.a",
  "arguments.length",
];
const KEYS = [
  "k",
  "k",
  "j",
  "i",
  "h",
  "'k'",
  "1",
  "'x-y'",
  "['k']",
  "[K]",
  "[t('key')]",
  "__proto__",
  "['__proto__']",
  "toString",
  "key",
  "ref",
  "children",
];
const FORMS = [
  "(C) && L",
  "(C) && L",
  "(C) ? L : E",
  "(C) ? E : L",
  "(C) ? E : L",
  "((C) && L) || E",
  "((C) && L) ?? E",
  "(C) || L",
  "(C) ? L : b ? L : E",
  "b && ((C) ? E : L)",
];
const gap = fc.constantFrom("", "", "", " /* note */ ", " // note\n  ", "\n    ");

const spread = fc
  .record({
    operand,
    test: fc.constantFrom(...TESTS),
    value: fc.constantFrom(...VALUES),
    key: fc.constantFrom(...KEYS),
    member: fc.constantFrom("Y: V", "Y: V", "Y: V", "Y: V", "Y: V", "Y: V", "a", "get Y() { return t(); }", "Y() {}"),
    empty: fc.constantFrom("{}", "null", "undefined", "void 0", "false", "''", "[]", "'ab'", "o.b"),
    form: fc.constantFrom(...FORMS),
    gaps: fc.tuple(gap, gap, gap),
  })
  .map(({ operand: name, test: condition, value, key, member, empty, form, gaps }) => {
    const literal = `{${gaps[0]} ${member.replace(/[YV]/g, (part) => (part === "Y" ? key : gaps[1] + value))} ${gaps[2]}}`;
    return `...(${form.replace(/[CLE]/g, (part) => ({ C: condition, L: literal, E: empty })[part]).replaceAll("§", name)})`;
  });

const property = fc.oneof(
  { arbitrary: spread, weight: 3 },
  fc.constantFrom(
    "k: t()",
    "z: t()",
    "...rest",
    "get j() { return 1; }",
    "set i(v) { t('set'); }",
    "__proto__: base",
    "2: b",
  ),
);
const attribute = fc.oneof(
  { arbitrary: spread.map((text) => `{${text}}`), weight: 3 },
  fc.constantFrom("k={t()}", "z='1'", "{...rest}", "key={t()}", "ref={b}"),
);
const object = fc
  .array(property, { minLength: 1, maxLength: 4 })
  .filter((list) => list.filter((it) => it.startsWith("__proto__")).length < 2)
  .map((list) => `{\n  ${list.join(",\n  ")}\n}`);
const element = fc.array(attribute, { minLength: 1, maxLength: 4 }).map((list) => `<p\n  ${list.join("\n  ")}\n/>`);
const inside = (literal, ...contexts) =>
  fc.tuple(literal, fc.constantFrom(...contexts)).map(([text, context]) => context.replace("§", () => text));
const expression = fc.oneof(
  {
    arbitrary: inside(
      object,
      "§",
      "§",
      "§",
      "§",
      "compact(§)",
      "compact.truthy({ in: § })",
      "compact({ ...§ })",
      "partialCall(list(§))",
      "partial(list, §)()",
      "list(when(b, §))",
      "((absent) => [absent, §])(1)",
    ),
    weight: 3,
  },
  inside(element, "§", "§", "partialCall(§)"),
);

const POOL = [undefined, null, 0, "", false, Number.NaN, 0n, "text", 1, true, { own: 1 }];

/** Keys in order, with the prototype, each property's kind and each function's name. */
function describeValue(value) {
  if (typeof value === "function") return `function ${value.name}`;
  if (typeof value !== "object" || value === null) return value;
  const properties = Object.entries(Object.getOwnPropertyDescriptors(value)).map(([key, it]) => [
    key,
    "value" in it ? describeValue(it.value) : "accessor",
  ]);
  return [Object.keys(Object.getPrototypeOf(value) ?? { none: 1 }), properties];
}

/** What the program gives and logs, for each pair of arguments. */
function observe(source, output) {
  const { code } = transformSync(transform(source, "app.jsx", { output }).code, {
    loader: "jsx",
    jsxFactory: "h",
    format: "cjs",
  });
  let log;
  let turn;
  const t = (label = "t") => (log.push(label), label === "key" ? "k" : POOL[(turn += 3) % POOL.length]);
  const o = {
    get a() {
      return t("o.a");
    },
    get b() {
      return t("o.b");
    },
  };
  const module = {};
  const scope = {
    module,
    t,
    o,
    list: (...args) => args,
    rest: { k: "rest", j: null },
    base: {
      set h(_) {
        t("inherited");
      },
    },
  };
  // As React does, this takes `key` apart, so its place among the props does not count.
  scope.h = (_, props) => {
    const { key, ...others } = props ?? {};
    return [key, others];
  };
  vm.runInNewContext(code, Object.defineProperty(scope, "g", { get: () => log && t("g") }));
  return POOL.flatMap((a, first) =>
    [null, "", "b"].map((b, second) => {
      [log, turn] = [[], first + second];
      return [describeValue(module.exports.run.call({ a }, a, b)), log];
    }),
  );
}

const commentsIn = (text) => text.match(/note/g)?.length;

test("values, key order, prototypes, names, effects and comments stay", () => {
  const numRuns = Number(process.env.LINT_RUNS ?? 600);
  let changed = 0;
  const check = fc.property(expression, (code) => {
    const before = `import { compact, partial, partialCall, when } from ${FROM};\nexport function run(a, b) {\n  const K = "j";\n  return (${code});\n}\n`;
    const { output: after, messages } = fix(before, { file: "src/app.jsx" });
    expect(messages.filter(({ ruleId }) => ruleId !== "partial-call/prefer-absent")).toEqual([]);
    if (after === before) return;
    changed++;
    expect(commentsIn(after)).toBe(commentsIn(before));
    for (const output of ["spread", "assign"]) expect(observe(after, output), after).toEqual(observe(before, output));
  });
  fc.assert(check, { numRuns, seed: Number(process.env.LINT_SEED ?? 1) });
  expect(changed).toBeGreaterThan(numRuns / 4);
});
