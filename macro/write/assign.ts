// Spells a planned object with conditional assignments: `(_object = { a: 1 }, b == null || (_object.b = b), _object)`.
import type { types as t } from "@babel/core";
import inherited from "../data/inherited.json";
import { type Entry, isPlain } from "../plan/plans";
import type { Policy } from "../plan/policy";
import { hasBehaviour, keyName } from "../read/syntax";
import { all, assign, copy, logical, member, namedAfter, sequence } from "./nodes";
import { writeSlot } from "./slots";
import { writeCopy, writeSpreads } from "./spread";
import type { Writer } from "./writer";

/**
 * Whether assigning does just what defining would. It does not for a key of `Object.prototype`, which may be frozen
 * or a setter, nor for a computed key, which may be one of those.
 */
function isAssignable(entry: Entry): boolean {
  if (entry.kind === "key") return !entry.key.computed && !inherited.includes(keyName(entry.key.node) ?? "");
  if (entry.kind === "group") return entry.entries.length > 0 && entry.entries.every(isAssignable);
  return entry.kind === "spread" && entry.judged;
}

function onlyIf(conditions: t.Expression[], effect: t.Expression): t.Expression {
  return conditions.length === 0 ? effect : logical(all(conditions), "&&", effect);
}

function writeEffect(
  cx: Writer,
  policy: Policy,
  target: t.Identifier,
  entry: Exclude<Entry, { kind: "fixed" }>,
): t.Expression {
  if (entry.kind === "spread") return assign(target, writeCopy(cx, policy, copy(target), entry.value));
  if (entry.kind === "group") {
    const effects = writeEffects(cx, policy, target, entry.entries);
    return onlyIf(entry.conditions, sequence(effects.slice(0, -1), effects.at(-1) as t.Expression));
  }
  const { key, slot } = entry;
  const present = (value: t.Expression): t.Expression =>
    assign(member(copy(target), { ...key, node: copy(key.node) }), namedAfter(key, value));
  return writeSlot(cx, policy, slot, { key, present });
}

function writeEffects(cx: Writer, policy: Policy, target: t.Identifier, entries: Entry[]): t.Expression[] {
  return entries.filter((entry) => entry.kind !== "fixed").map((entry) => writeEffect(cx, policy, target, entry));
}

/** Gives nothing where spreads are as fast, or where assignments could behave otherwise. */
function writeAssignments(cx: Writer, policy: Policy, entries: Entry[]): t.Expression | undefined {
  const split = entries.findIndex((entry) => !isPlain(entry));
  if (split === -1 || entries.every((entry) => entry.kind === "spread")) return undefined;
  const [head, rest] = [entries.slice(0, split), entries.slice(split)];
  if (
    hasBehaviour(head.flatMap((entry) => (entry.kind === "fixed" ? [entry.property] : []))) ||
    !rest.every(isAssignable)
  )
    return undefined;
  const target = cx.temporaries.temporary("object");
  const start = assign(target, writeSpreads(cx, policy, head));
  return sequence([start, ...writeEffects(cx, policy, target, rest)], target);
}

/** Where no variable may be declared, a literal stays a literal. */
export function writeObject(cx: Writer, policy: Policy, entries: Entry[]): t.Expression {
  const mayAssign = cx.output === "assign" && cx.temporaries.host.kind !== "bare";
  return (mayAssign && writeAssignments(cx, policy, entries)) || writeSpreads(cx, policy, entries);
}
