// Decides what each property of an object literal is.
import type { types as t } from "@babel/core";
import { BuildError } from "../read/errors";
import { findAbsent, insideMarkers, refuseAbsent } from "../read/markers";
import {
  hasBehaviour,
  hintOf,
  isAnonymousFunction,
  isConstant,
  keyName,
  operandOf,
  setsPrototype,
  unwrap,
} from "../read/syntax";
import { throughMarkers } from "./markers";
import { expandSpread, hold, type Place, type Planner } from "./place";
import type { Entry, Key, KeyEntry } from "./plans";
import { planPlaceholder, planSlot } from "./slots";

/** Types cannot tell which of two keys comes first, so they could not tell which parameter is which. */
export function checkPlaceholders(cx: Planner, literal: t.ObjectExpression, place: Place): void {
  if (!place.level) return;
  const [, second] = literal.properties.filter(
    (property) => cx.bindings.exportName(operandOf(property) as t.Node) === "_",
  );
  if (second) throw new BuildError(second, "twoPlaceholdersInObject");
}

export function planKey(
  cx: Planner,
  source: t.Node,
  key: Key,
  value: t.Node,
  place: Place,
  keyWhenMade: Key = key,
): KeyEntry {
  const hint = key.computed ? hintOf : (): string | undefined => keyName(key.node);
  return { kind: "key", key, source, slot: planSlot(cx, value, { ...place, key: keyWhenMade }, hint) };
}

/** `...value`. The keys of a literal there are planned as if they stood in the outer one. */
export function planObjectSpread(cx: Planner, operand: t.Node, place: Place): Entry[] {
  const [conditions, entries] = throughMarkers(cx, operand, place, (node, inside): Entry[] => {
    const literal = unwrap(node);
    if (literal.type === "ObjectExpression" && !hasBehaviour(literal.properties)) {
      return planObject(cx, literal, { ...inside, level: undefined });
    }
    const hint = hintOf(node);
    let value = planPlaceholder(cx, node, inside, "options");
    if (!value) {
      const source = expandSpread(cx, node, inside);
      value = inside.closure?.holdCopy(source, "object", inside, hint) ?? source;
    }
    return [{ kind: "spread", value, judged: inside.policy.kind !== "none" }];
  });
  // A method stays in its own literal, which is what its `super` refers to.
  const standsAlone = conditions.length > 0 || entries.some(({ kind }) => kind === "fixed");
  return standsAlone ? [{ kind: "group", conditions, entries }] : entries;
}

/** A computed key. A function that is bound under it takes its name before the key's parameter is in scope. */
function planComputedKey(cx: Planner, property: t.ObjectProperty, place: Place): KeyEntry {
  const source = cx.expand(property.key);
  const value = insideMarkers(cx.bindings, property.value);
  const mayNameFunction = !isConstant(source) && (isAnonymousFunction(value) || findAbsent(cx.bindings, value));
  const [node, whenMade = node] =
    place.closure && mayNameFunction ? place.closure.holdShared(source, place, "key") : [hold(place, source, "key")];
  return planKey(cx, property, { node, computed: true }, property.value, place, { node: whenMade, computed: true });
}

function planProperty(cx: Planner, property: t.ObjectProperty | t.ObjectMethod, place: Place): Entry[] {
  if (property.type === "ObjectMethod") {
    const key = property.computed ? hold(place, cx.expand(property.key), "key") : property.key;
    cx.expandFunction(property);
    return [{ kind: "fixed", property: { ...property, key } }];
  }
  if (setsPrototype(property)) {
    return [{ kind: "fixed", property: { ...property, value: hold(place, cx.expand(property.value), "prototype") } }];
  }
  if (property.computed) return [planComputedKey(cx, property, place)];
  if (property.shorthand) refuseAbsent(cx.bindings, property.value);
  const entry = planKey(cx, property, { node: property.key as t.Expression, computed: false }, property.value, place);
  return entry.slot.kind === "absent" ? [] : [entry];
}

export function planObject(cx: Planner, literal: t.ObjectExpression, place: Place): Entry[] {
  checkPlaceholders(cx, literal, place);
  return literal.properties.flatMap((property) =>
    property.type === "SpreadElement"
      ? planObjectSpread(cx, property.argument, place)
      : planProperty(cx, property, place),
  );
}
