// Questions about the user's nodes.
import type { types as t } from "@babel/core";

const WRAPPERS: ReadonlySet<string> = new Set([
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TypeCastExpression",
]);

type Wrapper = t.ParenthesizedExpression | t.TSAsExpression;
export type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

export function isWrapper(node: t.Node): node is Wrapper {
  return WRAPPERS.has(node.type);
}

/** Looks through parentheses and the type syntax that does nothing at run time. */
export function unwrap(node: t.Node): t.Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** `inner`, inside the wrappers that `node` has. */
export function rewrap(node: t.Node, inner: t.Expression): t.Expression {
  return isWrapper(node) ? { ...node, expression: rewrap(node.expression, inner) } : inner;
}

export function isCall(node: t.Node): node is Call {
  return node.type === "CallExpression" || node.type === "OptionalCallExpression" || node.type === "NewExpression";
}

export function isOptionalChain(node: t.Node): boolean {
  return node.type === "OptionalCallExpression" || node.type === "OptionalMemberExpression";
}

export function isConstant(node: t.Node): boolean {
  const inner = unwrap(node);
  if (inner.type === "UnaryExpression")
    return inner.operator === "void" && unwrap(inner.argument).type === "NumericLiteral";
  return /^(String|Numeric|BigInt|Boolean|Null)Literal$/.test(inner.type);
}

/** Whether it can be read a second time, in place of a temporary. */
export function isRepeatable(node: t.Node): boolean {
  const { type } = unwrap(node);
  return type === "Identifier" || type === "ThisExpression" || isConstant(node);
}

/** Whether it takes its `name` from the place where it stands. */
export function isAnonymousFunction(node: t.Node): boolean {
  const inner = unwrap(node);
  if (inner.type === "FunctionExpression" || inner.type === "ClassExpression") return !inner.id;
  return inner.type === "ArrowFunctionExpression";
}

/** The text of a key that is written as a name or a string. */
export function keyName(key: t.Node): string | undefined {
  if (key.type === "Identifier") return key.name;
  return key.type === "StringLiteral" ? key.value : undefined;
}

/** Whether it is `__proto__: p`, which defines no key. */
export function setsPrototype(property: t.Node): boolean {
  return (
    property.type === "ObjectProperty" &&
    !property.computed &&
    !property.shorthand &&
    keyName(property.key) === "__proto__"
  );
}

/** Whether the literal is more than its keys and values: it has a getter, a setter or a prototype. */
export function hasBehaviour(properties: t.Node[]): boolean {
  return properties.some(
    (property) => setsPrototype(property) || (property.type === "ObjectMethod" && property.kind !== "method"),
  );
}

/** A word to name a temporary after. */
export function hintOf(node: t.Node): string | undefined {
  const inner = unwrap(node);
  const isMember = inner.type === "MemberExpression" || inner.type === "OptionalMemberExpression";
  const name = isMember && !inner.computed ? inner.property : inner;
  return name.type === "Identifier" ? name.name : undefined;
}

/** The expression in a property, an attribute, an element or an argument. */
export function operandOf(node: t.Node | null): t.Node | null | undefined {
  if (node?.type === "SpreadElement" || node?.type === "JSXSpreadAttribute") return node.argument;
  if (node?.type === "JSXAttribute")
    return node.value?.type === "JSXExpressionContainer" ? node.value.expression : undefined;
  return node?.type === "ObjectProperty" ? node.value : node;
}
