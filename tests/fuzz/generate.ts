// Builds the tree of a valid program. A scope `s` holds the choices, the depth left, and what may be used here.
import { chooser } from "./choices";
import { INNER_SCOPES, PORTABLE } from "./contexts";
import { call, partial, superCall } from "./generate-calls";
import { array, element, object } from "./generate-literals";
import { arithmetic } from "./generate-operators";
import { SIGNALS, VARIABLES } from "./world";

export const constant = (text, value) => ({ type: "constant", text, value });

const LITERALS = [
  ["1", 1],
  ["null", null],
  ["void 0", undefined],
  ["0", 0],
  ["-0", -0],
  ["-1", -1],
  ["0n", 0n],
  ["NaN", NaN],
  ['""', ""],
  ['"s"', "s"],
  ["``", ""],
  ['`${""}`', ""],
  ["false", false],
  ["true", true],
  ["!1", false],
  ["1 - 1", 0],
  ["+[]", 0],
  ['"é😀"', "é😀"],
  ["`a\nb`", "a\nb"],
].map(([text, value]) => constant(text, value));

/** Declared at the top of each file. */
export const CONSTANTS = [
  constant("nothing", null),
  constant("zero", 0),
  constant("__proto__", null),
  constant("known", function known() {}),
];

const FIXED_NAMES = [...CONSTANTS, ...Object.entries(SIGNALS).map(([name, value]) => constant(name, value))];

/** For the variable of a `partial`. */
const OWN_NAMES = ["bound", "Größe", "_rest", "_g", "toString", "__proto__"];

const OPERATORS = ["$ ?? $", "$ || $", "$ && $", "$ ? $ : $", "($, $)", "$ === $", "!$", "void $", "typeof $"];
/** Types that end in each kind of token, since what follows one may be taken for more of it. */
const TYPES = [
  "any",
  "any",
  "Array<any>",
  "Map<string, Set<1>>",
  "any[]",
  "typeof absent",
  "{ a?: 1 }",
  "() => void",
  "1 | undefined",
  "1 extends 2 ? 3 : 4",
];
const FUNCTIONS = ["() => {}", "function () {}", "class {}", "(): void => {}", "<T,>() => {}", "unused => {}"];

/** A plain program has no name that an engine might pick, and no function of the file as a value. */
const isAllowed = ({ isPlain }, name) => !isPlain || !/^_[a-z]|^known$/.test(name);

const fitting = (places, syntax) => (syntax === "tsx" ? places : places.filter(({ jsx }) => !jsx));

/** `syntax` is "tsx" or "ts". `plant` may put another node in place of any expression. */
export function generate(choices, syntax = "tsx", contexts = PORTABLE, plant?) {
  const choose = chooser(choices);
  const context = choose.pick(fitting(contexts, syntax));
  const name = context.initialiser && choose.pick(OWN_NAMES.filter((each) => isAllowed(context, each)));
  const used = new Set();
  let ids = 0;
  const constants = [
    ...FIXED_NAMES.filter(({ text }) => text !== name && isAllowed(context, text)),
    ...(context.constants ?? [constant("undefined", undefined)]),
  ];
  const s = { ...context, ...choose, constants, syntax, plant, used, depth: 2, nextId: () => ++ids };
  const root = context.superCall ? superCall(s) : name ? maybeWrap(s, partial(s)) : macro(s);
  const parameters = context.text.includes("PARAMS")
    ? ["x", ...[...used].filter((each) => each !== "x" && choose.chance(60))]
    : [];
  return { choices, contexts, context, name, root, parameters };
}

export const deeper = (s, changes = {}) => ({ ...s, depth: s.depth - 1, ...changes });
export const effect = (s, kind) => ({ type: "effect", kind, id: s.nextId() });
/** Babel prints `<any>(a - b)` without its parentheses, but keeps those before a `!`. */
export const wrapper = (s) =>
  s.oneOf(
    [2, () => s.pick(["($)", "$!"])],
    [3, () => s.pick(["($ as T)", "$ as T", "($ satisfies T)", "$ satisfies T"]).replace("T", s.pick(TYPES))],
    [s.syntax === "ts" && 2, () => s.pick(["(<any>$!)", "<any>$!"])],
  );
export const maybeWrap = (s, inner) => (s.chance(8) ? { type: "wrap", text: wrapper(s), inner } : inner);

/** How the name of a macro is written. */
export const spelling = (s) => (s.chance(8) ? s.pick(["$<any>", "($)", "($)", "($ as any)", "$!"]) : "$");

export function variable(s, kind) {
  const name = s.pick(VARIABLES[kind].filter((each) => isAllowed(s, each)));
  s.used.add(name);
  return { type: "variable", name };
}

