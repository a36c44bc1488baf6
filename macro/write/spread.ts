// Spells a planned object with conditional spreads.
import type { types as t } from "@babel/core";
import type { Expander } from "../expand/expander";
import { copy, falseValue, guarded, namedAfter, nullValue, object, type Property, property, sequence, spread, store } from "./nodes";
import type { Entry, KeyEntry } from "../plan/objects";
import { choose, type Policy, readTwice, testFunction } from "../plan/policy";
import { hasBehaviour, isConstant, isRepeatable, keyName } from "../read/syntax";
import { writeAssignments } from "./assign";

/** Whether the entry is an ordinary part of a literal. */
export function isPlain(entry: Entry): boolean {
  if (entry.kind === "key") return entry.slot.conditions.length === 0 && entry.slot.verdict !== "judge";
  return entry.kind === "fixed" || (entry.kind === "spread" && !entry.judged);
}

function writeProperty({ key, source }: KeyEntry, value: t.Expression): t.ObjectProperty {
  const wasShorthand = source.type === "ObjectProperty" && source.shorthand && !key.computed;
  if (!wasShorthand) return property(key, value);
  return property({ ...key, node: copy(key.node) }, value, value.type === "Identifier" && value.name === keyName(key.node));
}

/** `value == null ? null : { key: value }`. A computed key is evaluated first, whatever becomes of the value. */
export function writeConditionalKey(cx: Expander, policy: Policy, entry: KeyEntry, nothing: () => t.Expression = nullValue): t.Expression {
  const { conditions, value, verdict } = entry.slot;
  let { key } = entry;
  const before: t.Expression[] = [];
  const nothingRunsBetween = conditions.length === 0 && policy.kind !== "unless" && isRepeatable(value);
  if (key.computed && !isConstant(key.node) && !(isRepeatable(key.node) && nothingRunsBetween)) {
    const temporary = cx.temporaries.temporary("key");
    before.push(store(temporary, key.node));
    key = { node: copy(temporary), computed: true };
  }
  const holding = (inside: t.Expression): t.Expression => object([writeProperty({ ...entry, key }, inside)]);
  if (verdict !== "judge") return sequence(before, guarded(conditions, holding(value), nothing()));
  const [first, second] = readTwice(cx, policy, namedAfter(key, value));
  return sequence(before, guarded(conditions, choose(policy, first, nothing(), holding(second)), nothing()));
}

/** `_copyPresent(target, source, _isNullish)` */
export function writeCopy(cx: Expander, policy: Policy, target: t.Expression, source: t.Expression): t.Expression {
  const test = testFunction(cx, policy);
  return cx.helpers.call("copyPresent", [target, source, test]);
}

/**
 * V8 misplaces accessors and repeated keys in a literal that starts with a spread. Says whether
 * the spread that we write first would bring that about. A `...null` before it does away with it.
 */
function wouldMisorder(entries: Entry[]): boolean {
  if (!entries[0] || isPlain(entries[0])) return false;
  const fixed = entries.flatMap((entry) => (entry.kind === "fixed" && entry.property.type === "ObjectMethod" ? [entry.property] : []));
  const keys = [...fixed.map(({ key, computed }) => ({ node: key, computed })), ...entries.flatMap((entry) => (entry.kind === "key" && isPlain(entry) ? [entry.key] : []))];
  const names = keys.flatMap(({ node, computed }) => (computed ? [] : (keyName(node) ?? [])));
  return hasBehaviour(fixed) || new Set(names).size < names.length;
}

export function writeSpreads(cx: Expander, policy: Policy, entries: Entry[]): t.Expression {
  const properties: Property[] = wouldMisorder(entries) ? [spread(nullValue())] : [];
  // Judged spreads that follow each other copy into one object.
  let copied: t.SpreadElement | undefined;
  // On Node 20, spreads are several times slower after a first one that gave `null`, but not after one that gave `false`.
  const hasLaterSpread = entries.slice(1).some((entry) => !isPlain(entry));
  for (const entry of entries) {
    const nothing = hasLaterSpread && entry === entries[0] ? falseValue : nullValue;
    if (entry.kind === "spread" && entry.judged) {
      if (!copied) properties.push((copied = spread(object([]))));
      copied.argument = writeCopy(cx, policy, copied.argument, entry.value);
      continue;
    }
    copied = undefined;
    if (entry.kind === "fixed") properties.push(entry.property);
    else if (entry.kind === "spread") properties.push(spread(entry.value));
    else if (entry.kind === "group") properties.push(spread(guarded(entry.conditions, writeSpreads(cx, policy, entry.entries), nothing())));
    else {
      const written = isPlain(entry) ? writeProperty(entry, entry.slot.value) : spread(writeConditionalKey(cx, policy, entry, nothing));
      properties.push(cx.types.inheritsComments(written, entry.source));
    }
  }
  return copied && properties.length === 1 ? copied.argument : object(properties);
}

export function writeObject(cx: Expander, policy: Policy, entries: Entry[]): t.Expression {
  return (cx.output === "assign" && writeAssignments(cx, policy, entries)) || writeSpreads(cx, policy, entries);
}
