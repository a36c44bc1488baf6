// Expressions as ejecting passes them around, and the arrows that evaluate one only once.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { pathOf } from "../../syntax/read/paths";
import { enclosing, isCast, isFunction, isUndefined, nameOf, unwrap, variableOf } from "../../syntax/read/syntax";
import { commentsBefore, holds, indexFrom, withAnnotations, withParentheses } from "../../syntax/read/tokens";
import { draftOf, joined, type Piece, partsOf } from "../../syntax/write/changes";
import { type Context, Refusal, type EjectValue } from "./context";

const LOOSE = /^(?:Conditional|Assignment|ArrowFunction|Yield|TSAs|TSSatisfies)Expression$/;

export const nameValue = (name: string): EjectValue => ({ piece: name, twice: { tested: name, known: name } });
export const operand = ({ piece, isLoose }: EjectValue): Piece => (isLoose ? ["(", piece, ")"] : piece);

/** The text of a path, without comments or line breaks. */
function spell({ source: { ast } }: Context, { range }: t.Node): string[] {
  return ast.tokens.slice(indexFrom(ast.tokens, range[0]), indexFrom(ast.tokens, range[1])).map(({ value }) => value);
}

export function valueOf(cx: Context, node: t.Node): EjectValue {
  const { source } = cx;
  const isShorthand = node.parent?.type === "Property" && node.parent.shorthand;
  const keepsParentheses =
    !isShorthand &&
    (node.type === "SequenceExpression" || commentsBefore(source, withParentheses(source, node)[0]).length > 0);
  const range = keepsParentheses ? withAnnotations(source, node) : node.range;
  const isBare = range[1] === node.range[1];
  // JSX takes a sequence without parentheses.
  const piece: Piece = isBare && node.type === "SequenceExpression" ? ["(", { range }, ")"] : { range };
  const isLoose = isBare && (LOOSE.test(node.type) || (node.type === "LogicalExpression" && node.operator !== "&&"));
  const path = isCast(node) ? unwrap(node) : node;
  const mayReadTwice = unwrap(path).type === "Identifier" || !cx.isCareful;
  if (pathOf(path) === undefined || !mayReadTwice) return { piece, node, isLoose };
  const tokens = spell(cx, path);
  // Once `a?.b` is known to be there, so is `a`.
  const isChain = node.type === "ChainExpression" && !tokens.includes("[");
  const known = isChain ? tokens.join("").replaceAll("?.", ".") : piece;
  return { piece, node, isLoose, twice: { tested: tokens.join(""), known } };
}

export const isConstant = (node: t.Node): boolean =>
  (node.type === "Literal" && !("regex" in node)) || (node.type === "TemplateLiteral" && node.expressions.length === 0);

/** The name that a person might give to a value: the `port` of `config.port`. */
export function hintOf(node: t.Node | undefined): string | undefined {
  const inner = node && unwrap(node);
  return inner?.type === "Identifier" ? inner.name : inner?.type === "MemberExpression" ? nameOf(inner) : undefined;
}

/** What another macro becomes is not known yet, and may start with a brace or a bracket. `(compact)(…)` counts too. */
export function mayStartWithMacro({ source, macros }: Context, piece: Piece): boolean {
  const first = partsOf(piece).find((part) => part !== "");
  if (typeof first !== "object") return false;
  const [start] = first.range;
  return [...macros.references.keys()].some(({ range }) =>
    source.text[start] === "(" ? holds(first.range, range) : range[0] === start,
  );
}

/** Refuses a body that waits or yields in the function around it, or whose `eval` could read a parameter. */
export function arrow(cx: Context, parameters: string[], body: Piece): Piece {
  const { source, suspensions, evals } = cx;
  const parts = partsOf(body);
  const copies = parts.filter((part) => typeof part !== "string");
  for (const node of suspensions) {
    const owner = enclosing(node, isFunction);
    if (copies.some(({ range }) => holds(range, node.range) && !(owner && holds(range, owner.range))))
      throw new Refusal("suspends");
  }
  if (parameters.length > 0 && evals.some((node) => copies.some(({ range }) => holds(range, node.range))))
    throw new Refusal("evaluates");
  const looksLikeBlock = mayStartWithMacro(cx, parts) || draftOf(source, parts).startsWith("{");
  return [`(${parameters.join(", ")}) => `, looksLikeBlock ? ["(", body, ")"] : body];
}

/** `((name) => body)(value)`. TypeScript infers such a parameter from the value. */
export function callAtOnce(cx: Context, parameters: string[], values: Piece[], body: Piece): Piece {
  return ["(", arrow(cx, parameters, body), ")(", joined(values, ", "), ")"];
}

/** Whether it gives the same value whenever it is read, so that reading it later is as good as reading it now. */
export function isSettled({ source, file }: Context, written: t.Node): boolean {
  const node = unwrap(written);
  if (isConstant(node) || isUndefined(source, node) || node.type === "ThisExpression") return true;
  if (node.type === "UnaryExpression") return node.operator === "-" && isConstant(node.argument);
  const variable = variableOf(source, node);
  if (!variable || variable.references.some((reference) => reference.isWrite() && !reference.init)) return false;
  return variable.defs.every(({ node: declarator }) => {
    if (declarator.type !== "VariableDeclarator") return true;
    // A loop sets a `var` again, and a framework sets the props and the derived values of a component.
    return declarator.parent.kind !== "var" && !(file.scripts && variable.scope.block.type === "Program");
  });
}
