// Ejects one call of `compact`, `partialCall` or `partial`, and fits the result into the code around it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { readMacroCall } from "../read/macros";
import { isCast, nameOf, unwrap, wrapped } from "../read/syntax";
import { indentAt, lineBreakOf, tokenBefore, withParentheses } from "../read/tokens";
import { childrenOf } from "../read/walk";
import { draftOf, partsOf, type Piece, spliced } from "../write/changes";
import { createBinder, withBindings } from "./binder";
import { writePartialCall } from "./calls";
import { type Binder, type Context, isMarked, NONE, type Policy, Refusal } from "./context";
import { writeArray } from "./lists";
import { isPlainData, writeLiteral } from "./objects";
import { writePartial } from "./partial";
import { replace, type Replacement } from "./parts";
import { type Value, valueOf } from "./values";

/** `(value) => …` got the type of its parameter from `.unless`, so it now needs one of its own. */
function writeTest(cx: Context, node: t.Node): Value {
  const value = valueOf(cx, node);
  const [parameter] = node.type === "ArrowFunctionExpression" ? node.params : [];
  if (!cx.isTyped || parameter?.type !== "Identifier" || parameter.typeAnnotation) return value;
  const typed = `${parameter.name}: unknown`;
  const hasParentheses =
    parameter.range[0] > node.range[0] && tokenBefore(cx.source, parameter.range[0])!.value === "(";
  return { ...value, piece: spliced(node.range, [[parameter.range, hasParentheses ? typed : `(${typed})`]]) };
}

/** Reads what stands between the macro's name and its arguments: `.truthy`, `.new`, `.unless(test)`. */
function readSteps(cx: Context, macro: t.CallExpression, binder: Binder): { policy?: Policy; isNew: boolean } {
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

function writeCompact(cx: Context, macro: t.CallExpression, policy: Policy): Value {
  const [argument, ...others] = macro.arguments;
  const literal = argument && others.length === 0 ? unwrap(argument) : undefined;
  if (literal?.type !== "ObjectExpression" && literal?.type !== "ArrayExpression") throw new Refusal("invalid");
  const piece =
    literal.type === "ObjectExpression" ? writeLiteral(cx, literal, { policy }) : writeArray(cx, literal, policy);
  return { piece: spliced(argument!.range, [[literal.range, piece]]), node: argument! };
}

/** `...compact({ a, b })` in a literal becomes the spreads of its keys, with no literal around them. */
function flatten(cx: Context, macro: t.CallExpression, policy: Policy): Replacement | undefined {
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
  const isInList = /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock)$/.test(statement.parent.type);
  return isInList && declaration.declarations[0] === declarator ? [statement, declarator.id.name] : undefined;
}

/** Whether an expression of any precedence may stand where `node` does. */
function standsAlone(cx: Context, node: t.Node): boolean {
  const parent = node.parent!;
  if (withParentheses(cx.source, node) !== node.range && !readMacroCall(cx.macros, parent)) return true;
  if ("arguments" in parent) return parent.callee !== node && !readMacroCall(cx.macros, parent);
  if (parent.type === "AssignmentExpression") return parent.right === node;
  return /^(?:VariableDeclarator|Property|PropertyDefinition|ArrayExpression|ReturnStatement|AssignmentPattern|JSXExpressionContainer|(?:JSX)?Spread(?:Element|Attribute)|TemplateLiteral)$/.test(
    parent.type,
  );
}

/** The outermost node that starts with `node`. */
function leftmostIn(node: t.Node): t.Node {
  const parent = node.parent!;
  return parent.range[0] === node.range[0] &&
    !parent.type.endsWith("Statement") &&
    parent.type !== "Program" &&
    !/Property|Declar/.test(parent.type)
    ? leftmostIn(parent)
    : node;
}

