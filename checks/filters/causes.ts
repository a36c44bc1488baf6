// Which macro may leave a value out.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { type Policy, readMacroCall } from "../../syntax/read/macros";
import { constantValue, isNull, isUndefined, outcomesOf, unwrap } from "../../syntax/read/syntax";
import { isLiteral, shapesOf, type Slot } from "./shapes";
import type { Reader } from "./types";

/** `policy` is that of `compact`, `partialCall` or `partial`. */
export type Cause = "absent" | "ifDefined" | "when" | "spreadIf" | "policy";

/** Constants that name other constants are followed this far. */
const MOST_STEPS = 20;

function mayBeJudgedAbsent(reader: Reader, node: t.Node, policy: Policy, steps = 0): boolean {
  const mayBe = (other: t.Node): boolean =>
    steps > MOST_STEPS || mayBeJudgedAbsent(reader, unwrap(other), policy, steps + 1);
  if (policy === "unless") return true;
  if (
    /^(?:Object|Array|New|ArrowFunction|Function)Expression$/.test(node.type) ||
    readMacroCall(reader.macros, node)?.name === "compact"
  )
    return false;
  if (node.type === "Literal") return policy === "truthy" ? !node.value : policy === "nonNull" && isNull(node);
  if (node.type === "TemplateLiteral") return policy === "truthy" && node.quasis.every(({ value }) => value.raw === "");
  if (isUndefined(reader.source, node) || reader.macros.references.has(node)) return true;
  if (node.type === "ConditionalExpression") return mayBe(node.consequent) || mayBe(node.alternate);
  const hasFallback =
    node.type === "LogicalExpression" && (node.operator === "||" || (node.operator === "??" && policy !== "truthy"));
  if (hasFallback) return mayBe(node.right);
  const typed = reader.types?.mayHold(node, policy);
  if (typed !== undefined) return typed;
  const constant = constantValue(reader.source, node);
  return constant ? mayBe(constant) : policy === "truthy" || node.type !== "BinaryExpression";
}

function causeIn(reader: Reader, value: t.Node, policy: Policy | undefined): Cause | undefined {
  const node = unwrap(value);
  const macro = readMacroCall(reader.macros, node);
  if (macro?.name === "when" || macro?.name === "spreadIf") return macro.name;
  if (macro?.name === "keep") return macro.arguments[0] && causeIn(reader, macro.arguments[0], undefined);
  for (const outcome of outcomesOf(node)) {
    if (reader.macros.references.get(outcome) === "absent") return "absent";
    const inner = readMacroCall(reader.macros, outcome);
    const given = inner?.name === "ifDefined" && inner.arguments[0];
    if (given && mayBeJudgedAbsent(reader, unwrap(given), "defined")) return "ifDefined";
  }
  const judged = (macro?.name === "ifDefined" && macro.arguments[0]) || node;
  return policy && mayBeJudgedAbsent(reader, unwrap(judged), policy) ? "policy" : undefined;
}

export function causeOfLoss(reader: Reader, { node, value, policy }: Slot): Cause | undefined {
  if (reader.macros.references.size === 0) return undefined;
  if (node.type !== "SpreadElement") return causeIn(reader, value, policy);
  // What a spread brings from elsewhere is judged key by key. A literal's keys are looked at one by one.
  const isBlind =
    !shapesOf(reader, value).some((shape) => isLiteral(shape.node)) &&
    readMacroCall(reader.macros, unwrap(value))?.name !== "keep";
  return causeIn(reader, value, undefined) ?? (policy && isBlind ? "policy" : undefined);
}
