// Short builders for the nodes that the engine writes. These shapes are the same in Babel 7 and 8.
import type { types as t } from "@babel/core";
import type { Key } from "../plan/plans";
import { isAnonymousFunction, isOptionalChain, keyName, unwrap } from "../read/syntax";

type Expression = t.Expression;
export type Element = Expression | t.SpreadElement;
export type Property = t.ObjectExpression["properties"][number];

export const identifier = (name: string): t.Identifier => ({ type: "Identifier", name });
export const string = (value: string): t.StringLiteral => ({ type: "StringLiteral", value });
export const zero = (): Expression => ({ type: "NumericLiteral", value: 0 });
export const nullValue = (): Expression => ({ type: "NullLiteral" });
export const falseValue = (): Expression => ({ type: "BooleanLiteral", value: false });
export const thisValue = (): Expression => ({ type: "ThisExpression" });
/** `void 0`, because `undefined` can be shadowed. */
export const undefinedValue = (): Expression => ({
  type: "UnaryExpression",
  operator: "void",
  prefix: true,
  argument: zero(),
});
export const spread = (argument: Expression): t.SpreadElement => ({ type: "SpreadElement", argument });
export const array = (elements: (Element | null)[]): t.ArrayExpression => ({ type: "ArrayExpression", elements });
export const object = (properties: Property[]): t.ObjectExpression => ({ type: "ObjectExpression", properties });

/** `key: value`. `__proto__` gets brackets, so that it stays an own property. */
export function property(key: Key, value: Expression, shorthand = false): t.ObjectProperty {
  if (!key.computed && keyName(key.node) === "__proto__")
    return property({ node: string("__proto__"), computed: true }, value);
  return { type: "ObjectProperty", key: key.node, computed: key.computed, value, shorthand };
}

/** `target.name`, or `target[key]` for any other key. */
export function member(target: Expression, key: Key): t.MemberExpression {
  return {
    type: "MemberExpression",
    object: target,
    property: key.node,
    computed: key.computed || key.node.type !== "Identifier",
  };
}

export function optionalMember(target: Expression, name: string): Expression {
  return {
    type: "OptionalMemberExpression",
    object: target,
    property: identifier(name),
    computed: false,
    optional: true,
  };
}

/** `callee(…)`. An optional chain goes on into the call. */
export function call(callee: Expression, args: Element[]): t.CallExpression | t.OptionalCallExpression {
  return isOptionalChain(callee)
    ? { type: "OptionalCallExpression", callee, arguments: args, optional: false }
    : { type: "CallExpression", callee, arguments: args };
}

export function construct(callee: Expression, args: Element[]): Expression {
  return { type: "NewExpression", callee, arguments: args } as t.NewExpression;
}

export function conditional(test: Expression, consequent: Expression, alternate: Expression): Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function logical(left: Expression, operator: "&&" | "||" | "??", right: Expression): Expression {
  return { type: "LogicalExpression", left, operator, right };
}

export function compare(left: Expression, operator: "==" | "===", right: Expression): Expression {
  return { type: "BinaryExpression", left, operator, right };
}

export function remove(argument: Expression): Expression {
  return { type: "UnaryExpression", operator: "delete", prefix: true, argument };
}

export function assign(left: t.Identifier | t.MemberExpression, right: Expression): Expression {
  return { type: "AssignmentExpression", operator: "=", left: { ...left }, right };
}

/** `list[0]` */
export const firstOf = (list: Expression): Expression => member(list, { node: zero(), computed: true });

/** `[value][0]` for an anonymous function, which would otherwise take the name of a temporary. */
export const unnamed = (value: Expression): Expression =>
  isAnonymousFunction(value) ? firstOf(array([value])) : value;

/** `temporary = value` */
export const store = (temporary: t.Identifier, value: Expression): Expression => assign(temporary, unnamed(value));

/** `{ key: value }.key` for an anonymous function, which then has its name wherever it goes. */
export function namedAfter(key: Key | undefined, value: Expression): Expression {
  if (!key || !isAnonymousFunction(value)) return value;
  return member(object([property({ ...key, node: copy(key.node) }, value)]), { ...key, node: copy(key.node) });
}

/** `(…before, last)` */
export function sequence(before: Expression[], last: Expression): Expression {
  if (before.length === 0) return last;
  return {
    type: "SequenceExpression",
    expressions: [...before, ...(last.type === "SequenceExpression" ? last.expressions : [last])],
  };
}

/** `a && b && …` */
export function all(conditions: Expression[]): Expression {
  return conditions.reduce((left, right) => logical(left, "&&", right));
}

/** `conditions ? value : otherwise`, or just the value when there are none. */
export function guarded(conditions: Expression[], value: Expression, otherwise: Expression): Expression {
  return conditions.length === 0 ? value : conditional(all(conditions), value, otherwise);
}

export function declare(names: t.Identifier[]): t.Statement {
  return {
    type: "VariableDeclaration",
    kind: "let",
    declarations: names.map((id) => ({ type: "VariableDeclarator", id: copy(id), init: null })),
  };
}

/** An arrow's body: `value`, or `{ let temporaries; return value; }`. */
export function arrowBody(temporaries: t.Identifier[], value: Expression): Expression | t.BlockStatement {
  if (temporaries.length === 0) return value;
  return {
    type: "BlockStatement",
    directives: [],
    body: [declare(temporaries), { type: "ReturnStatement", argument: value }],
  };
}

export function arrow(
  parameters: t.Identifier[],
  rest: t.Identifier | undefined,
  body: Expression | t.BlockStatement,
): Expression {
  const params: (t.Identifier | t.RestElement)[] = parameters.map(copy);
  if (rest) params.push({ type: "RestElement", argument: copy(rest) });
  return { type: "ArrowFunctionExpression", params, body, async: false, expression: body.type !== "BlockStatement" };
}

/** A second read of a name or a constant, without its wrappers and comments. */
export function copy<T extends Expression>(node: T): T {
  const inner = { ...unwrap(node), start: null, leadingComments: null, trailingComments: null };
  return (inner.type === "UnaryExpression" ? { ...inner, argument: copy(inner.argument) } : inner) as T;
}

/** Maps `node` to where `source` stands in the file. */
export function located<T extends t.Node>(node: T, source: t.Node): T {
  return Object.assign(node, { loc: source.loc });
}
