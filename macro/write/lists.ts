// Spells planned array elements and arguments.
import type { types as t } from "@babel/core";
import { hasVerdict, isSure, type Item, type Slot } from "../plan/plans";
import type { Policy } from "../plan/policy";
import { array, copy, type Element, guarded, spread, undefinedValue } from "./nodes";
import { testFunction, writeSlot, writeValue } from "./slots";
import type { Writer } from "./writer";

type Spread = Extract<Item, { kind: "spread" }>;

const isPassed = (item: Item): boolean => item.kind === "value" && isSure(item.slot);
const isAbsent = (item: Item): boolean => item.kind === "value" && item.slot.kind === "absent";

function mayBeAbsent(item: Item): boolean {
  if (item.kind === "group") return item.items.some(mayBeAbsent);
  return item.kind === "spread" ? item.judged : !isPassed(item);
}

/** Whether it may hold an `undefined` that is present, so that `undefined` cannot stand for "absent". */
function mayPassUndefined(policy: Policy, item: Item): boolean {
  if (item.kind === "group") return item.items.some((inner) => mayPassUndefined(policy, inner));
  if (item.kind === "hole" || isAbsent(item)) return false;
  return policy.kind === "unless" || (item.kind === "spread" ? !item.judged : hasVerdict(item.slot, "kept"));
}

/** `...(value == null ? [] : [value])` */
function writeOptional(cx: Writer, policy: Policy, slot: Slot): Element {
  return isSure(slot)
    ? slot.value
    : spread(writeSlot(cx, policy, slot, { present: (value) => array([value]), nothing: () => array([]) }));
}

/** `..._helper([...values], _isNullish)` */
function writeSpread(
  cx: Writer,
  policy: Policy,
  item: Spread,
  helper: "dropAbsent" | "markAbsent",
  mark?: t.Identifier,
): Element {
  if (!item.judged) return spread(item.value);
  const args = [item.isArray ? item.value : array([spread(item.value)]), testFunction(cx, policy)];
  return spread(cx.helpers.call(helper, mark ? [...args, copy(mark)] : args));
}

/** Absent elements are left out, and the gaps close. A policy judges a hole as `undefined`. */
export function writeElements(cx: Writer, policy: Policy, items: Item[]): (Element | null)[] {
  return items.flatMap((item) => {
    if (item.kind === "value") return isAbsent(item) ? [] : writeOptional(cx, policy, item.slot);
    if (item.kind === "spread") return writeSpread(cx, policy, item, "dropAbsent");
    if (item.kind === "group")
      return spread(guarded(item.conditions, array(writeElements(cx, policy, item.items)), array([])));
    if (policy.kind === "unless")
      return writeOptional(cx, policy, { kind: "value", value: undefinedValue(), verdict: "judge" });
    return policy.kind === "none" ? null : [];
  });
}

/** Absent arguments keep their place, as `mark` or else as `undefined`. */
function writeInPlace(cx: Writer, policy: Policy, items: Item[], mark?: t.Identifier): Element[] {
  return items.map((item) => {
    if (item.kind === "spread") return writeSpread(cx, policy, item, "markAbsent", mark);
    if (item.kind === "group")
      return spread(guarded(item.conditions, array(writeInPlace(cx, policy, item.items, mark)), array([])));
    return item.kind === "value" ? writeValue(cx, policy, item.slot, mark) : undefinedValue();
  });
}

/** The arguments after the last one that is sure to be passed. Those at the end that are absent are not passed. */
function writeTail(cx: Writer, policy: Policy, items: Item[]): Element {
  const only = items.length === 1 ? items[0] : undefined;
  if (only?.kind === "value") return writeOptional(cx, policy, only.slot);
  if (only?.kind === "group")
    return spread(guarded(only.conditions, array(writeArguments(cx, policy, only.items)), array([])));
  // _trimAbsent([a ?? void 0, b ?? void 0])
  const trimmed = (mark?: t.Identifier): t.Expression => {
    const elements = writeInPlace(cx, policy, items, mark);
    const values = only && elements[0]?.type === "SpreadElement" ? elements[0].argument : array(elements);
    return cx.helpers.call("trimAbsent", mark ? [values, mark] : [values]);
  };
  return spread(items.some((item) => mayPassUndefined(policy, item)) ? cx.helpers.withMark(trimmed) : trimmed());
}

export function writeArguments(cx: Writer, policy: Policy, all: Item[]): Element[] {
  const items = all.slice(0, all.findLastIndex((item) => !isAbsent(item)) + 1);
  const lastSure = items.findLastIndex(isPassed);
  const tail = items.findIndex((item, index) => index > lastSure && mayBeAbsent(item));
  if (tail === -1) return writeInPlace(cx, policy, items);
  return [...writeInPlace(cx, policy, items.slice(0, tail)), writeTail(cx, policy, items.slice(tail))];
}
