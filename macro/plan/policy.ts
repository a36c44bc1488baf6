// Which values are absent, as far as that is known at build time.
import type { types as t } from "@babel/core";
import type { Bindings } from "../read/bindings";
import { macroName } from "../read/macros";
import { isConstant, unwrap } from "../read/syntax";
import type { Verdict } from "./plans";

/** `none` judges nothing: outside a tag, inside `keep`, and in a plain `partial`. */
export type Policy = { kind: "none" | "nonNull" | "defined" | "truthy" } | { kind: "unless"; test: t.Identifier };

export const NONE: Policy = { kind: "none" };

/** Whether `node` is present whatever happens at run time. With no policy: whether it is never `undefined`. */
function isKnownPresent(bindings: Bindings, policy: Policy, node: t.Node): boolean {
  if (policy.kind === "unless") return false;
  const inner = unwrap(node);
  const falsyIsPresent = policy.kind !== "truthy";
  switch (inner.type) {
    case "ObjectExpression":
    case "ArrayExpression":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ClassExpression":
    case "NewExpression":
    case "RegExpLiteral":
      return true;
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return falsyIsPresent || Boolean(inner.value);
    case "BigIntLiteral":
    case "TemplateLiteral":
    case "BinaryExpression":
    case "UpdateExpression":
      return falsyIsPresent;
    case "UnaryExpression":
      return falsyIsPresent && inner.operator !== "void";
    case "NullLiteral":
      return policy.kind === "defined" || policy.kind === "none";
    case "LogicalExpression":
      return (
        (inner.operator === "||" || (inner.operator === "??" && falsyIsPresent)) &&
        isKnownPresent(bindings, policy, inner.right)
      );
    case "ConditionalExpression":
      return isKnownPresent(bindings, policy, inner.consequent) && isKnownPresent(bindings, policy, inner.alternate);
    case "Identifier":
      return bindings.isFunction(inner);
    default:
      return ["compact", "partial"].includes(macroName(bindings, inner) ?? "");
  }
}

export function verdictOn(bindings: Bindings, policy: Policy, node: t.Node): Verdict {
  if (isKnownPresent(bindings, policy, node)) return "present";
  return policy.kind === "none" ? "kept" : "judge";
}

/** Whether it is a constant that the policy finds absent, so that nothing need be written for it. */
export function isKnownAbsent(policy: Policy, node: t.Node, verdict: Verdict): boolean {
  return policy.kind !== "unless" && verdict === "judge" && isConstant(node) && unwrap(node).type !== "BigIntLiteral";
}
