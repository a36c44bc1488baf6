// Decides what each property of an object literal is. write-objects.ts and write-assign.ts spell the result.
import type { types as t } from "@babel/core";
import { BuildError } from "../read/errors";
import type { Expander } from "../expand/expander";
import { expandSpread, hold, insideMarkers, isKnownAbsent, operandOf, type Place, planPlaceholder, planSlot, type Slot, throughMarkers } from "./markers";
import { type Key, namedAfter, object, type Property, spread, store, string } from "../write/nodes";
import { hasBehaviour, hintOf, isAnonymousFunction, isConstant, keyName, setsPrototype, unwrap } from "../read/syntax";

export interface KeyEntry {
  kind: "key";
  key: Key;
  slot: Slot;
  /** The property or attribute as it was written. */
  source: t.Node;
}

export type Entry =
  | KeyEntry
  /** A method, an accessor or `__proto__: p`. */
  | { kind: "fixed"; property: Property }
  | { kind: "spread"; value: t.Expression; judged: boolean }
  | { kind: "group"; conditions: t.Expression[]; entries: Entry[] };

/** Types cannot tell which of two keys comes first, so they could not tell which parameter is which. */
export function checkPlaceholders(cx: Expander, literal: t.ObjectExpression, place: Place): void {
  if (!place.level) return;
  const [, second] = literal.properties.filter((property) => cx.exportName(operandOf(property) as t.Node) === "_");
  if (second) throw new BuildError(second, "twoPlaceholdersInObject");
}

/** A key that stays an own property when it is written `key: value`. */
export function ownKey(node: t.Expression): Key {
  return keyName(node) === "__proto__" ? { node: string("__proto__"), computed: true } : { node, computed: false };
}

export function planKey(cx: Expander, source: t.Node, key: Key, value: t.Node, place: Place, keyWhenMade: Key = key): KeyEntry {
  const hint = key.computed ? hintOf : (): string | undefined => keyName(key.node);
  const slot = planSlot(cx, value, place, hint, (node, inside, name) => {
    const expanded = cx.expand(node);
    return hold(inside, inside.closure ? namedAfter(keyWhenMade, expanded) : expanded, name);
  });
  return { kind: "key", key, slot, source };
}

/** `...value`. The keys of a literal there are planned as if they stood in the outer one. */
export function planObjectSpread(cx: Expander, operand: t.Node, place: Place): Entry[] {
  const [conditions, entries] = throughMarkers(cx, operand, place, (node, inside): Entry[] => {
    const literal = unwrap(node);
    if (literal.type === "ObjectExpression" && !hasBehaviour(literal.properties)) {
      return planObject(cx, literal, { ...inside, level: undefined });
    }
    const hint = hintOf(node);
    let value = planPlaceholder(cx, node, inside, "options");
    if (!value) {
      const source = expandSpread(cx, node, inside);
      value = inside.closure ? hold(inside, object([spread(source)]), hint) : source;
    }
    return [{ kind: "spread", value, judged: inside.policy.kind !== "none" }];
  });
  // A method stays in its own literal, which is what its `super` refers to.
  const standsAlone = conditions.length > 0 || entries.some(({ kind }) => kind === "fixed");
  return standsAlone ? [{ kind: "group", conditions, entries }] : entries;
}

/** A computed key. A function that is bound under it takes its name before the key's parameter is in scope. */
function planComputedKey(cx: Expander, property: t.ObjectProperty, place: Place): KeyEntry {
  const source = cx.expand(property.key);
  const namesFunction = place.closure && !isConstant(source) && isAnonymousFunction(insideMarkers(cx, property.value));
  const temporary = namesFunction ? cx.temporaries.shared("key") : undefined;
  const node = hold(place, temporary ? store(temporary, source) : source, "key");
  return planKey(cx, property, { node, computed: true }, property.value, place, { node: temporary ?? node, computed: true });
}

function planProperty(cx: Expander, property: t.ObjectProperty | t.ObjectMethod, place: Place): Entry[] {
  if (property.type === "ObjectMethod") {
    const key = property.computed ? hold(place, cx.expand(property.key), "key") : property.key;
    cx.functionParts(property);
    return [{ kind: "fixed", property: { ...property, key } }];
  }
  if (setsPrototype(property)) {
    return [{ kind: "fixed", property: { ...property, value: hold(place, cx.expand(property.value), "prototype") } }];
  }
  if (property.computed) return [planComputedKey(cx, property, place)];
  const entry = planKey(cx, property, ownKey(property.key as t.Expression), property.value, place);
  return isKnownAbsent(place.policy, entry.slot) ? [] : [entry];
}

export function planObject(cx: Expander, literal: t.ObjectExpression, place: Place): Entry[] {
  checkPlaceholders(cx, literal, place);
  return literal.properties.flatMap((property) =>
    property.type === "SpreadElement" ? planObjectSpread(cx, property.argument, place) : planProperty(cx, property, place),
  );
}
