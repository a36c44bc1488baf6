// TypeScript reads `a < b, c > (d)` as a call with type arguments. An expansion can bring such signs together, or put a
// parenthesis or a line break after the `>`. Parentheses round the part with the `<` keep the comparisons apart.
// Babel's printer neither adds them nor keeps the user's own.
import type { types as t } from "@babel/core";
import { isCall, operandOf } from "../read/syntax";

const OPENING = ["<", "<<"];
const CLOSING = [">", ">=", ">>", ">>>"];
/** The operators whose signs a type can hold. */
const IN_TYPES = new Set([...OPENING, ...CLOSING, "|", "&"]);

/** Whether it has a `<` outside brackets, from which type arguments could run on past its end. */
function opens(node: t.Node | null | undefined): boolean {
  switch (node?.type) {
    case "BinaryExpression":
      return OPENING.includes(node.operator) || opens(node.right) || (IN_TYPES.has(node.operator) && opens(node.left));
    case "LogicalExpression":
    case "AssignmentExpression":
      return opens(node.right);
    case "ConditionalExpression":
      return opens(node.alternate);
    case "ArrowFunctionExpression":
      return opens(node.body);
    case "YieldExpression":
      return opens(node.argument);
    default:
      return false;
  }
}

const closesAfterLeft = ({ operator, right }: t.BinaryExpression): boolean =>
  CLOSING.includes(operator) || (IN_TYPES.has(operator) && closes(right));

/** Whether it has a `>` outside brackets, at which type arguments from before its start could end. */
function closes(node: t.Node | null | undefined): boolean {
  switch (node?.type) {
    case "BinaryExpression":
      return closesAfterLeft(node) || closes(node.left);
    case "LogicalExpression":
      return closes(node.left);
    case "ConditionalExpression":
      return closes(node.test);
    case "ArrowFunctionExpression":
      return closes(node.body);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return closes(node.expression);
    default:
      return false;
  }
}

const parenthesised = (node: t.Node): t.Expression => ({
  type: "ParenthesizedExpression",
  expression: node as t.Expression,
});

function listIn(node: t.Node): (t.Node | null)[] {
  if (node.type === "SequenceExpression") return node.expressions;
  if (node.type === "ArrayExpression") return node.elements;
  return isCall(node) ? node.arguments : [];
}

/** Adds the parentheses that the operands, arguments or elements of `node` need. */
export function separateComparisons(node: t.Node): void {
  if (node.type === "BinaryExpression" && closesAfterLeft(node) && opens(node.left))
    node.left = parenthesised(node.left);
  const parts = listIn(node);
  const last = parts.findLastIndex((part) => closes(operandOf(part)));
  for (const [index, part] of parts.entries()) {
    if (index >= last || !part || !opens(operandOf(part))) continue;
    if (part.type === "SpreadElement") part.argument = parenthesised(part.argument);
    else parts[index] = parenthesised(part);
  }
}
