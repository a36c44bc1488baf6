// Calls, tagged or not, and `partial`, with `named` in both.
import { SIGNATURES } from "./contexts";
import { constant, deeper, effect, maybeWrap, policy, source, spelling, wrapper } from "./generate";
import { item, slot } from "./generate-literals";
import { nearlyTypeArguments } from "./generate-operators";

const member = (owner, name, optional = false) => ({ type: "member", owner, name, optional });
const items = (s, host, least) =>
  s.chance(8) ? nearlyTypeArguments(s) : s.several(least, 4, () => item(s, { ...host, isArgument: true }));

/** An earlier call in a chain may hold markers, but no object literal. */
const chain = (s, owner, optional) => ({
  type: "call",
  callee: member(owner, "next", optional),
  items: items(deeper(s), { noLiteral: true }, 0),
});

function callee(s) {
  const node = s.oneOf(
    [8, () => source(s, "callee")],
    [4, () => member(source(s, "holder"), "m")],
    [1, () => ({ type: "member", owner: source(s, "holder"), computed: effect(s, "method") })],
    [1, () => member(member(source(s, "holder"), "inner"), "m")],
    [1, () => ({ type: "operator", text: "($, $)", operands: [constant("0", 0), member(source(s, "holder"), "m")] })],
    [s.depth > 0 && 1, () => member(chain(s, source(s, "holder"), false), "m")],
    [s.self && 2, () => member({ type: "this" }, "m")],
    [s.parent && 3, () => member({ type: "super" }, "m")],
    [s.private && 3, () => ({ type: "private" })],
  );
  return maybeWrap(s, node);
}

function optionalCallee(s) {
  const owner = source(s, "maybe");
  return s.oneOf(
    [3, () => member(owner, "m", true)],
    [1, () => ({ type: "member", owner, computed: effect(s, "method"), optional: true })],
    [1, () => member(member(owner, "inner", true), "m")],
    [s.depth > 0 && 1, () => member(chain(s, owner, true), "m")],
  );
}

/** A callee that `named` can see, some arguments by position, and `named`. */
function withNamed(s, host) {
  const signature = s.pick(SIGNATURES);
  const argument = { ...host, isArgument: true };
  const positional = Array.from({ length: s.pick([0, 0, 1, 2]) }, () => slot(s, argument));
  const remaining = signature.parameters.slice(positional.length);
  const literal = () => {
    const left = remaining.filter(Boolean);
    const placeholder = host.placeholder?.inObject();
    const entry = () => {
      const [name] = left.splice(s.below(left.length), 1);
      const value = s.oneOf(
        [3, () => slot(s, { ...argument, placeholder: undefined })],
        [placeholder?.available() && 2, () => placeholder.take()],
      );
      return { type: "pair", key: constant(name, name), value };
    };
    return { entries: s.several(0, left.length, entry) };
  };
  const seen = !remaining.includes(null);
  const given = s.oneOf(
    [6, literal],
    [seen && 2, () => ({ source: source(s, "object") })],
    [seen && host.lazy && 1, () => ({ source: { type: "lazy", spelling: "$", inner: effect(s, "object") } })],
    [seen && host.placeholder?.available() && 3, () => ({ source: host.placeholder.take() })],
  );
  return {
    callee: { type: "signature", ...signature },
    isNew: signature.isClass,
    items: [...positional, { type: "named", spelling: spelling(s), remaining, ...given }],
  };
}

/** Tagged if it has a policy. */
export function call(s, tagPolicy?) {
  const host = { policy: tagPolicy };
  const plain = (head) => ({ ...head, items: items(s, host, 1) });
  const node = s.oneOf(
    [10, () => plain({ callee: callee(s) })],
    [2, () => plain({ callee: callee(s), isNew: true })],
    [2, () => plain({ callee: optionalCallee(s) })],
    [
      1,
      () =>
        plain({
          callee: s.chance(50) ? effect(s, "maybeCallee") : member(source(s, "maybe"), "maybeM", true),
          optional: true,
        }),
    ],
    [s.depth > 0 && 1, () => plain({ callee: partial(deeper(s, { inJudgedSpread: false })) })],
    [tagPolicy && !s.isPlain && 4, () => withNamed(s, host)],
  );
  if (!tagPolicy) return { type: "call", ...node };
  const isApply = !node.isNew && !node.optional && s.chance(40);
  // SWC reads `new super.m<T>(x)` as two comparisons.
  const typeArguments = s.chance(4) && !(node.isNew && s.parent);
  return {
    type: "call",
    ...node,
    policy: tagPolicy,
    isApply,
    typeArguments,
    spelling: spelling(s),
    wrapper: s.chance(5) ? wrapper(s) : "$",
  };
}

export function superCall(s) {
  const tagPolicy = s.chance(80) ? policy(s, "nonNull") : undefined;
  return {
    type: "call",
    callee: { type: "super" },
    policy: tagPolicy,
    spelling: "$",
    wrapper: "$",
    items: items(s, { policy: tagPolicy }, 1),
  };
}

/** Hands out the placeholders of one `partial`, in the combinations that are allowed. */
function placeholders(s) {
  const ordinals = s.chance(35);
  let hasRest = false;
  const available = () => ordinals || !hasRest;
  const take = () => ({ type: "placeholder", ordinal: ordinals ? s.pick([1, 2, 1, 2, 3, 4, 9]) : undefined });
  return {
    available,
    take,
    spreadable: () => !hasRest,
    takeSpread: () => (ordinals && s.chance(30) ? take() : ((hasRest = true), { type: "placeholder" })),
    inObject() {
      let taken = false;
      return { available: () => available() && (ordinals || !taken), take: () => ((taken = true), take()) };
    },
  };
}

export function partial(s) {
  const host = { policy: policy(s), lazy: true, placeholder: s.chance(80) ? placeholders(s) : undefined };
  const node =
    !s.isPlain && s.chance(20)
      ? withNamed(s, host)
      : { isNew: s.chance(12), callee: callee(s), items: items(s, host, 0) };
  return { type: "partial", ...node, policy: host.policy, newFirst: s.chance(50), spelling: spelling(s) };
}
