// TypeScript reads `a < b, c > (d)` as a call with type arguments. An expansion can bring such signs together, or put a
// parenthesis or a line break after the `>`. Parentheses round the part with the `<` keep the comparisons apart.
// Babel's printer neither adds them nor keeps the user's own.
import type { types as t } from "@babel/core";
import { isCall, operandOf } from "../read/syntax";
import { logical, zero } from "./nodes";

const OPENING = ["<", "<<"];
const CLOSING = [">", ">=", ">>", ">>>"];
/** The operators whose signs a type can hold. */
const IN_TYPES = new Set([...OPENING, ...CLOSING, "|", "&"]);

/** Whether type arguments can start with the sign. */
export const isOpening = (operator: string): boolean => OPENING.includes(operator);

/**
 * `(0 || operand)`, for what follows a `<` and holds a site. TypeScript takes `a < [...(b > (c) ? d : e)]` for type
 * arguments with mistakes in them, in any number of parentheses. It gives up at `||`.
 */
export const shielded = (operand: t.Expression): t.Expression => logical(zero(), "||", operand);

/** Whether it has a `<` outside brackets, from which type arguments could run on past its end. */
function opens(node: t.Node | null | undefined): boolean {
  switch (node?.type) {
    case "BinaryExpression":
      return isOpening(node.operator) || opens(node.right) || (IN_TYPES.has(node.operator) && opens(node.left));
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

function holdsSign(types: typeof t, node: t.Node | null | undefined, signs: string[]): boolean {
  let isFound = false;
  types.traverseFast(node, (inner) => {
    isFound ||= inner.type === "BinaryExpression" && signs.includes(inner.operator);
  });
  return isFound;
}

/** Whether it has a `>`, at any depth: TypeScript looks for one past brackets and mistakes. */
const closes = (types: typeof t, node: t.Node | null): boolean => holdsSign(types, node, CLOSING);

const parenthesised = (node: t.Node): t.Expression => ({
  type: "ParenthesizedExpression",
  expression: node as t.Expression,
});

function listIn(node: t.Node): (t.Node | null)[] {
  if (node.type === "SequenceExpression") return node.expressions;
  if (node.type === "ArrayExpression") return node.elements;
  return isCall(node) ? node.arguments : [];
}

function separateOperands(types: typeof t, node: t.BinaryExpression): void {
  if (IN_TYPES.has(node.operator) && opens(node.left) && (CLOSING.includes(node.operator) || closes(types, node.right)))
    node.left = parenthesised(node.left);
}

function separateParts(types: typeof t, parts: (t.Node | null)[]): void {
  if (!parts.some((part) => opens(operandOf(part)))) return;
  const last = parts.findLastIndex((part) => closes(types, part));
  for (const [index, part] of parts.entries()) {
    if (index >= last || !part || !opens(operandOf(part))) continue;
    if (part.type === "SpreadElement") part.argument = parenthesised(part.argument);
    else parts[index] = parenthesised(part);
  }
}

/** TypeScript refuses `for (let a = [b in c]; ; )`, although JavaScript takes it. */
function separateStart(types: typeof t, loop: t.ForStatement): void {
  for (const part of loop.init?.type === "VariableDeclaration" ? loop.init.declarations : [loop])
    if (holdsSign(types, part.init, ["in"])) part.init = parenthesised(part.init!);
}

/** Adds the parentheses that the comparisons in a file need. */
export function separateComparisons(types: typeof t, program: t.Program): void {
  types.traverseFast(program, (node) => {
    if (node.type === "BinaryExpression") separateOperands(types, node);
    else if (node.type === "ForStatement") separateStart(types, node);
    else separateParts(types, listIn(node));
  });
}
