// Decides what each property of an object literal is. write-objects.ts and write-assign.ts spell the result.
import type { types as t } from "@babel/core";
import { BuildError } from "./errors";
import type { Expander } from "./expander";
import { expandSpread, hold, operandOf, type Place, planPlaceholder, planSlot, type Slot, throughMarkers } from "./markers";
import { type Key, namedAfter, object, type Property, spread, string } from "./nodes";
import { hasBehaviour, hintOf, keyName, setsPrototype, unwrap } from "./syntax";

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

export function planKey(cx: Expander, source: t.Node, key: Key, value: t.Node, place: Place): KeyEntry {
  const hint = key.computed ? hintOf : (): string | undefined => keyName(key.node);
  const slot = planSlot(cx, value, place, hint, (node, inside, name) => {
    const expanded = cx.expand(node);
    return hold(inside, inside.closure && !key.computed ? namedAfter(key, expanded) : expanded, name);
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
  return conditions.length === 0 ? entries : [{ kind: "group", conditions, entries }];
}

export function planObject(cx: Expander, literal: t.ObjectExpression, place: Place): Entry[] {
  checkPlaceholders(cx, literal, place);
  return literal.properties.flatMap((property): Entry[] => {
    if (property.type === "SpreadElement") return planObjectSpread(cx, property.argument, place);
    const node = property.computed ? hold(place, cx.expand(property.key), "key") : (property.key as t.Expression);
    if (property.type === "ObjectMethod") {
      cx.functionParts(property);
      return [{ kind: "fixed", property: { ...property, key: node } }];
    }
    if (setsPrototype(property)) {
      return [{ kind: "fixed", property: { ...property, value: hold(place, cx.expand(property.value), "prototype") } }];
    }
    return [planKey(cx, property, property.computed ? { node, computed: true } : ownKey(node), property.value, place)];
  });
}
