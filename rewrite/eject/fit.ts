// Fits what a macro becomes into the code around it, with parentheses, a semicolon or a space where one is needed.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { readMacroCall } from "../../syntax/read/macros";
import { isCast, isStatementList } from "../../syntax/read/syntax";
import { continuesLine, tokenBefore, withParentheses } from "../../syntax/read/tokens";
import { childrenOf } from "../../syntax/read/walk";
import { draftOf, type Piece } from "../../syntax/write/changes";
import type { Context, EjectValue } from "./context";
import { replace, type Replacement } from "./parts";
import { mayStartWithMacro } from "./values";

const TAKES_ANY_EXPRESSION = new Set([
  "ArrayExpression",
  "ArrowFunctionExpression",
  "AssignmentExpression",
  "AssignmentPattern",
  "ExpressionStatement",
  "JSXExpressionContainer",
  "JSXSpreadAttribute",
  "Property",
  "PropertyDefinition",
  "ReturnStatement",
  "SpreadElement",
  "TemplateLiteral",
  "VariableDeclarator",
]);

const hasParentheses = ({ source }: Context, node: t.Node): boolean => withParentheses(source, node) !== node.range;

/** Whether an expression of any precedence may stand where `node` does. */
export function standsAlone(cx: Context, node: t.Node): boolean {
  const parent = node.parent!;
  // A macro may make an operand of its argument.
  if (readMacroCall(cx.macros, parent)) return false;
  const isArgument = "arguments" in parent && parent.callee !== node;
  return isArgument || hasParentheses(cx, node) || TAKES_ANY_EXPRESSION.has(parent.type);
}

/** The outermost expression that starts with `node`. */
function leftmostIn(node: t.Node): t.Node {
  const parent = node.parent!;
  return parent.range[0] === node.range[0] && parent.type.endsWith("Expression") ? leftmostIn(parent) : node;
}

/** Whether a brace here could be read as a block, now or once a macro around this one has moved it. */
function mayOpenBlock(cx: Context, macro: t.Node): boolean {
  if (hasParentheses(cx, macro)) return false;
  const outer = leftmostIn(macro);
  const startsBody = /^(?:ExpressionStatement|ArrowFunctionExpression|ExportDefaultDeclaration)$/.test(
    outer.parent!.type,
  );
  return startsBody || (outer !== macro && !isCast(outer));
}

/** Whether the new text would carry on the statement above, which has no semicolon. */
function runsOn(cx: Context, macro: t.Node, piece: Piece): boolean {
  const statement = leftmostIn(macro).parent!;
  if (statement.type !== "ExpressionStatement" || statement.range[0] !== macro.range[0]) return false;
  const siblings = isStatementList(statement.parent) ? childrenOf(statement.parent) : [];
  const above = siblings[siblings.indexOf(statement) - 1];
  if (!above || /^(?:Function|Class)Declaration$/.test(above.type)) return false;
  if (/^[;:]$/.test(tokenBefore(cx.source, macro.range[0])!.value)) return false;
  return mayStartWithMacro(cx, piece) || continuesLine(draftOf(cx.source, piece), 0);
}

export function fit(cx: Context, macro: t.Node, { piece, node, isLoose }: EjectValue): Replacement {
  const { source } = cx;
  const [range, commented] = replace(cx, macro.range, piece);
  const draft = draftOf(source, commented);
  const bindsLoosely =
    isLoose || (node && (isCast(node) || /^(?:ChainExpression|TSTypeAssertion|JSXElement)$/.test(node.type)));
  const needsParentheses =
    // A line break in a comment after `return` would end the statement.
    (/^\/[/*]/.test(draft) && /[\r\n]/.test(draft)) ||
    (bindsLoosely && !standsAlone(cx, macro)) ||
    (/^(?:\{|function\b|class\b)/.test(draftOf(source, piece)) && mayOpenBlock(cx, macro));
  const fitted = needsParentheses ? ["(", commented, ")"] : commented;
  const touchesWord = /[\w$]/.test(source.text[range[0] - 1] ?? "");
  return [range, [runsOn(cx, macro, fitted) ? ";" : touchesWord ? " " : "", fitted]];
}