/** Adds the parentheses, and the semicolon or the space before, that the new text needs where the macro stood. */
function fit(cx: Context, macro: t.Node, { piece, node, isLoose }: Value): Replacement {
  const { source } = cx;
  const [range, commented] = replace(cx, macro.range, piece);
  const draft = draftOf(source, commented);
  const outer = leftmostIn(macro);
  const holder = outer.parent!;
  const startsStatement = holder.type === "ExpressionStatement" && holder.range[0] === macro.range[0];
  // A macro around this one may move it to the start of a statement or of an arrow's body.
  const mayStartBody =
    startsStatement ||
    /^(?:ArrowFunctionExpression|ExportDefaultDeclaration)$/.test(holder.type) ||
    (outer !== macro && !isCast(outer));
  const isOperand =
    !standsAlone(cx, macro) &&
    macro.parent!.type !== "ExpressionStatement" &&
    macro.parent!.type !== "ArrowFunctionExpression";
  const mayBind =
    isLoose ||
    (node !== undefined && (isCast(node) || /^(?:ChainExpression|TSTypeAssertion|JSXElement)$/.test(node.type)));
  // A line break after `return` would end the statement.
  const startsWithComment = /^\/[/*]/.test(draft) && /[\r\n]/.test(draft);
  const needsParentheses =
    startsWithComment ||
    (isOperand && mayBind) ||
    (mayStartBody &&
      withParentheses(source, macro) === macro.range &&
      /^(?:\/\*.*?\*\/ )*(?:\{|function\b|class\b)/.test(draft));
  const fitted = needsParentheses ? ["(", commented, ")"] : commented;
  const statements = startsStatement ? childrenOf(holder.parent!) : [];
  const previous = /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchCase)$/.test(holder.parent?.type ?? "")
    ? statements[statements.indexOf(holder) - 1]
    : undefined;
  const [first] = partsOf(fitted);
  const startsWithMacro =
    typeof first === "object" && [...cx.macros.references.keys()].some((name) => name.range[0] === first.range[0]);
  const mayRunOn =
    previous &&
    !/[;:]/.test(tokenBefore(source, range[0])!.value) &&
    !/^(?:Function|Class)Declaration$/.test(previous.type) &&
    (startsWithMacro || /^[([`<]/.test(draftOf(source, fitted)));
  const touchesWord = /[\w$]/.test(source.text[range[0] - 1] ?? "");
  return [range, [mayRunOn ? ";" : touchesWord ? " " : "", fitted]];
}

export function replaceMacro(cx: Context, macro: t.CallExpression, name: string): Replacement[] {
  const { source } = cx;
  const [statement, variable] = (name === "partial" && statementOf(macro)) || [];
  const binder = createBinder(cx, variable);
  const { policy = name === "partial" ? NONE : { kind: "nonNull" }, isNew } = readSteps(cx, macro, binder);
  const flat = name === "compact" && binder.bindings.length === 0 && flatten(cx, macro, policy);
  if (flat) return [flat];

  const value: Value =
    name === "partial"
      ? { piece: writePartial(cx, macro, policy, isNew, binder, statement !== undefined), isLoose: true }
      : (name === "compact" ? writeCompact : writePartialCall)(cx, macro, policy);
  const { bindings } = binder;
  if (bindings.length === 0) return [fit(cx, macro, value)];
  if (!statement) return [fit(cx, macro, { piece: withBindings(cx, bindings, value.piece) })];

  // As constants before the declaration, the bound values leave the arrow its name and its contextual type.
  const newLine = lineBreakOf(source) + indentAt(source, statement.range[0]);
  const constants: Piece = bindings.map(({ declared, value: bound }) => [`const ${declared} = `, bound, ";", newLine]);
  const head: Piece = { range: [statement.range[0], macro.range[0]] };
  const result = standsAlone(cx, macro) ? value.piece : ["(", value.piece, ")"];
  return [replace(cx, [statement.range[0], macro.range[1]], [constants, head, result])];
}
