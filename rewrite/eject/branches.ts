// Spells a slot as an expression: `x != null && { k: x }`, `x != null ? [x] : []` or `x ?? undefined`.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isBoolean } from "../../syntax/read/syntax";
import type { Piece } from "../../syntax/write/changes";
import type { Context, PolicyInForce, EjectValue } from "./context";
import { judged, type EjectSlot } from "./slots";
import { callAtOnce, hintOf, isSettled, nameValue, operand } from "./values";

/** What a slot gives when its value is there, and when it is not. */
export interface Outcomes {
  present(value: EjectValue): Piece;
  nothing: string;
  /** Whether any falsy value will do for `nothing`, as it does in an object spread. */
  takesFalsy?: boolean;
  hint?: string | undefined;
  /** What stands before the `?` and the `:` of the outermost ternary, in place of a space. */
  gap?: string | undefined;
}

export interface Branch {
  piece: Piece;
  isTernary?: boolean | undefined;
  /** Whether it is a literal or a call, and has no operator. */
  isTight?: boolean;
}

export function presenceTest(cx: Context, policy: PolicyInForce, name: string): Piece {
  if (policy.kind === "unless") return ["!", policy.test, `(${name})`];
  if (policy.kind === "nonNull")
    return cx.style.nullCheck === "strict" ? `${name} !== null && ${name} !== ${cx.undefined}` : `${name} != null`;
  return policy.kind === "defined" ? `${name} !== ${cx.undefined}` : name;
}

/** A side that is undefined gives nothing. */
export function choose(
  cx: Context,
  test: EjectValue,
  [yes, no]: (Branch | undefined)[],
  { nothing, takesFalsy, gap = " " }: Omit<Outcomes, "present">,
): Branch {
  const { afterBoolean = "&&", afterValue, nothing: habit = nothing } = cx.style;
  // In TypeScript, `value && { … }` cannot be spread if the value is unknown, and is any if the value is.
  const givesBoolean = test.node ? isBoolean(test.node) : !test.twice;
  const operator = givesBoolean ? afterBoolean : (afterValue ?? (cx.isTyped ? "?:" : "&&"));
  if (takesFalsy && operator === "&&" && yes && !no && !yes.isTernary)
    return { piece: [operand(test), " && ", yes.piece] };
  const empty = !takesFalsy ? nothing : habit === "undefined" ? cx.undefined : habit;
  const condition = test.node?.type === "LogicalExpression" ? test.piece : operand(test);
  const first = yes?.isTernary ? ["(", yes.piece, ")"] : (yes?.piece ?? empty);
  return { piece: [condition, gap, "? ", first, gap, ": ", no?.piece ?? empty], isTernary: true };
}

/** Undefined for a slot that is always absent. */
export function writeBranches(cx: Context, slot: EjectSlot, outcomes: Outcomes): Branch | undefined {
  const inner = (part: EjectSlot): Branch | undefined => writeBranches(cx, part, { ...outcomes, gap: undefined });
  if (slot.kind === "absent") return undefined;
  if (slot.kind === "value") return { piece: outcomes.present(slot.value), isTight: true };
  if (slot.kind === "if") return choose(cx, slot.test, [inner(slot.yes), inner(slot.no)], outcomes);
  const { value, check, judge, otherwise } = slot;
  // The test of `.unless` is the user's code, which may change what a second read gives.
  const twice =
    (check.kind === "unless" || judge.kind === "unless") && value.node && !isSettled(cx, value.node)
      ? undefined
      : value.twice;
  if (!twice) {
    const name = cx.parameter(outcomes.hint, hintOf(value.node));
    return {
      piece: callAtOnce(cx, [name], [value.piece], inner({ ...slot, value: nameValue(name) })!.piece),
      isTight: true,
    };
  }
  const known = check.kind === "unless" ? value : { ...value, piece: twice.known };
  const test: EjectValue =
    check.kind === "truthy" ? nameValue(twice.tested) : { piece: presenceTest(cx, check, twice.tested) };
  return choose(cx, test, [inner(judged(known, judge)), inner(otherwise)], outcomes);
}

const isMixed = (node: t.Node | undefined, operator: string): boolean =>
  node?.type === "LogicalExpression" && node.operator !== operator;

/** The slot's value, or `undefined` where it is absent. */
export function writeOrUndefined(cx: Context, slot: EjectSlot): Piece {
  if (slot.kind === "check" && slot.judge.kind === "none" && slot.otherwise.kind === "absent") {
    const { value, check } = slot;
    if (check.kind === "defined") return value.piece;
    const operator = check.kind === "truthy" ? "||" : "??";
    const isLoose = value.node?.type === "LogicalExpression" ? isMixed(value.node, operator) : value.isLoose;
    if (check.kind !== "unless") return [operand({ ...value, isLoose }), ` ${operator} ${cx.undefined}`];
  }
  return writeBranches(cx, slot, { present: ({ piece }) => piece, nothing: cx.undefined })?.piece ?? cx.undefined;
}

/** An array of the slot's value, which is empty where that is absent. */
export function writeBox(cx: Context, slot: EjectSlot): Branch {
  return writeBranches(cx, slot, { present: ({ piece }) => ["[", piece, "]"], nothing: "[]" }) ?? { piece: "[]" };
}

/** `...(branch)`. A call needs no parentheses there. */
export function spreadOf({ piece, isTight }: Branch): Piece {
  return isTight ? ["...", piece] : ["...(", piece, ")"];
}
