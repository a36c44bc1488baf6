// Small questions about the syntax tree and its scopes.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Scope, Source, Variable } from "./source";

export type { Source, Variable };
export type Func = t.ArrowFunctionExpression | t.FunctionExpression | t.FunctionDeclaration;
/** What holds keys: an object literal, or a JSX element's opening tag. */
export type Literal = t.ObjectExpression | t.JSXOpeningElement;
export type Entry = t.ObjectLiteralElement | t.JSXAttribute | t.JSXSpreadAttribute;
export type Spread = t.SpreadElement | t.JSXSpreadAttribute;

const WRAPPER =
  /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|TypeCastExpression|ChainExpression|JSXExpressionContainer)$/;

/** The expression inside what does nothing at run time. */
export function unwrap(node: t.Node): t.Node {
  return WRAPPER.test(node.type) ? unwrap((node as t.TSAsExpression).expression) : node;
}

/** The reverse of `unwrap`. */
export function wrapped(node: t.Node): t.Node {
  return node.parent && WRAPPER.test(node.parent.type) ? wrapped(node.parent) : node;
}

/** TypeScript's nodes that are, or hold, code that runs. */
const TYPESCRIPT_VALUE =
  /^TS(?:\w+Expression|TypeAssertion|ParameterProperty|Enum\w+|Module\w+|ExportAssignment|ImportEqualsDeclaration|QualifiedName)$/;

/** Whether a node, and all that is in it, is gone once the types are stripped. */
export const isType = ({ type }: t.Node): boolean =>
  type.startsWith("TS") && (!TYPESCRIPT_VALUE.test(type) || type === "TSEmptyBodyFunctionExpression");
export const isFunction = (node: t.Node): node is Func =>
  /^(?:Arrow)?Function(?:Expression|Declaration)$/.test(node.type);
/** Whether it is a function or a class that takes its name from the key or variable that it is given to. */
export const isAnonymous = (node: t.Node): boolean => (isFunction(node) || node.type === "ClassExpression") && !node.id;
export const isCast = ({ type }: t.Node): boolean => type === "TSAsExpression" || type === "TSSatisfiesExpression";
export const isSpread = (node: t.Node): node is Spread =>
  node.type === "SpreadElement" || node.type === "JSXSpreadAttribute";
export const entriesOf = (literal: Literal): Entry[] =>
  literal.type === "ObjectExpression" ? literal.properties : literal.attributes;

export function enclosing<Found extends t.Node>(
  node: t.Node,
  test: (node: t.Node) => node is Found,
): Found | undefined {
  const { parent } = node;
  return !parent || test(parent) ? (parent ?? undefined) : enclosing(parent, test);
}

export function constantText(node: t.Node): string | undefined {
  if (node.type === "TemplateLiteral")
    return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
  return node.type === "Literal" && !("regex" in node) ? String(node.value) : undefined;
}

/** The name that a property, attribute or member expression spells out. */
export function nameOf(node: t.Node): string | undefined {
  if (node.type === "JSXAttribute")
    return node.name.type === "JSXIdentifier" ? node.name.name : `${node.name.namespace.name}:${node.name.name.name}`;
  const key = node.type === "MemberExpression" ? node.property : "key" in node ? node.key : undefined;
  if (!key) return undefined;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" && !(node as t.Property).computed ? key.name : constantText(key);
}

export function variableNamed(source: Source, name: string, at: t.Node): Variable | undefined {
  for (let scope: Scope | null = source.getScope(at); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable?.defs.length) return variable;
    if (scope.type === "with") return undefined;
  }
  return undefined;
}

/** The variable that an identifier reads, if this file declares it. */
export function variableOf(source: Source, node: t.Node): Variable | undefined {
  return node.type === "Identifier" ? variableNamed(source, node.name, node) : undefined;
}

/** The `x` of `const name = x`. */
export function constantValue(source: Source, node: t.Node): t.Node | undefined {
  const declarator = variableOf(source, node)?.defs[0]?.node;
  if (
    declarator?.type !== "VariableDeclarator" ||
    declarator.id.type !== "Identifier" ||
    declarator.parent.kind !== "const"
  )
    return undefined;
  return declarator.init ? unwrap(declarator.init) : undefined;
}

export function isUndefined(source: Source, node: t.Node): boolean {
  if (node.type === "UnaryExpression") return node.operator === "void" && node.argument.type === "Literal";
  return node.type === "Identifier" && node.name === "undefined" && !variableOf(source, node);
}

/** Whether it is a direct `eval`, whose text can read and declare the names around it. */
export function isDirectEval(node: t.Node): boolean {
  const callee = node.type === "CallExpression" && !node.optional ? unwrap(node.callee) : undefined;
  return callee?.type === "Identifier" && callee.name === "eval";
}

export const isNull = (node: t.Node): boolean => node.type === "Literal" && node.raw === "null";

/** Each expression whose value may become that of `node`, through `?:`, `??`, `||` and the right of `&&`. */
export function outcomesOf(node: t.Node): t.Node[] {
  const inner = unwrap(node);
  if (inner.type === "ConditionalExpression") return [inner.consequent, inner.alternate].flatMap(outcomesOf);
  if (inner.type === "LogicalExpression")
    return (inner.operator === "&&" ? [inner.right] : [inner.left, inner.right]).flatMap(outcomesOf);
  return [inner];
}

/** The outermost expression that has `node` among its outcomes. */
export function choiceAround(node: t.Node): t.Node {
  const outer = wrapped(node);
  const { parent } = outer;
  const isOutcome =
    parent?.type === "ConditionalExpression"
      ? parent.test !== outer
      : parent?.type === "LogicalExpression" && (parent.operator !== "&&" || parent.right === outer);
  return isOutcome ? choiceAround(parent!) : outer;
}

/** Whether its syntax shows that it gives `true` or `false`. */
export function isBoolean(node: t.Node): boolean {
  if (node.type === "LogicalExpression") return isBoolean(node.left) && isBoolean(node.right);
  if (node.type === "UnaryExpression") return node.operator === "!";
  return node.type === "BinaryExpression" && /^(?:[!=]==?|[<>]=?|in|instanceof)$/.test(node.operator);
}

/** Whether it holds statements one after another. */
export const isStatementList = ({ type }: t.Node): boolean =>
  /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchCase)$/.test(type);
