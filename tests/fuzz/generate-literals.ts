// Lists, object literals and JSX elements, with their markers.
// A `host` says what holds them: `policy`, `isArgument`, `isPlainArray`, and inside `partial`, `lazy` and `placeholder`.
import { constant, deeper, expression, identifier, maybeWrap, source, spelling, wrapper } from "./generate";
import { nearlyTypeArguments } from "./generate-operators";
import { Base } from "./world";

const KEYS = [
  ["a", "a"],
  ["b", "b"],
  ["c", "c"],
  ["z", "z"],
  ['"a-b"', "a-b"],
  ["1", 1],
  ["1e3", 1000],
  ["ключ", "ключ"],
  ["toString", "toString"],
  ['["__proto__"]', "__proto__"],
];

const mayKeep = (s) => !s.inJudgedSpread;

/** `inner(s, host)` makes what the marker wraps. */
function markers(s, host, inner) {
  const next = { ...s, markers: (s.markers ?? 0) + 1 };
  const within = { ...host, placeholder: undefined };
  const room = next.markers <= 3;
  const marker = (type, rest) => maybeWrap(s, { type, spelling: spelling(s), ...rest });
  return [
    [room && 4, () => marker("when", { condition: expression(deeper(s)), inner: inner(next, within) })],
    [room && mayKeep(s) && 2, () => marker("keep", { inner: inner(next, { ...within, policy: undefined }) })],
    [
      host.lazy && 3,
      () =>
        marker("lazy", { inner: inner({ ...next, readOnly: true, suspend: undefined }, { ...within, lazy: false }) }),
    ],
  ];
}

/** `absent` or `ifDefined`, alone or as an outcome of `?:`, `??` and `||`. */
function mayBeAbsent(s, host, room = 3) {
  const inner = () => mayBeAbsent(s, host, room - 1);
  const operand = () => expression(room > 2 ? s : deeper(s));
  const value = () => s.oneOf([6, operand], [!host.noLiteral && s.depth > 0 && 1, () => object(deeper(s), {})]);
  const other = () => s.oneOf([7, value], [1, inner]);
  const choice = (text, ...operands) => ({ type: "choice", text, operands, isTerse: s.chance(70) });
  const node = s.oneOf(
    [room > 2 ? 1 : 18, () => ({ type: "absent", name: s.chance(10) ? "omitted" : "absent" })],
    [room > 2 ? 3 : 5, () => ({ type: "ifDefined", spelling: spelling(s), inner: value() })],
    [room > 0 && 3, () => choice("$ ?? $", operand(), inner())],
    [room > 0 && 2, () => choice("$ || $", operand(), inner())],
    [room > 0 && 3, () => choice("$ ? $ : $", operand(), other(), inner())],
    [room > 0 && 2, () => choice("$ ? $ : $", operand(), inner(), other())],
  );
  return maybeWrap(s, node);
}

/** What stands as an argument, an element or the value of a key. */
export function slot(s, host) {
  const literal = () => maybeWrap(s, host.isArgument ? object({ ...s, markers: 0 }, host) : object(deeper(s), {}));
  return s.oneOf(
    [12, () => expression(s)],
    [!host.isPlainArray && 4, () => mayBeAbsent(s, host)],
    [!host.noLiteral && s.depth > 0 && (host.isArgument ? 6 : 1), literal],
    [host.placeholder?.available() && 8, () => maybeWrap(s, host.placeholder.take())],
    ...markers(s, host, slot),
  );
}

const operandScope = (s, host) => (host.policy?.name ? { ...s, inJudgedSpread: true } : s);

function listOperand(s, host) {
  const operand = deeper(operandScope(s, host));
  return s.oneOf(
    [6, () => maybeWrap(s, source(operandScope(s, host), "list"))],
    [
      s.depth > 0 && 2,
      () => (s.chance(30) ? array(deeper(s, { inJudgedSpread: false }), { name: "defined" }) : array(operand)),
    ],
    [s.depth > 0 && 6, () => spreadIf(s, host)],
    ...markers(s, host, listOperand),
  );
}

function spreadIf(s, host) {
  const [condition, within] = [expression(deeper(s)), { ...host, placeholder: undefined }];
  return maybeWrap(s, {
    type: "spreadIf",
    spelling: spelling(s),
    condition,
    items: s.several(1, 3, () => item(deeper(s), within)),
  });
}

export function item(s, host) {
  const spread = (inner) => ({ type: "spread", inner });
  return s.oneOf(
    [14, () => slot(s, host)],
    [4, () => spread(listOperand(s, host))],
    [host.placeholder?.spreadable() && 2, () => spread(host.placeholder.takeSpread())],
  );
}

const tag = (s, policy) => policy && { policy, spelling: spelling(s), wrapper: s.chance(5) ? wrapper(s) : "$" };

