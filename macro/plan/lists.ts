// Decides what each argument or array element is. write-lists.ts spells the result.
import type { types as t } from "@babel/core";
import { BuildError } from "../read/errors";
import type { Expander } from "../expand/expander";
import {
  expandSpread, hold, insideMarkers, isKnownAbsent, isPlaceholder, markerCall, operandOf, type Place, planCondition, planPlaceholder, planSlot, type Slot, tagged, throughMarkers,
} from "./markers";
import { array, spread, undefinedValue } from "../write/nodes";
import { planObject } from "./objects";
import { hintOf, rewrap, unwrap } from "../read/syntax";
import { writeObject } from "../write/spread";

export type Item =
  | { kind: "value"; slot: Slot }
  /** A hole in an array, or an argument that is known to be absent. */
  | { kind: "gap" }
  /** `isArray` says that the value is an array of ours, which needs no copy. */
  | { kind: "spread"; value: t.Expression; judged: boolean; isArray: boolean }
  | { kind: "group"; conditions: t.Expression[]; items: Item[] };

type Role = "argument" | "element";

/** Whether a literal among the arguments of `partial` holds something that is only known at each call. */
function waitsForCall(cx: Expander, literal: t.ObjectExpression): boolean {
  return literal.properties.some((property) => {
    const value = insideMarkers(cx, operandOf(property) as t.Node);
    if (property.type === "SpreadElement" && value.type === "ObjectExpression") return waitsForCall(cx, value);
    return isPlaceholder(cx.exportName(value)) || markerCall(cx, value, "lazy") !== undefined;
  });
}

/** An argument that is an object literal is compacted. */
export function planArgument(cx: Expander, argument: t.Node, place: Place, name?: string): Slot {
  return planSlot(cx, argument, place, (node) => name ?? hintOf(node), (node, inside, hint) => {
    const literal = unwrap(node);
    const { closure, policy } = inside;
    if (literal.type === "ObjectExpression" && closure && waitsForCall(cx, literal)) {
      const entries = planObject(cx, literal, { ...inside, level: inside.level === "argument" ? "key" : undefined });
      return rewrap(node, cx.temporaries.within(closure.host, () => writeObject(cx, policy, entries)));
    }
    if (literal.type !== "ObjectExpression" || policy.kind === "none") return hold(inside, cx.expand(node), hint);
    const now = closure?.policyWhenMade ?? policy;
    return hold(inside, rewrap(node, writeObject(cx, now, planObject(cx, literal, tagged(now)))), hint);
  });
}

function planListSpread(cx: Expander, operand: t.Node, place: Place, role: Role): Item {
  const [conditions, item] = throughMarkers(cx, operand, place, (node, inside): Item => {
    const spreadIf = markerCall(cx, node, "spreadIf");
    if (spreadIf) return cx.nested("marker", spreadIf, () => planSpreadIf(cx, spreadIf, inside, role));
    const judged = inside.policy.kind !== "none";
    if (inside.closure && inside.level && cx.exportName(node) === "_") {
      return { kind: "spread", value: inside.closure.rest(node), judged, isArray: true };
    }
    const hint = hintOf(node);
    const parameter = planPlaceholder(cx, node, inside, hint);
    const value = parameter ?? expandSpread(cx, node, inside);
    if (parameter || !inside.closure) return { kind: "spread", value, judged, isArray: false };
    return { kind: "spread", value: hold(inside, array([spread(value)]), hint), judged, isArray: true };
  });
  return conditions.length === 0 ? item : { kind: "group", conditions, items: [item] };
}

function planSpreadIf(cx: Expander, call: t.CallExpression, place: Place, role: Role): Item {
  const [source, ...nodes] = call.arguments;
  if (!source || source.type === "SpreadElement" || nodes.length === 0) {
    throw new BuildError(call, "argumentCount", "spreadIf", "...spreadIf(condition, a, b)");
  }
  const [condition, inside] = planCondition(cx, source, place);
  return { kind: "group", conditions: [condition], items: planList(cx, nodes, inside, role) };
}

export function planList(cx: Expander, nodes: (t.Node | null)[], place: Place, role: Role): Item[] {
  return nodes.flatMap((node): Item[] => {
    if (node?.type === "SpreadElement") return [planListSpread(cx, node.argument, place, role)];
    if (!node && place.policy.kind === "none") return [{ kind: "gap" }];
    const value = node ?? undefinedValue();
    const slot = role === "argument" ? planArgument(cx, value, place) : planSlot(cx, value, place, hintOf);
    if (!isKnownAbsent(place.policy, slot)) return [{ kind: "value", slot }];
    return role === "argument" ? [{ kind: "gap" }] : [];
  });
}
