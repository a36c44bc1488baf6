// What is to happen to each value, property and argument. The files in write/ spell it.
import type { types as t } from "@babel/core";
import { isRepeatable } from "../read/syntax";

/** `judge` asks the policy at run time. `present` needs no asking, and is never `undefined`. `kept` may be anything. */
export type Verdict = "judge" | "present" | "kept";

/** One value, or the ways in which it may turn out. */
export type Slot =
  | { kind: "value"; value: t.Expression; verdict: Verdict }
  | { kind: "absent" }
  /** `when(a, when(b, …))`, or `a ? … : …`. All the tests must be truthy for the consequent. */
  | { kind: "choice"; tests: t.Expression[]; consequent: Slot; alternate: Slot }
  /** `value ?? …`, `value || …` or `ifDefined(value)`. The verdict is on a value that gets past the operator. */
  | { kind: "fallback"; value: t.Expression; verdict: Verdict; operator: "??" | "||" | "ifDefined"; otherwise: Slot };

/** A property's key. A computed one holds any expression. */
export interface Key {
  node: t.Expression;
  computed: boolean;
}

export interface KeyEntry {
  kind: "key";
  key: Key;
  slot: Slot;
  /** The property or attribute as it was written. */
  source: t.Node;
}

/** A part of an object literal. */
export type Entry =
  | KeyEntry
  /** A method, an accessor or `__proto__: p`. */
  | { kind: "fixed"; property: t.ObjectMethod | t.ObjectProperty }
  | { kind: "spread"; value: t.Expression; judged: boolean }
  | { kind: "group"; conditions: t.Expression[]; entries: Entry[] };

/** An argument, or an element of an array. */
export type Item =
  | { kind: "value"; slot: Slot }
  | { kind: "hole" }
  /** `isArray` says that the value is an array of ours, which needs no copy. */
  | { kind: "spread"; value: t.Expression; judged: boolean; isArray: boolean }
  | { kind: "group"; conditions: t.Expression[]; items: Item[] };

export const ABSENT: Slot = { kind: "absent" };

/** Whether the value is passed whatever happens at run time. */
export function isSure(slot: Slot): slot is Slot & { kind: "value"; verdict: "present" | "kept" } {
  return slot.kind === "value" && slot.verdict !== "judge";
}

/** Whether it has no effect, and reads nothing but names. */
export function isQuiet(slot: Slot): boolean {
  if (slot.kind === "choice")
    return slot.tests.every(isRepeatable) && isQuiet(slot.consequent) && isQuiet(slot.alternate);
  return slot.kind === "absent" || (isRepeatable(slot.value) && (slot.kind === "value" || isQuiet(slot.otherwise)));
}

/** Whether any outcome has this verdict. */
export function hasVerdict(slot: Slot, verdict: Verdict): boolean {
  if (slot.kind === "choice") return hasVerdict(slot.consequent, verdict) || hasVerdict(slot.alternate, verdict);
  return (
    slot.kind !== "absent" &&
    (slot.verdict === verdict || (slot.kind === "fallback" && hasVerdict(slot.otherwise, verdict)))
  );
}

/** Whether the entry is an ordinary part of a literal. */
export function isPlain(entry: Entry): boolean {
  if (entry.kind === "key") return isSure(entry.slot);
  return entry.kind === "fixed" || (entry.kind === "spread" && !entry.judged);
}
