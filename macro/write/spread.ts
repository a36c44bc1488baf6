// Spells a planned object with conditional spreads.
import type { types as t } from "@babel/core";
import { type Entry, isPlain, isSure, type Key, type KeyEntry } from "../plan/plans";
import type { Policy } from "../plan/policy";
import { hasBehaviour, isConstant, isRepeatable, keyName } from "../read/syntax";
import { copy, falseValue, guarded, nullValue, object, type Property, property, spread, unnamed } from "./nodes";
import { testFunction, writeSlot } from "./slots";
import type { Writer } from "./writer";

function writeProperty({ key, source }: KeyEntry, value: t.Expression): t.ObjectProperty {
  const wasShorthand = source.type === "ObjectProperty" && source.shorthand && !key.computed;
  if (!wasShorthand) return property(key, value);
  return property(
    { ...key, node: copy(key.node) },
    value,
    value.type === "Identifier" && value.name === keyName(key.node),
  );
}

/** `value == null ? null : { key: value }`. A computed key is evaluated first, whatever becomes of the value. */
export function writeConditionalKey(
  cx: Writer,
  policy: Policy,
  entry: KeyEntry,
  nothing: () => t.Expression = nullValue,
): t.Expression {
  const { key, slot } = entry;
  const under = (key: Key): t.Expression => {
    let uses = 0;
    const present = (value: t.Expression): t.Expression =>
      object([writeProperty({ ...entry, key: uses++ === 0 ? key : { ...key, node: copy(key.node) } }, value)]);
    return writeSlot(cx, policy, slot, { key, present, nothing });
  };
  const nothingRunsBetween = slot.kind === "value" && policy.kind !== "unless" && isRepeatable(slot.value);
  if (!key.computed || isConstant(key.node) || (isRepeatable(key.node) && nothingRunsBetween)) return under(key);
  return cx.temporaries.local(unnamed(key.node), "key", (node) => under({ node, computed: true }));
}

/** `_copyPresent(target, source, _isNullish)` */
export function writeCopy(cx: Writer, policy: Policy, target: t.Expression, source: t.Expression): t.Expression {
  const test = testFunction(cx, policy);
  return cx.helpers.call("copyPresent", [target, source, test]);
}

/**
 * V8 misplaces accessors and repeated keys in a literal that starts with a spread. Says whether
 * the spread that we write first would bring that about. A `...null` before it does away with it.
 */
function wouldMisorder(entries: Entry[]): boolean {
  if (!entries[0] || isPlain(entries[0])) return false;
  const fixed = entries.flatMap((entry) =>
    entry.kind === "fixed" && entry.property.type === "ObjectMethod" ? [entry.property] : [],
  );
  const keys = [
    ...fixed.map(({ key, computed }) => ({ node: key, computed })),
    ...entries.flatMap((entry) => (entry.kind === "key" && isPlain(entry) ? [entry.key] : [])),
  ];
  const names = keys.flatMap(({ node, computed }) => (computed ? [] : (keyName(node) ?? [])));
  return hasBehaviour(fixed) || new Set(names).size < names.length;
}

export function writeSpreads(cx: Writer, policy: Policy, entries: Entry[]): t.Expression {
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
    else if (entry.kind === "group")
      properties.push(spread(guarded(entry.conditions, writeSpreads(cx, policy, entry.entries), nothing())));
    else {
      const written = isSure(entry.slot)
        ? writeProperty(entry, entry.slot.value)
        : spread(writeConditionalKey(cx, policy, entry, nothing));
      properties.push(cx.types.inheritsComments(written, entry.source));
    }
  }
  return copied && properties.length === 1 ? copied.argument : object(properties);
}
