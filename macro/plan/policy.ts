// Which values are absent: what is known at build time, and the test to write for the rest.
import type { types as t } from "@babel/core";
import type { Expander } from "../expand/expander";
import { call, compare, conditional, copy, logical, nullValue, store, undefinedValue } from "../write/nodes";
import { isConstant, isRepeatable, unwrap } from "../read/syntax";

/** `none` judges nothing: outside a tag, inside `keep`, and in a plain `partial`. */
export type Policy = { kind: "none" | "nonNull" | "defined" | "truthy" } | { kind: "unless"; test: t.Identifier };

export const NONE: Policy = { kind: "none" };

/** Whether `node` is present whatever happens at run time. With no policy: whether it is never `undefined`. */
export function isKnownPresent(cx: Expander, policy: Policy, node: t.Node): boolean {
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
      return (inner.operator === "||" || (inner.operator === "??" && falsyIsPresent)) && isKnownPresent(cx, policy, inner.right);
    case "ConditionalExpression":
      return isKnownPresent(cx, policy, inner.consequent) && isKnownPresent(cx, policy, inner.alternate);
    default:
      return ["compact", "partial"].includes(cx.macroName(inner) ?? "");
  }
}

/** The two reads of a judged value: `[a, a]`, or `[_value = f(), _value]`. A user's test could reassign `a` in between. */
export function readTwice(cx: Expander, policy: Policy, value: t.Expression): [t.Expression, t.Expression] {
  if (policy.kind === "unless" ? isConstant(value) : isRepeatable(value)) return [value, copy(value)];
  const temporary = cx.temporaries.scratch();
  return [store(temporary, value), temporary];
}

/** `value == null`, `value === void 0` or `test(value)`. Under `.truthy` the value is its own, opposite, test. */
function isAbsent(policy: Policy, value: t.Expression): t.Expression {
  if (policy.kind === "unless") return call(copy(policy.test), [value]);
  return policy.kind === "defined" ? compare(value, "===", undefinedValue()) : compare(value, "==", nullValue());
}

/** `value == null ? absent : present` */
export function choose(policy: Policy, value: t.Expression, absent: t.Expression, present: t.Expression): t.Expression {
  return policy.kind === "truthy" ? conditional(value, present, absent) : conditional(isAbsent(policy, value), absent, present);
}

/** `value == null || effect` */
export function ifPresent(policy: Policy, value: t.Expression, effect: t.Expression): t.Expression {
  return policy.kind === "truthy" ? logical(value, "&&", effect) : logical(isAbsent(policy, value), "||", effect);
}

/** `value ?? void 0`, for the policies that have such a short way to turn an absent value into `undefined`. */
export function orUndefined(policy: Policy, value: t.Expression): t.Expression | undefined {
  if (policy.kind === "unless") return undefined;
  return policy.kind === "defined" ? value : logical(value, policy.kind === "truthy" ? "||" : "??", undefinedValue());
}

/** The policy as a function, to hand to a helper. */
export function testFunction(cx: Expander, policy: Policy): t.Expression {
  if (policy.kind === "unless") return copy(policy.test);
  return cx.helpers.reference(policy.kind === "truthy" ? "isFalsy" : policy.kind === "defined" ? "isUndefined" : "isNullish");
}
