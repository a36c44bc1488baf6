// Reads the markers around a value (`when`, `keep`, `lazy`), and decides what is to happen to the value itself.
import type { types as t } from "@babel/core";
import type { Closure } from "../write/closure";
import { BuildError } from "../read/errors";
import type { Expander } from "../expand/expander";
import { expandElement } from "../expand/jsx";
import { planList } from "./lists";
import { array, copy, guarded, undefinedValue } from "../write/nodes";
import { planObject } from "./objects";
import { isKnownPresent, NONE, type Policy } from "./policy";
import { type Call, hintOf, isCall, isConstant, unwrap } from "../read/syntax";
import { writeArguments, writeElements } from "../write/lists";
import { writeObject } from "../write/spread";

/** Where a value stands. */
export interface Place {
  policy: Policy;
  isTagged: boolean;
  /** The `partial` that binds the values here. There is none inside `lazy`. */
  closure?: Closure | undefined;
  /** Holds whether the conditions around a bound value were true. */
  guard?: t.Identifier | undefined;
  /** Set where a placeholder may stand: directly among the arguments, or directly in a literal there. */
  level?: "argument" | "key" | undefined;
}

/** One value, as a writer needs it. */
export interface Slot {
  /** Unless all are truthy, the value is absent and is not evaluated. */
  conditions: t.Expression[];
  value: t.Expression;
  /** `judge` asks the policy at run time. `present` needs no asking, and is never `undefined`. `kept` may be anything. */
  verdict: "judge" | "present" | "kept";
  hint: string | undefined;
}

export const UNTAGGED: Place = { policy: NONE, isTagged: false };
export const tagged = (policy: Policy): Place => ({ policy, isTagged: true });
export const isPlaceholder = (name: string | undefined): name is string => /^_[1-9]?$/.test(name ?? "");

/** Whether it is a constant that the policy finds absent, so that nothing need be written for it. */
export function isKnownAbsent(policy: Policy, { conditions, value, verdict }: Slot): boolean {
  return policy.kind !== "unless" && verdict === "judge" && conditions.length === 0 && isConstant(value) && unwrap(value).type !== "BigIntLiteral";
}

/** What stands inside any `when` and `keep`. */
export function insideMarkers(cx: Expander, node: t.Node): t.Node {
  let inner = node;
  for (let next: t.Node | undefined = node; next; next = (markerCall(cx, inner, "when") ?? markerCall(cx, inner, "keep"))?.arguments.at(-1)) inner = next;
  return unwrap(inner);
}

/** The call, if `node` calls the marker `name`. */
export function markerCall(cx: Expander, node: t.Node, name: string): t.CallExpression | undefined {
  const call = unwrap(node);
  return call.type === "CallExpression" && cx.exportName(call.callee) === name ? call : undefined;
}

export function fixedArguments(call: t.CallExpression, count: 1, name: string, usage: string): [t.Node];
export function fixedArguments(call: t.CallExpression, count: 2, name: string, usage: string): [t.Node, t.Node];
export function fixedArguments(call: t.CallExpression, count: number, name: string, usage: string): t.Node[] {
  if (call.arguments.length === count && call.arguments.every(({ type }) => type !== "SpreadElement")) return call.arguments;
  throw new BuildError(call, "argumentCount", name, usage);
}

/** An expanded value, ready for use. In a `partial` it is bound, and this gives the parameter that holds it. */
export function hold(place: Place, value: t.Expression, hint: string | undefined): t.Expression {
  if (!place.closure || isConstant(value)) return value;
  return place.closure.bind(guarded(place.guard ? [copy(place.guard)] : [], value, undefinedValue()), hint);
}

/** A marker's condition, and the place of what stands under it. */
export function planCondition(cx: Expander, node: t.Node, place: Place): [t.Expression, Place] {
  const condition = cx.expand(node);
  if (!place.closure) return [condition, place];
  const [parameter, guard] = place.closure.bindCondition(place.guard, condition);
  return [parameter, { ...place, guard, level: undefined }];
}

/** If `node` is `lazy(value)`, plans the value as code that runs at each call. */
export function throughLazy<T>(cx: Expander, node: t.Node, place: Place, plan: (node: t.Node, place: Place) => T): T | undefined {
  const { closure } = place;
  const call = closure && markerCall(cx, node, "lazy");
  if (!call) return undefined;
  const [value] = fixedArguments(call, 1, "lazy", "lazy(value)");
  return cx.nested("marker", call, () => cx.temporaries.within(closure.host, () => plan(value, tagged(place.policy))));
}