export function assignment(s) {
  const name = s.pick(s.used.size > 0 ? [...s.used] : ["x"]);
  return {
    type: "assign",
    name,
    value: effect(
      s,
      Object.keys(VARIABLES).find((kind) => VARIABLES[kind].includes(name)),
    ),
  };
}

export const identifier = (s) => s.oneOf([3, () => variable(s, "value")], [1, () => s.pick(s.constants)]);

/** An expression whose value is of the given kind. */
export function source(s, kind) {
  return s.oneOf(
    [kind in VARIABLES && 5, () => variable(s, kind)],
    [5, () => effect(s, kind)],
    [1, () => ({ type: "operator", text: "($, $)", operands: [expression(deeper(s)), effect(s, kind)] })],
  );
}

/** `named` is the policy that a macro has when none is written. */
export function policy(s, fallback?) {
  const test = () => (s.chance(15) ? { type: "member", owner: source(s, "holder"), name: "test" } : source(s, "test"));
  return s.oneOf(
    [4, () => ({ name: fallback, implied: true })],
    [3, () => ({ name: s.pick(["defined", "truthy", "nonNull"]) })],
    [3, () => ({ name: "unless", test: test() })],
  );
}

/** An expression that a macro or a marker may have to rewrite. */
export function macro(s) {
  const tagged = { ...s, inJudgedSpread: false };
  return s.oneOf(
    [5, () => object(tagged, { policy: policy(s, "nonNull") })],
    [7, () => call(tagged, policy(s, "nonNull"))],
    [2, () => array(tagged, policy(s, "nonNull"))],
    [
      6,
      () => ({
        type: "later",
        made: partial(tagged),
        afterwards: s.readOnly ? [] : s.several(0, 2, () => assignment(s)),
      }),
    ],
    [s.syntax === "tsx" && 3, () => element(tagged, policy(s, "nonNull"))],
    [3, () => untagged(s)],
  );
}

function untagged(s) {
  return s.oneOf(
    [2, () => call(s)],
    [2, () => object(s, {})],
    [2, () => array(s)],
    [s.syntax === "tsx" && 1, () => element(s)],
  );
}

function operator(s) {
  if (s.chance(8)) return { type: "operator", text: "$ in $", operands: [source(s, "key"), source(s, "holder")] };
  const text = s.pick(OPERATORS);
  return { type: "operator", text, operands: text.match(/\$/g).map(() => expression(deeper(s))) };
}

function innerScope(s) {
  const { text, ...limits } = s.pick(fitting(INNER_SCOPES, s.syntax));
  return { type: "scope", text, inner: macro(deeper(s, { ...limits, suspend: undefined })) };
}

function member(s) {
  return s.oneOf(
    [2, () => ({ type: "member", owner: source(s, "holder"), name: "x" })],
    [2, () => ({ type: "member", owner: source(s, "maybe"), name: "x", optional: true })],
    [
      s.depth > 0 && 1,
      () => ({
        type: "member",
        owner: call(deeper(s, { inJudgedSpread: false }), policy(s, "nonNull")),
        name: "length",
      }),
    ],
    [
      s.depth > 0 && s.syntax === "tsx" && 1,
      () => ({ type: "member", owner: element(deeper(s, { inJudgedSpread: false }), policy(s, "nonNull")), name: "x" }),
    ],
  );
}

/** Any value. It is never a bare object literal, because one of those means more in some places. */
export function expression(s) {
  const planted = s.plant?.(s);
  if (planted) return planted;
  const nests = s.depth > 0;
  const node = s.oneOf(
    [8, () => identifier(s)],
    [10, () => effect(s, "value")],
    [4, () => s.pick(LITERALS)],
    [2, () => member(s)],
    [!s.readOnly && 3, () => assignment(s)],
    [2, () => ({ type: "function", text: s.pick(FUNCTIONS) })],
    [1, () => ({ type: "wrap", text: s.pick(["($<any>)", "$<any>"]), inner: variable(s, "value") })],
    [s.depth >= 0 && 3, () => arithmetic(s)],
    [
      s.self && 2,
      () =>
        s.chance(30)
          ? { type: "this" }
          : { type: "member", owner: { type: s.parent && s.chance(50) ? "super" : "this" }, name: "x" },
    ],
    [s.arguments && 1, () => ({ type: "argument" })],
    [s.newTarget && 3, () => constant("typeof new.target", "function")],
    [s.suspend && s.depth >= 0 && 8, () => ({ type: s.suspend, operand: expression(deeper(s)) })],
    [nests && 2, () => operator(s)],
    [nests && 2, () => innerScope(s)],
    [nests && 4, () => macro(deeper(s))],
  );
  return maybeWrap(
    s,
    node.type === "object" && !node.policy ? { type: "operator", text: "($, $)", operands: [LITERALS[0], node] } : node,
  );
}
