// `named`: turns keyword arguments into positional ones.
import type { types as t } from "@babel/core";
import { BuildError } from "../read/errors";
import type { Expander } from "./expander";
import { type Item, planArgument, planList } from "../plan/lists";
import { fixedArguments, hold, markerCall, type Place, planPlaceholder, type Slot, throughLazy } from "../plan/markers";
import { all, array, copy, guarded, optionalMember, sequence, store, undefinedValue } from "../write/nodes";
import { checkPlaceholders } from "../plan/objects";
import { isConstant, isRepeatable, keyName, unwrap } from "../read/syntax";

export interface Callee {
  node: t.Node;
  isNew: boolean;
}

interface Target {
  name: string;
  parameters: (string | undefined)[];
  /** How many are given by position. */
  given: number;
}

/** Values by the position of their parameter, in the order in which they are written. */
type Keywords = Map<number, Slot>;

function planLiteral(cx: Expander, literal: t.ObjectExpression, place: Place, target: Target): Keywords {
  checkPlaceholders(cx, literal, place);
  const keywords: Keywords = new Map();
  for (const property of literal.properties) {
    const name = property.type === "ObjectProperty" && !property.computed ? keyName(property.key) : undefined;
    if (name === undefined || property.type !== "ObjectProperty") throw new BuildError(property, "namedKey");
    const position = target.parameters.indexOf(name);
    if (position === -1) throw new BuildError(property, "unknownName", target.name, name, target.parameters.filter(Boolean).join(", ") || "none");
    if (position < target.given || keywords.has(position)) throw new BuildError(property, "givenTwice", name);
    keywords.set(position, planArgument(cx, property.value, { ...place, level: place.level && "key" }, name));
  }
  return keywords;
}

/** `(_named = object)?.a`, `_named?.b`, … for each parameter that is not yet given. */
function planReads(cx: Expander, node: t.Node, place: Place, target: Target): Keywords | Item {
  const nameless = target.parameters.indexOf(undefined, target.given);
  if (nameless !== -1) throw new BuildError(node, "namelessParameter", String(nameless + 1), target.name);
  const names = target.parameters.slice(target.given) as string[];
  const parameter = planPlaceholder(cx, node, place, "named");
  const object = parameter ?? cx.expand(node);
  if (names.length === 0) {
    // There is nothing to read, but the object is still evaluated.
    if (!parameter && !place.closure) return { kind: "spread", value: sequence([object], array([])), judged: false, isArray: true };
    if (!parameter) hold(place, object, "named");
    return new Map();
  }
  const temporary = parameter ? undefined : cx.temporaries.shared("named");
  const verdict = place.policy.kind === "none" ? "kept" : "judge";
  return new Map(
    names.map((name, index): [number, Slot] => {
      const read = optionalMember(temporary && index === 0 ? store(temporary, object) : copy(temporary ?? object), name);
      return [target.given + index, { conditions: [], value: parameter ? read : hold(place, read, name), verdict, hint: name }];
    }),
  );
}

function planKeywords(cx: Expander, node: t.Node, place: Place, target: Target): Keywords | Item {
  const literal = unwrap(node);
  if (literal.type === "ObjectExpression") return planLiteral(cx, literal, place, target);
  return throughLazy(cx, node, place, (value, inside) => planKeywords(cx, value, inside, target)) ?? planReads(cx, node, place, target);
}

/** Evaluates every value into a temporary, in the order written, as part of the one that is passed first. */
function evaluateFirst(cx: Expander, keywords: Keywords): void {
  const effects: t.Expression[] = [];
  const capture = (value: t.Expression, hint: string | undefined): t.Expression => {
    const temporary = cx.temporaries.shared(hint);
    effects.push(store(temporary, value));
    return temporary;
  };
  for (const slot of keywords.values()) {
    if (slot.conditions.length > 0) slot.conditions = [capture(all(slot.conditions), "condition")];
    if (!isConstant(slot.value)) slot.value = capture(guarded(slot.conditions.map(copy), slot.value, undefinedValue()), slot.hint);
  }
  const first = keywords.get(Math.min(...keywords.keys())) as Slot;
  if (first.conditions.length > 0) first.conditions = [sequence(effects, all(first.conditions))];
  else first.value = sequence(effects, first.value);
}

function inPosition(cx: Expander, keywords: Keywords, place: Place, given: number): Item[] {
  const positions = [...keywords.keys()];
  const isInOrder = positions.every((position, index) => position > (positions[index - 1] ?? -1));
  const isQuiet = [...keywords.values()].every((slot) => [...slot.conditions, slot.value].every(isRepeatable));
  if (place.policy.kind === "unless" ? positions.length > 1 : !isInOrder && !isQuiet) {
    cx.temporaries.within(place.closure?.host ?? cx.temporaries.host, () => evaluateFirst(cx, keywords));
  }
  return Array.from({ length: Math.max(given - 1, ...positions) + 1 - given }, (_, index): Item => {
    const slot = keywords.get(given + index);
    return slot ? { kind: "value", slot } : { kind: "gap" };
  });
}

/** Plans the arguments of `partialCall` or `partial`, of which the last may be `named(…)`. */
export function planArguments(cx: Expander, nodes: t.Node[], place: Place, callee: Callee): Item[] {
  const last = nodes.at(-1);
  const named = last && markerCall(cx, last, "named");
  if (!named) return planList(cx, nodes, place, "argument");

  const [node] = fixedArguments(named, 1, "named", "named({ a, b }) or named(object)");
  const positional = nodes.slice(0, -1);
  const spread = positional.find(({ type }) => type === "SpreadElement");
  if (spread) throw new BuildError(spread, "spreadBeforeNamed");
  const signature = cx.bindings.signature(callee.node);
  if (!signature || (signature.isClass && !callee.isNew)) throw new BuildError(named, "hiddenParameters");

  const items = planList(cx, positional, place, "argument");
  const target = { name: keyName(unwrap(callee.node)) as string, parameters: signature.parameters, given: items.length };
  const keywords = cx.nested("marker", named, () => planKeywords(cx, node, place, target));
  return [...items, ...(keywords instanceof Map ? inPosition(cx, keywords, place, items.length) : [keywords])];
}
