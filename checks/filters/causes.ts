// Which macro may leave a value out.
import { type Policy, readMacroCall } from "../../syntax/read/macros";
import { isSurelyPresent } from "../../syntax/read/presence";
import { isUndefined, outcomesOf, unwrap } from "../../syntax/read/syntax";
import { mayHold, originOf } from "./origins";
import { SearchTrail, type Value } from "./reader";
import { isSpelledOut, shapesOf, type Slot, valueIn } from "./shapes";
import { waysToBe } from "./ways";

/** `policy` is that of `compact`, `partialCall` or `partial`. */
export type Cause = "absent" | "ifDefined" | "when" | "spreadIf" | "policy";

function isKept({ reader, node }: Value, policy: Policy, trail: SearchTrail = new SearchTrail()): boolean {
  return isSurelyPresent(reader.macros, node, policy, (part) => {
    const value = { reader, node: part };
    if (isUndefined(reader.source, part) || !trail.visits(value)) return false;
    const typed = mayHold(value, policy);
    const origin = typed === false ? undefined : originOf(value);
    return typed === false || (typeof origin === "object" && isKept(origin, policy, trail.aside()));
  });
}

/** Whether the arguments of this call of a helper settle that its `x ?? absent` or `x ? y : absent` gives a value. */
function isSettled({ reader, node }: Value): boolean {
  if (!reader.entered) return false;
  const isPlain = (branch: Value["node"]): boolean => !causeIn({ reader, node: branch }, undefined);
  if (node.type === "LogicalExpression")
    return isPlain(node.left) && waysToBe({ reader, node: node.left }, false).length === 0;
  if (node.type !== "ConditionalExpression") return false;
  return [node.consequent, node.alternate].every(
    (branch) => isPlain(branch) || waysToBe({ reader, node: node.test }, branch === node.consequent).length === 0,
  );
}

function causeIn(value: Value, policy: Policy | undefined): Cause | undefined {
  const { reader } = value;
  const node = unwrap(value.node);
  const macro = readMacroCall(reader.macros, node);
  if (macro?.name === "when" || macro?.name === "spreadIf") return macro.name;
  if (macro?.name === "keep") return macro.arguments[0] && causeIn({ reader, node: macro.arguments[0] }, undefined);
  for (const outcome of outcomesOf(node)) {
    if (reader.macros.references.get(outcome) === "absent" && !isSettled({ reader, node })) return "absent";
    const inner = readMacroCall(reader.macros, outcome);
    const given = inner?.name === "ifDefined" && inner.arguments[0];
    if (given && !isKept({ reader, node: given }, "defined")) return "ifDefined";
  }
  const judged = (macro?.name === "ifDefined" && macro.arguments[0]) || node;
  return policy && !isKept({ reader, node: judged }, policy) ? "policy" : undefined;
}

export function causeOfLoss(slot: Slot): Cause | undefined {
  const { reader, node, policy } = slot;
  const value = valueIn(slot);
  // A wrapper's parameter is missing if a macro has left out its argument.
  const passed = reader.entered && originOf(value);
  const inCaller = typeof passed === "object" && passed.reader !== reader ? causeIn(passed, undefined) : undefined;
  if (inCaller || slot.unknown || (reader.macros.references.size === 0 && !policy)) return inCaller;
  if (node.type !== "SpreadElement") return causeIn(value, policy);
  // What a spread brings from elsewhere is judged key by key. A literal's keys are looked at one by one.
  const isBlind =
    !shapesOf(value).some(isSpelledOut) && readMacroCall(reader.macros, unwrap(value.node))?.name !== "keep";
  return causeIn(value, undefined) ?? (policy && isBlind ? "policy" : undefined);
}
