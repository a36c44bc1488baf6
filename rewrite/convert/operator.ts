// Whether `test ? x : absent` can be the shorter `x ?? absent` or `x || absent`.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isNull, isUndefined, type Source, variableOf } from "../read/syntax";
import type { Choice } from "./choice";

/** The values of a variable that a test can single out. */
type Values = "falsy" | "null" | "undefined" | "nullish";

/** The values of `name` for which the test gives `outcome`, if they are exactly one of those sets. */
function valuesWhere(source: Source, test: t.Node, outcome: boolean, name: string): Values | undefined {
  const isName = (node: t.Node | undefined): boolean => node?.type === "Identifier" && node.name === name;
  switch (test.type) {
    case "Identifier":
      return isName(test) && !outcome ? "falsy" : undefined;
    case "UnaryExpression":
      return test.operator === "!" ? valuesWhere(source, test.argument, !outcome, name) : undefined;
    case "BinaryExpression": {
      const other = isName(test.left) ? test.right : isName(test.right) ? test.left : undefined;
      if (!other || !(outcome ? /^===?$/ : /^!==?$/).test(test.operator)) return undefined;
      const values = isNull(other) ? "null" : isUndefined(source, other) ? "undefined" : undefined;
      return values && test.operator.length === 2 ? "nullish" : values;
    }
    case "LogicalExpression": {
      if (test.operator !== (outcome ? "||" : "&&")) return undefined;
      const sides = [test.left, test.right].map((side) => valuesWhere(source, side, outcome, name));
      return sides.includes("null") && sides.includes("undefined") ? "nullish" : undefined;
    }
    default:
      return undefined;
  }
}

/** The short forms read the value once where the spread read it twice. Only a declared variable is sure to have no getter. */
export function shortForm(source: Source, choice: Choice): { value: t.Identifier; operator: "??" | "||" } | undefined {
  if (choice.kind !== "if") return undefined;
  const leftOutIf = choice.yes.kind === "nothing";
  const [kept, other] = leftOutIf ? [choice.no, choice.yes] : [choice.yes, choice.no];
  if (kept.kind !== "key" || other.kind !== "nothing") return undefined;
  const { value } = kept.property;
  if (value.type !== "Identifier" || !variableOf(source, value)) return undefined;
  const leftOut = valuesWhere(source, choice.test, leftOutIf, value.name);
  return leftOut === "falsy"
    ? { value, operator: "||" }
    : leftOut === "nullish"
      ? { value, operator: "??" }
      : undefined;
}
