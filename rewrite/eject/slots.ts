// Decides what is to happen to one value: a key's, an attribute's, an element or an argument. The answer is a slot.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isSurelyPresent } from "../../syntax/read/presence";
import { isUndefined, unwrap } from "../../syntax/read/syntax";
import type { Piece } from "../../syntax/write/changes";
import {
  type Context,
  exportAt,
  mayBeAbsent,
  NONE,
  type Place,
  type PolicyInForce,
  takeMarker,
  type EjectValue,
} from "./context";
import { hintOf, isConstant, operand, valueOf } from "./values";

export type EjectSlot =
  | { kind: "absent" }
  /** `keptBy` is the policy that is known to keep the value, if one is. */
  | { kind: "value"; value: EjectValue; keptBy?: PolicyInForce }
  | { kind: "if"; test: EjectValue; yes: EjectSlot; no: EjectSlot }
  /** Where `check` finds the value absent, `otherwise` stands here. A value that passes must then pass `judge`. */
  | { kind: "check"; value: EjectValue; check: PolicyInForce; judge: PolicyInForce; otherwise: EjectSlot };

export const ABSENT: EjectSlot = { kind: "absent" };

/** Writes a value that is no marker. An argument that is a literal has a writer of its own. */
type ValueWriter = (node: t.Node, place: Place) => EjectValue;

export function judged(value: EjectValue, policy: PolicyInForce): EjectSlot {
  return policy.kind === "none"
    ? { kind: "value", value }
    : { kind: "check", value, check: policy, judge: NONE, otherwise: ABSENT };
}

/** The value itself or, where values are evaluated early, the name that holds it. */
export function held(value: EjectValue, { binder, guards = [], hint, type }: Place): EjectValue {
  return binder ? binder.bind(value, { hint: hint ?? hintOf(value.node), guards, type }) : value;
}

const under = (place: Place, guard: Piece): Place => ({ ...place, guards: [...(place.guards ?? []), guard] });

/** A condition, and the place of what stands under it. */
export function planCondition(cx: Context, node: t.Node, place: Place): [EjectValue, Place] {
  const test = held(valueOf(cx, node), { ...place, hint: "condition", type: undefined });
  return [test, under(place, operand(test))];
}

/** The parameter for `node`, if it is a placeholder. */
export function planPlaceholder(cx: Context, node: t.Node, place: Place, isOptional?: boolean): EjectValue | undefined {
  const name = exportAt(cx, node);
  if (!place.placeholders || !name?.startsWith("_")) return undefined;
  cx.done.add(unwrap(node));
  return place.placeholders.one(name, place, isOptional);
}

/** Goes through `when`, `keep` and `lazy`. Gives the conditions on the way, what stands inside, and its place. */
export function throughMarkers(cx: Context, node: t.Node, place: Place): [EjectValue[], t.Node, Place] {
  const [condition, value] = takeMarker(cx, node, "when", 2) ?? [];
  if (condition && value) {
    const [test, inside] = planCondition(cx, condition, place);
    const [tests, ...rest] = throughMarkers(cx, value, inside);
    return [[test, ...tests], ...rest];
  }
  const [kept] = takeMarker(cx, node, "keep", 1) ?? [];
  if (kept) return throughMarkers(cx, kept, { ...place, policy: NONE });
  const [late] = (place.placeholders && takeMarker(cx, node, "lazy", 1)) ?? [];
  return late ? throughMarkers(cx, late, { policy: place.policy, hint: place.hint }) : [[], node, place];
}

function planValue(cx: Context, node: t.Node, place: Place, write?: ValueWriter): EjectSlot {
  const { policy } = place;
  // With no policy, what counts is that the value is never `undefined`.
  const isPresent = isSurelyPresent(cx.macros, node, policy.kind === "none" ? "defined" : policy.kind);
  const isKnown = isConstant(unwrap(node)) || isUndefined(cx.source, unwrap(node));
  if (isKnown && !isPresent && policy.kind !== "none" && policy.kind !== "unless") return ABSENT;
  const value = planPlaceholder(cx, node, place) ?? write?.(node, place) ?? held(valueOf(cx, node), place);
  return isPresent ? { kind: "value", value, keptBy: policy } : judged(value, policy);
}