export function array(s, policy?) {
  return {
    type: "array",
    ...tag(s, policy),
    items: s.chance(8)
      ? nearlyTypeArguments(s)
      : s.several(0, 4, () => (s.chance(5) ? { type: "hole" } : item(s, { policy, isPlainArray: !policy }))),
  };
}

const prototype = (s) => ({
  type: "prototype",
  text: s.pick(["__proto__", '"__proto__"']),
  value: source(s, "parent"),
});

function objectOperand(s, host) {
  // SWC's JSX transform pastes a spread literal into the props, with its getters and its prototype.
  const isPasted = s.inProps && !host.policy;
  const group = () =>
    maybeWrap(s, {
      type: "object",
      entries: entries(deeper(s), { policy: host.policy, lazy: host.lazy, isSpread: true }),
    });
  const noGroup = () => {
    const operand = deeper(operandScope(s, host));
    const first = s.chance(50) ? { type: "get", key: constant("g", "g") } : prototype(operand);
    return { type: "object", entries: [first, ...entries(operand, { isSpread: true })] };
  };
  return s.oneOf(
    [8, () => maybeWrap(s, source(operandScope(s, host), "object"))],
    [s.depth > 0 && 5, group],
    [s.depth > 0 && !isPasted && 1, noGroup],
    [
      s.depth > 0 && 1,
      () => object(deeper(s, { inJudgedSpread: false }), { policy: { name: "defined" }, isSpread: isPasted }),
    ],
    ...markers(s, host, objectOperand),
  );
}

function entries(s, host) {
  const placeholder = host.placeholder?.inObject();
  const within = { policy: host.policy, lazy: host.lazy, placeholder };
  const key = () => (s.chance(20) ? { computed: true, key: source(s, "key") } : { key: constant(...s.pick(KEYS)) });
  const shorthand = (value) => ({
    type: "pair",
    shorthand: true,
    key: constant(value.name ?? value.text, value.name ?? value.text),
    value,
  });
  return s.several(0, 4, (earlier) =>
    s.oneOf(
      [12, () => ({ type: "pair", ...key(), value: slot(s, within) })],
      [4, () => shorthand(identifier(s))],
      [5, () => ({ type: "spread", inner: objectOperand(s, within) })],
      [placeholder?.available() && 2, () => ({ type: "spread", inner: placeholder.take() })],
      [2, () => ({ type: host.isSpread ? "method" : s.pick(["method", "get", "set"]), ...key() })],
      [!host.isSpread && !earlier.some(({ type }) => type === "prototype") && 1, () => prototype(s)],
    ),
  );
}

/** `compact({ … })` if `host` has a policy and is not a list of arguments. */
export function object(s, host) {
  return {
    type: "object",
    ...tag(s, host.isArgument ? undefined : host.policy),
    entries: entries(host.isArgument ? deeper(s) : s, host),
  };
}

/** Whether an attribute with this value may be left out at build time. */
const mayVanish = ({ type, inner }) =>
  inner ? type !== "when" && mayVanish(inner) : type === "absent" || type === "constant";

export function element(s, policy?) {
  const attribute = (name, rest) => ({ type: "pair", key: constant(name, name), ...rest });
  const name = () => s.pick(["a", "b", "c", "data-d", "xlink:href"]);
  const special = (which) => attribute(which, { unjudged: true, value: slot(s, {}) });
  const lacks = (earlier, which) => !earlier.some(({ key }) => key?.value === which);
  const attributes = s.several(0, 5, (earlier) =>
    s.oneOf(
      [8, () => attribute(name(), { value: slot(s, { policy }) })],
      [
        2,
        () =>
          attribute(name(), {
            unjudged: true,
            asWritten: true,
            value: s.pick([constant("", true), constant('=""', "")]),
          }),
      ],
      [s.depth > 0 && 1, () => attribute(name(), { unjudged: true, asWritten: true, value: element(deeper(s)) })],
      [3, () => ({ type: "spread", inner: objectOperand({ ...s, inProps: true }, { policy }) })],
      [lacks(earlier, "key") && 4, () => special("key")],
      [lacks(earlier, "ref") && 2, () => special("ref")],
      [lacks(earlier, "use:tip") && 1, () => special("use:tip")],
    ),
  );
  // SWC's JSX transform hands a lone spread to `h` uncopied, so its getters would run after the children.
  const staying = attributes.filter(({ value, asWritten }) => !value || asWritten || !mayVanish(value));
  const loneSpread = staying.length === 1 && staying[0].type === "spread";
  return {
    type: "element",
    ...tag(s, policy),
    // A bare name is never reassigned here: it stays in place, so it is read after any props that move.
    tag: s.pick([
      constant("p", "p"),
      constant("Base", Base),
      { type: "member", owner: { type: "variable", name: "O" }, name: "m" },
    ]),
    entries: attributes,
    children:
      !loneSpread && s.chance(30) ? [s.depth > 0 && s.chance(50) ? element(deeper(s)) : expression(deeper(s))] : [],
  };
}