/** Plans what stands inside the markers with `plan`, and gives their conditions with it. */
export function throughMarkers<T>(cx: Expander, node: t.Node, place: Place, plan: (node: t.Node, place: Place) => T): [t.Expression[], T] {
  const when = markerCall(cx, node, "when");
  if (when) {
    const [source, value] = fixedArguments(when, 2, "when", "when(condition, value)");
    return cx.nested("marker", when, () => {
      const [condition, inside] = planCondition(cx, source, place);
      const [conditions, planned] = throughMarkers(cx, value, inside, plan);
      return [[condition, ...conditions], planned];
    });
  }
  const keep = markerCall(cx, node, "keep");
  if (keep) {
    // The value would be judged all the same, on its way out of the spread.
    if (!place.isTagged && cx.temporaries.host.inJudgedSpread) throw new BuildError(keep, "misplacedKeep");
    const [value] = fixedArguments(keep, 1, "keep", "keep(value)");
    return cx.nested("marker", keep, () => throughMarkers(cx, value, { ...place, policy: NONE, level: undefined }, plan));
  }
  return throughLazy(cx, node, place, (value, inside) => throughMarkers(cx, value, inside, plan)) ?? [[], plan(node, place)];
}

/** The parameter for `node`, if it is a placeholder where one may stand. */
export function planPlaceholder(cx: Expander, node: t.Node, place: Place, hint: string | undefined): t.Expression | undefined {
  const name = cx.exportName(node);
  if (!place.level || !isPlaceholder(name)) return undefined;
  return place.closure?.placeholder(node, name, hint === hintOf(node) ? undefined : hint);
}

/** Plans one value. `write` expands what stands inside the markers, and gives a name for its temporary. */
export function planSlot(
  cx: Expander,
  node: t.Node,
  place: Place,
  hint: (node: t.Node) => string | undefined,
  write: (node: t.Node, place: Place, hint: string | undefined) => t.Expression = (value, inside, name) => hold(inside, cx.expand(value), name),
): Slot {
  const [conditions, slot] = throughMarkers(cx, node, place, (value, inside): Omit<Slot, "conditions"> => {
    const unknown = inside.policy.kind === "none" ? "kept" : "judge";
    const verdict = isKnownPresent(cx, inside.policy, value) ? "present" : unknown;
    const name = hint(value);
    return { verdict, hint: name, value: planPlaceholder(cx, value, inside, name) ?? write(value, inside, name) };
  });
  return { ...slot, conditions };
}

/** Expands the operand of a spread. */
export function expandSpread(cx: Expander, node: t.Node, place: Place): t.Expression {
  const { host } = cx.temporaries;
  const outer = host.inJudgedSpread;
  host.inJudgedSpread ||= place.policy.kind !== "none";
  const source = cx.expand(node);
  host.inJudgedSpread = outer;
  return source;
}

/** The expression in a property, an attribute, an element or an argument. */
export function operandOf(node: t.Node | null): t.Node | null | undefined {
  if (node?.type === "SpreadElement" || node?.type === "JSXSpreadAttribute") return node.argument;
  if (node?.type === "JSXAttribute") return node.value?.type === "JSXExpressionContainer" ? node.value.expression : undefined;
  return node?.type === "ObjectProperty" ? node.value : node;
}

function partsOf(node: t.Node): (t.Node | null)[] {
  if (isCall(node)) return node.callee.type === "Import" ? [] : node.arguments;
  if (node.type === "JSXElement") return node.openingElement.attributes;
  if (node.type === "ObjectExpression") return node.properties;
  return node.type === "ArrayExpression" ? node.elements : [];
}

/** Whether a marker stands directly in this literal, call or element. */
export function holdsMarker(cx: Expander, node: t.Node): boolean {
  return partsOf(node).some((part) => {
    const operand = operandOf(part);
    return operand && ["when", "keep", "spreadIf"].some((name) => markerCall(cx, operand, name));
  });
}

/** Expands the markers in a literal, call or element that no macro tags. */
export function expandUntagged(cx: Expander, node: t.Node): t.Expression {
  if (node.type === "JSXElement") return expandElement(cx, node, UNTAGGED);
  if (node.type === "ObjectExpression") return writeObject(cx, NONE, planObject(cx, node, UNTAGGED));
  if (node.type === "ArrayExpression") return array(writeElements(cx, NONE, planList(cx, node.elements, UNTAGGED, "element")));
  const call = node as Call;
  cx.fields(call, "callee");
  call.arguments = writeArguments(cx, NONE, planList(cx, call.arguments, UNTAGGED, "argument"));
  return call;
}