/** Follows `?:`, `??` and `||` as far as they lead to `absent`. */
function planOutcomes(cx: Context, written: t.Node, place: Place): EjectSlot {
  if (!mayBeAbsent(cx, written)) return planValue(cx, written, place);
  const { policy } = place;
  const node = unwrap(written);
  if (node.type === "ConditionalExpression") {
    const [test, inside] = planCondition(cx, node.test, place);
    const yes = planOutcomes(cx, node.consequent, inside);
    return { kind: "if", test, yes, no: planOutcomes(cx, node.alternate, under(place, ["!(", test.piece, ")"])) };
  }
  if (node.type === "LogicalExpression") {
    const value = held(valueOf(cx, node.left), place);
    const isOr = node.operator === "||";
    const isMissing: Piece =
      cx.style.nullCheck === "strict" ? ["((", value.piece, ") ?? null) === null"] : ["(", value.piece, ") == null"];
    const otherwise = planOutcomes(cx, node.right, under(place, isOr ? ["!(", value.piece, ")"] : isMissing));
    const asksMore = policy.kind === "unless" || (policy.kind === "truthy" && !isOr);
    if (asksMore && policy.kind === "truthy" && otherwise === ABSENT) return judged(value, policy);
    return {
      kind: "check",
      value,
      check: { kind: isOr ? "truthy" : "nonNull" },
      judge: asksMore ? policy : NONE,
      otherwise,
    };
  }
  const [defined] = takeMarker(cx, node, "ifDefined", 1) ?? [];
  if (!defined) return (cx.done.add(node), ABSENT);
  if (policy.kind !== "none" && policy.kind !== "unless") return planValue(cx, defined, place);
  const value = held(valueOf(cx, defined), place);
  return { kind: "check", value, check: { kind: "defined" }, judge: policy, otherwise: ABSENT };
}

export function planSlot(cx: Context, written: t.Node, place: Place, write?: ValueWriter): EjectSlot {
  const [tests, node, inside] = throughMarkers(cx, written, place);
  const slot = mayBeAbsent(cx, node) ? planOutcomes(cx, node, inside) : planValue(cx, node, inside, write);
  return tests.reduceRight((yes, test): EjectSlot => ({ kind: "if", test, yes, no: ABSENT }), slot);
}

/** Whether it may pass a value that `policy` would call absent, as `keep(null)` does. With no policy that is `undefined`. */
export function mayPassAbsent(slot: EjectSlot, policy: PolicyInForce): boolean {
  if (slot.kind === "if") return mayPassAbsent(slot.yes, policy) || mayPassAbsent(slot.no, policy);
  if (slot.kind === "absent") return false;
  if (slot.kind === "value") return slot.keptBy !== policy;
  const order = ["none", "defined", "nonNull", "truthy"];
  const strictness = Math.max(order.indexOf(slot.check.kind), order.indexOf(slot.judge.kind));
  return strictness < order.indexOf(policy.kind) || mayPassAbsent(slot.otherwise, policy);
}

/**
 * Whether evaluating it has no effect, so that it may change places with another such slot.
 *
 * @param ignoresTest Whether a call of the test of `.unless` does not count.
 */
export function isQuiet(slot: EjectSlot, ignoresTest = false): boolean {
  const isPlain = ({ twice, node }: EjectValue): boolean =>
    twice !== undefined || (node !== undefined && isConstant(unwrap(node)));
  if (slot.kind === "if") return isPlain(slot.test) && isQuiet(slot.yes, ignoresTest) && isQuiet(slot.no, ignoresTest);
  if (slot.kind !== "check") return slot.kind === "absent" || isPlain(slot.value);
  const callsTest = slot.check.kind === "unless" || slot.judge.kind === "unless";
  return isPlain(slot.value) && (ignoresTest || !callsTest) && isQuiet(slot.otherwise, ignoresTest);
}
