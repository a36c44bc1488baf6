// Converting never changes what a program does: generated spreads and ladders run before, and after it and the build.
import vm from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, planConvert } from "../../rewrite";
import { fix, FROM, need } from "../eslint/support";

const { transform } = need("partial-call/transform");
const { transformSync } = need("esbuild");

/** `a` and `b` are variables. Reading `o.a`, `o.b` or the global `g` is logged. Calling `t` is too, and changes those. */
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
  "typeof § !== 'undefined'",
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

/** Literals whose other values are sure to be there, as with headers, so that `compact` can stand around them. */
const simpleSpread = fc
  .tuple(operand, fc.constantFrom(...TESTS.slice(0, 10)), fc.constantFrom("§", "§", "§", "`x${typeof §}`", "0", "null"))
  .map(([name, condition, value]) => `...((${condition}) && { KEY: ${value} })`.replaceAll("§", name));
const headers = fc
  .array(fc.oneof({ arbitrary: simpleSpread, weight: 3 }, fc.constantFrom("KEY: 'x'", "KEY: ''", "KEY: null")), {
    minLength: 1,
    maxLength: 4,
  })
  .map((list) => `{ ${list.map((entry, index) => entry.replace("KEY", `k${index}`)).join(", ")} }`);

const rung = fc
  .tuple(
    operand,
    fc.constantFrom(...TESTS, ...TESTS.slice(0, 10), "built.k", "peek()", "t(), §"),
    fc.constantFrom(...VALUES, "§", "§", "§", "§", "§", "built.z", "peek()"),
    fc.constantFrom(".k", ".j", ".i", ".h", ".m", ".n", ".p", "['x-y']", "[1]", ".__proto__", "[K]", ".toString"),
    fc.constantFrom("S;", "S;", "{ S }", "{\n// note\nS; // note\n}", "S // note", "S; else t();", "{ S; t(); }"),
  )
  .map(([name, condition, value, key, body]) =>
    `if (${condition}) ${body.replace("S", () => `built${key} = ${value}`)}`.replaceAll("§", name),
  );
const ladder = fc
  .tuple(
    fc.constantFrom("const", "const", "let", "var"),
    fc.oneof(object, headers, fc.constantFrom("{}", "{ z: 1 }", "{ ...rest, }", "{\n z: t() // note\n}")),
    fc.constantFrom(";", "", "; // note"),
    fc.array(rung, { minLength: 1, maxLength: 4 }),
    fc.constantFrom("", "", ";[1].map(() => t());", "t();"),
  )
  .map(([kind, literal, end, rungs, after]) => {
    const text = `${kind} built = ${literal}${end}\n${rungs.join("\n")}\n${after}\nreturn built;`;
    return text.includes("peek") ? `${text}\nfunction peek() { return built.z; }` : text;
  });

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
  // Adjacent reads of one path may become one read.
  const read = (path) => {
    if (log.at(-1) !== path) log.push(path);
    return POOL[(turn + path.charCodeAt(path.length - 1)) % POOL.length];
  };
  const o = {
    get a() {
      return read("o.a");
    },
    get b() {
      return read("o.b");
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
  vm.runInNewContext(code, Object.defineProperty(scope, "g", { get: () => log && read("g") }));
  return POOL.flatMap((a, first) =>
    [null, "", "b"].map((b, second) => {
      [log, turn] = [[], first + second];
      return [describeValue(module.exports.run.call({ a }, a, b)), log];
    }),
  );
}

const commentsIn = (text) => text.match(/note/g)?.length;

const numRuns = Number(process.env.REWRITE_RUNS ?? 250);
const seed = Number(process.env.REWRITE_SEED ?? 1);
const programOf = (body) =>
  `import { compact, partial, partialCall, when } from ${FROM};\nexport function run(a, b) {\n  const K = "j";\n  ${body}\n}\n`;
const returned = (arbitrary) => arbitrary.map((code) => `return (${code});`);
const planOf = (text) => planConvert(parse(text, "app.jsx"));

test.each([
  ["spreads", returned(expression), ["absent", "compact spread"]],
  ["headers", returned(headers), ["absent", "compact around", "compact spread"]],
  ["ladders", ladder, ["absent", "compact around", "compact spread"]],
])(
  "%s keep their values, key order, prototypes, names, effects and comments, in any mix of spellings",
  (_, bodies, spellings) => {
    const used = new Set();
    let changed = 0;
    const check = fc.property(bodies, fc.infiniteStream(fc.nat(3)), (body, picks) => {
      const before = programOf(body);
      const { sites, write } = planOf(before);
      const { text: all } = write();
      if (all === before) return;
      changed++;
      expect(planOf(all).write().text).toBe(all);
      // An index past the last spelling leaves the site as it is.
      const mixed = new Map(sites.map((site) => [site, picks.next().value % (site.spellings.length + 1)]));
      for (const [site, index] of mixed) used.add(site.spellings[index]);
      const expected = observe(before, "spread");
      for (const [after, output] of [
        [all, "assign"],
        [write(mixed).text, "spread"],
      ]) {
        expect(commentsIn(after)).toBe(commentsIn(before));
        expect(observe(after, output), after).toEqual(expected);
      }
    });
    fc.assert(check, { numRuns, seed });
    expect(changed).toBeGreaterThan(numRuns / 8);
    expect([...used]).toEqual(expect.arrayContaining(spellings));
  },
  600_000,
);

test("eslint --fix writes what the command writes", () => {
  const check = fc.property(returned(expression), (body) => {
    const before = programOf(body);
    expect(fix(before, { file: "src/app.jsx", rule: "prefer-absent" }).output).toBe(planOf(before).write().text);
  });
  fc.assert(check, { numRuns: Math.ceil(numRuns / 2), seed });
}, 600_000);
