// Decides what is to happen to one value.
import type { types as t } from "@babel/core";
import { fixedArguments, isPlaceholder } from "../read/macros";
import { countedBranch, findAbsent, markerCall } from "../read/markers";
import { hintOf, unwrap } from "../read/syntax";
import { throughMarkers } from "./markers";
import { hold, type Place, type Planner } from "./place";
import { ABSENT, type Slot } from "./plans";
import { isKnownAbsent, NONE, type Policy, verdictOn } from "./policy";

/** The parameter for `node`, if it is a placeholder where one may stand. */
export function planPlaceholder(
  cx: Planner,
  node: t.Node,
  place: Place,
  hint: string | undefined,
): t.Expression | undefined {
  const name = cx.bindings.exportName(node);
  if (!place.level || !isPlaceholder(name)) return undefined;
  return place.closure?.placeholder(node, name, hint === hintOf(node) ? undefined : hint);
}

function planValue(cx: Planner, node: t.Node, policy: Policy): Slot {
  return { kind: "value", verdict: verdictOn(cx.bindings, policy, node), value: cx.expand(node) };
}

/** It needs no test of its own under a policy that leaves out `undefined`, nor on a value that cannot be that. */
function planIfDefined(cx: Planner, call: t.CallExpression, policy: Policy): Slot {
  const [node] = fixedArguments(call, 1, "ifDefined", "ifDefined(value)");
  const mayPassUndefined = policy.kind === "none" || policy.kind === "unless";
  if (!mayPassUndefined || verdictOn(cx.bindings, NONE, node) === "present") return planValue(cx, node, policy);
  const verdict = policy.kind === "unless" ? "judge" : "present";
  return { kind: "fallback", operator: "ifDefined", verdict, value: cx.expand(node), otherwise: ABSENT };
}

/** Follows `?:`, `??` and `||` as far as they lead to `absent`. Whatever else they lead to is an ordinary value. */
function planOutcomes(cx: Planner, node: t.Node, policy: Policy): Slot {
  if (!findAbsent(cx.bindings, node)) return planValue(cx, node, policy);
  const ifDefined = markerCall(cx.bindings, node, "ifDefined");
  if (ifDefined) return planIfDefined(cx, ifDefined, policy);
  const inner = unwrap(node);
  if (inner.type === "ConditionalExpression") {
    const tests = [cx.expand(inner.test)];
    return {
      kind: "choice",
      tests,
      consequent: planOutcomes(cx, inner.consequent, policy),
      alternate: planOutcomes(cx, inner.alternate, policy),
    };
  }
  const counted = countedBranch(inner);
  if (counted && inner.type === "SequenceExpression") {
    inner.expressions[1] = { type: "BooleanLiteral", value: true };
    return { kind: "choice", tests: [inner], consequent: planOutcomes(cx, counted, policy), alternate: ABSENT };
  }
  if (inner.type !== "LogicalExpression" || inner.operator === "&&") return ABSENT;
  const { operator } = inner;
  const asksMore = policy.kind === "unless" || (policy.kind === "truthy" && operator === "??");
  return {
    kind: "fallback",
    operator,
    verdict: asksMore ? "judge" : "present",
    value: cx.expand(inner.left),
    otherwise: planOutcomes(cx, inner.right, policy),
  };
}

/** Plans one value. `write` expands what stands inside the markers, and `hint` names its temporary. */
export function planSlot(
  cx: Planner,
  node: t.Node,
  place: Place,
  hint: (node: t.Node) => string | undefined,
  write: (node: t.Node, place: Place, hint: string | undefined) => t.Expression = (value, inside, name) =>
    hold(inside, cx.expand(value), name),
): Slot {
  const [tests, slot] = throughMarkers(cx, node, place, (value, inside): Slot => {
    const name = hint(value);
    if (findAbsent(cx.bindings, value)) {
      const outcomes = planOutcomes(cx, value, inside.policy);
      return inside.closure?.holdOutcome(outcomes, inside, name) ?? outcomes;
    }
    const verdict = verdictOn(cx.bindings, inside.policy, value);
    if (isKnownAbsent(inside.policy, value, verdict)) return ABSENT;
    return { kind: "value", verdict, value: planPlaceholder(cx, value, inside, name) ?? write(value, inside, name) };
  });
  return tests.length === 0 ? slot : { kind: "choice", tests, consequent: slot, alternate: ABSENT };
}
