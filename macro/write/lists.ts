// Spells planned array elements and arguments.
import type { types as t } from "@babel/core";
import type { Expander } from "../expand/expander";
import type { Item } from "../plan/lists";
import type { Slot } from "../plan/markers";
import { array, copy, type Element, guarded, spread, undefinedValue } from "./nodes";
import { choose, orUndefined, type Policy, readTwice, testFunction } from "../plan/policy";

type Spread = Extract<Item, { kind: "spread" }>;

const isSure = (item: Item): boolean => item.kind === "value" && item.slot.conditions.length === 0 && item.slot.verdict !== "judge";

function mayBeAbsent(item: Item): boolean {
  if (item.kind === "group") return item.items.some(mayBeAbsent);
  return item.kind === "spread" ? item.judged : !isSure(item);
}

/** Whether it may hold an `undefined` that is present, so that `undefined` cannot stand for "absent". */
function mayPassUndefined(policy: Policy, item: Item): boolean {
  if (item.kind === "group") return item.items.some((inner) => mayPassUndefined(policy, inner));
  if (item.kind === "gap") return false;
  return policy.kind === "unless" || (item.kind === "spread" ? !item.judged : item.slot.verdict === "kept");
}

/** `...(value == null ? [] : [value])` */
function writeOptional(cx: Expander, policy: Policy, { conditions, value, verdict }: Slot): Element {
  if (verdict !== "judge") return conditions.length === 0 ? value : spread(guarded(conditions, array([value]), array([])));
  const [first, second] = readTwice(cx, policy, value);
  return spread(guarded(conditions, choose(policy, first, array([]), array([second])), array([])));
}

/** `..._helper([...values], _isNullish)` */
function writeSpread(cx: Expander, policy: Policy, item: Spread, helper: "dropAbsent" | "markAbsent", mark?: t.Identifier): Element {
  if (!item.judged) return spread(item.value);
  const args = [item.isArray ? item.value : array([spread(item.value)]), testFunction(cx, policy)];
  return spread(cx.helpers.call(helper, mark ? [...args, copy(mark)] : args));
}

/** Absent elements are left out, and the gaps close. */
export function writeElements(cx: Expander, policy: Policy, items: Item[]): (Element | null)[] {
  return items.map((item) => {
    if (item.kind === "value") return writeOptional(cx, policy, item.slot);
    if (item.kind === "spread") return writeSpread(cx, policy, item, "dropAbsent");
    return item.kind === "gap" ? null : spread(guarded(item.conditions, array(writeElements(cx, policy, item.items)), array([])));
  });
}

/** Absent arguments keep their place, as `mark` or else as `undefined`: `a ?? void 0`. */
function writeInPlace(cx: Expander, policy: Policy, items: Item[], mark?: t.Identifier): Element[] {
  const absent = (): t.Expression => (mark ? copy(mark) : undefinedValue());
  return items.map((item) => {
    if (item.kind === "gap") return absent();
    if (item.kind === "spread") return writeSpread(cx, policy, item, "markAbsent", mark);
    if (item.kind === "group") return spread(guarded(item.conditions, array(writeInPlace(cx, policy, item.items, mark)), array([])));
    const { conditions, value, verdict } = item.slot;
    const short = verdict === "judge" ? !mark && orUndefined(policy, value) : value;
    if (short) return guarded(conditions, short, absent());
    const [first, second] = readTwice(cx, policy, value);
    return guarded(conditions, choose(policy, first, absent(), second), absent());
  });
}

/** The arguments after the last one that is sure to be passed. Those at the end that are absent are not passed. */
function writeTail(cx: Expander, policy: Policy, items: Item[]): Element {
  const only = items.length === 1 ? items[0] : undefined;
  if (only?.kind === "value") return writeOptional(cx, policy, only.slot);
  if (only?.kind === "group") return spread(guarded(only.conditions, array(writeArguments(cx, policy, only.items)), array([])));
  // ..._trimAbsent([a ?? void 0, b ?? void 0])
  const mark = items.some((item) => mayPassUndefined(policy, item)) ? cx.helpers.reference("absent") : undefined;
  const elements = writeInPlace(cx, policy, items, mark);
  const values = only && elements[0]?.type === "SpreadElement" ? elements[0].argument : array(elements);
  return spread(cx.helpers.call("trimAbsent", mark ? [values, mark] : [values]));
}

export function writeArguments(cx: Expander, policy: Policy, all: Item[]): Element[] {
  const items = all.slice(0, all.findLastIndex(({ kind }) => kind !== "gap") + 1);
  const lastSure = items.findLastIndex(isSure);
  const tail = items.findIndex((item, index) => index > lastSure && mayBeAbsent(item));
  if (tail === -1) return writeInPlace(cx, policy, items);
  return [...writeInPlace(cx, policy, items.slice(0, tail)), writeTail(cx, policy, items.slice(tail))];
}
