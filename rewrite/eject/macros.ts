// Ejects one call of `compact`, `partialCall` or `partial`.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isStatementList, nameOf, type Source, unwrap, wrapped } from "../../syntax/read/syntax";
import { commentsBefore, indentAt, lineBreakOf, startsLine, tokenBefore } from "../../syntax/read/tokens";
import { type Piece, spliced } from "../../syntax/write/changes";
import { createBinder, withBindings } from "./binder";
import { writePartialCall } from "./calls";
import { type Binder, type Context, isMarked, NONE, type PolicyInForce, Refusal, type EjectValue } from "./context";
import { fit, standsAlone } from "./fit";
import { writeArray } from "./lists";
import { isPlainData, writeLiteral } from "./objects";
import { writePartial } from "./partial";
import { replace, type Replacement } from "./parts";
import { valueOf } from "./values";

/** `(value) => …` got the type of its parameter from `.unless`, so it now needs one of its own. */
function writeTest(cx: Context, node: t.Node): EjectValue {
  const value = valueOf(cx, node);
  const [parameter] = node.type === "ArrowFunctionExpression" ? node.params : [];
  if (!cx.isTyped || parameter?.type !== "Identifier" || parameter.typeAnnotation) return value;
  const typed = `${parameter.name}: unknown`;
  const hasParentheses =
    parameter.range[0] > node.range[0] && tokenBefore(cx.source, parameter.range[0])!.value === "(";
  return { ...value, piece: spliced(node.range, [[parameter.range, hasParentheses ? typed : `(${typed})`]]) };
}

/** Reads what stands between the macro's name and its arguments: `.truthy`, `.new`, `.unless(test)`. */
function readSteps(cx: Context, macro: t.CallExpression, binder: Binder): { policy?: PolicyInForce; isNew: boolean } {
  const steps: ReturnType<typeof readSteps> = { isNew: false };
  let node = unwrap(macro.callee);
  while (!cx.macros.references.has(node)) {
    const member = (node.type === "CallExpression" ? unwrap(node.callee) : node) as t.MemberExpression;
    const kind = nameOf(member);
    if (kind === "new") steps.isNew = true;
    else if (kind === "nonNull" || kind === "defined" || kind === "truthy") steps.policy = { kind };
    else if (node.type === "CallExpression" && node.arguments.length === 1) {
      const test = binder.bind(writeTest(cx, node.arguments[0]!), { hint: "isAbsent" });
      steps.policy = { kind: "unless", test: test.twice?.tested ?? ["(", test.piece, ")"] };
    } else throw new Refusal("invalid");
    cx.done.add(node);
    node = unwrap(member.object);
  }
  cx.done.add(node).add(macro);
  return steps;
}

function writeCompact(cx: Context, macro: t.CallExpression, policy: PolicyInForce): EjectValue {
  const [argument, ...others] = macro.arguments;
  const literal = argument && others.length === 0 ? unwrap(argument) : undefined;
  if (literal?.type !== "ObjectExpression" && literal?.type !== "ArrayExpression") throw new Refusal("invalid");
  const piece =
    literal.type === "ObjectExpression" ? writeLiteral(cx, literal, { policy }) : writeArray(cx, literal, policy);
  return { piece: spliced(argument!.range, [[literal.range, piece]]), node: argument! };
}

/** `...compact({ a, b })` in a literal becomes the spreads of its keys, with no literal around them. */
function flatten(cx: Context, macro: t.CallExpression, policy: PolicyInForce): Replacement | undefined {
  const { parent: spread } = macro;
  const [literal, ...others] = macro.arguments;
  const isInLiteral =
    spread.type === "SpreadElement" && spread.parent.type === "ObjectExpression" && !cx.done.has(spread.parent);
  if (!isInLiteral || literal?.type !== "ObjectExpression" || others.length > 0 || !isPlainData(literal))
    return undefined;
  const { properties } = literal;
  // A plain key might repeat one of the outer literal, and an entry that goes takes its comma along.
  const isConditional = (entry: t.Node): boolean =>
    entry.type === "Property" &&
    valueOf(cx, entry.value).twice !== undefined &&
    !isMarked(cx, entry.value) &&
    cx.source.getText(entry.value) !== "undefined";
  if (properties.length === 0 || !properties.every(isConditional)) return undefined;
  const range: t.Range = [properties[0]!.range[0], properties.at(-1)!.range[1]];
  return replace(cx, spread.range, writeLiteral(cx, literal, { policy }, range));
}

/** The declaration `const name = partial(…)`, if more statements can stand before it. */
function statementOf(macro: t.Node): [t.Node, string] | undefined {
  const declarator = wrapped(macro).parent;
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") return undefined;
  const declaration = declarator.parent;
  const statement = declaration.parent.type === "ExportNamedDeclaration" ? declaration.parent : declaration;
  return isStatementList(statement.parent) && declaration.declarations[0] === declarator
    ? [statement, declarator.id.name]
    : undefined;
}

/** Where a statement starts, with the comments directly above it. */
function startOf(source: Source, statement: t.Node): number {
  let [start] = statement.range;
  for (const { range } of commentsBefore(source, start).toReversed()) {
    if (!startsLine(source, range[0]) || /\n\s*\n/.test(source.text.slice(range[1], start))) break;
    [start] = range;
  }
  return start;
}

export function replaceMacro(cx: Context, macro: t.CallExpression, name: string): Replacement[] {
  const { source } = cx;
  const [statement, variable] = (name === "partial" && statementOf(macro)) || [];
  const binder = createBinder(cx, variable);
  const { policy = name === "partial" ? NONE : { kind: "nonNull" }, isNew } = readSteps(cx, macro, binder);
  const flat = name === "compact" && binder.bindings.length === 0 && flatten(cx, macro, policy);
  if (flat) return [flat];

  const value: EjectValue =
    name === "partial"
      ? { piece: writePartial(cx, macro, policy, isNew, binder, statement !== undefined), isLoose: true }
      : (name === "compact" ? writeCompact : writePartialCall)(cx, macro, policy);
  const { bindings } = binder;
  if (bindings.length === 0) return [fit(cx, macro, value)];
  if (!statement) return [fit(cx, macro, { piece: withBindings(cx, bindings, value.piece) })];

  // As constants before the declaration, the bound values leave the arrow its name and its contextual type.
  const newLine = lineBreakOf(source) + indentAt(source, statement.range[0]);
  const constants: Piece = bindings.map(({ declared, value: bound }) => [`const ${declared} = `, bound, ";", newLine]);
  const start = startOf(source, statement);
  const head: Piece = { range: [start, macro.range[0]] };
  const result = standsAlone(cx, macro) ? value.piece : ["(", value.piece, ")"];
  return [replace(cx, [start, macro.range[1]], [constants, head, result])];
}
