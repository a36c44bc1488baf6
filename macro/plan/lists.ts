// Decides what each argument or array element is.
import type { types as t } from "@babel/core";
import { BuildError } from "../read/errors";
import { isPlaceholder } from "../read/macros";
import { insideMarkers, markerCall, refuseAbsentElement } from "../read/markers";
import { hintOf, operandOf, rewrap, unwrap } from "../read/syntax";
import { planCondition, throughMarkers } from "./markers";
import { planObject } from "./objects";
import { expandSpread, hold, type Place, type Planner, tagged } from "./place";
import type { Item, Slot } from "./plans";
import { planPlaceholder, planSlot } from "./slots";

type Role = "argument" | "element";

/** Whether a literal among the arguments of `partial` holds something that is only known at each call. */
function waitsForCall(cx: Planner, literal: t.ObjectExpression): boolean {
  return literal.properties.some((property) => {
    const value = insideMarkers(cx.bindings, operandOf(property) as t.Node);
    if (property.type === "SpreadElement" && value.type === "ObjectExpression") return waitsForCall(cx, value);
    return isPlaceholder(cx.bindings.exportName(value)) || markerCall(cx.bindings, value, "lazy") !== undefined;
  });
}

/** An argument that is an object literal is compacted. */
export function planArgument(cx: Planner, argument: t.Node, place: Place, name?: string): Slot {
  return planSlot(
    cx,
    argument,
    place,
    (node) => name ?? hintOf(node),
    (node, inside, hint) => {
      const literal = unwrap(node);
      const { closure, policy } = inside;
      if (literal.type === "ObjectExpression" && closure && waitsForCall(cx, literal)) {
        const entries = planObject(cx, literal, { ...inside, level: inside.level === "argument" ? "key" : undefined });
        return rewrap(
          node,
          closure.atCall(() => cx.expandObject(policy, entries)),
        );
      }
      if (literal.type !== "ObjectExpression" || policy.kind === "none") return hold(inside, cx.expand(node), hint);
      const now = closure?.policyWhenMade ?? policy;
      return hold(inside, rewrap(node, cx.expandObject(now, planObject(cx, literal, tagged(now)))), hint);
    },
  );
}

function planListSpread(cx: Planner, operand: t.Node, place: Place, role: Role): Item {
  const [conditions, item] = throughMarkers(cx, operand, place, (node, inside): Item => {
    const spreadIf = markerCall(cx.bindings, node, "spreadIf");
    if (spreadIf) return cx.nested("marker", spreadIf, () => planSpreadIf(cx, spreadIf, inside, role));
    const judged = inside.policy.kind !== "none";
    if (inside.closure && inside.level && cx.bindings.exportName(node) === "_") {
      return { kind: "spread", value: inside.closure.rest(node), judged, isArray: true };
    }
    const hint = hintOf(node);
    const parameter = planPlaceholder(cx, node, inside, hint);
    const value = parameter ?? expandSpread(cx, node, inside);
    if (parameter || !inside.closure) return { kind: "spread", value, judged, isArray: false };
    return { kind: "spread", value: inside.closure.holdCopy(value, "array", inside, hint), judged, isArray: true };
  });
  return conditions.length === 0 ? item : { kind: "group", conditions, items: [item] };
}

function planSpreadIf(cx: Planner, call: t.CallExpression, place: Place, role: Role): Item {
  const [source, ...nodes] = call.arguments;
  if (!source || source.type === "SpreadElement" || nodes.length === 0) {
    throw new BuildError(call, "argumentCount", "spreadIf", "...spreadIf(condition, a, b)");
  }
  const [condition, inside] = planCondition(cx, source, place);
  return { kind: "group", conditions: [condition], items: planList(cx, nodes, inside, role) };
}

export function planList(cx: Planner, nodes: (t.Node | null)[], place: Place, role: Role): Item[] {
  return nodes.map((node): Item => {
    if (!node) return { kind: "hole" };
    if (node.type === "SpreadElement") return planListSpread(cx, node.argument, place, role);
    if (role === "argument") return { kind: "value", slot: planArgument(cx, node, place) };
    if (!place.isTagged) refuseAbsentElement(cx.bindings, node);
    return { kind: "value", slot: planSlot(cx, node, place, hintOf) };
  });
}
