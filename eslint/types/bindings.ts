// Follows a type into a variable or a pattern, and out of a member.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import { isFunction, nameOf, type Source, variableOf, wrapped } from "../../rewrite/read/syntax";
import { awaited, beyond, type Trail, widened } from "./trail";
import { membersOf } from "./typing";
import type { Follower } from "./uses";

type Binding =
  | t.VariableDeclarator
  | t.PropertyDefinition
  | t.MethodDefinition
  | t.AssignmentPattern
  | t.AssignmentExpression
  | t.ForOfStatement;

/** What an array's method gives back: the same elements, one of them, or nothing of them. A callback gets an element. */
const ARRAY_METHODS: readonly [RegExp, "same" | "one" | "none"][] = [
  [/^(?:filter|slice|reverse|toReversed)$/, "same"],
  [/^(?:find|findLast|at|pop|shift)$/, "one"],
  [/^(?:map|flatMap|forEach|some|every|findIndex|join)$/, "none"],
];

/** Binds a pattern that has no annotation. */
function bind(follower: Follower, pattern: t.Node, trail: Trail): void {
  const [step] = trail.path;
  if (pattern.type === "Identifier") return follower.variable(variableOf(follower.typing.file.source, pattern), trail);
  if (pattern.type === "ArrayPattern" && step?.kind === "element") {
    for (const element of pattern.elements) if (element) bind(follower, element, beyond(trail));
  } else if (pattern.type === "ObjectPattern" && !trail.isFresh) {
    for (const property of pattern.properties) {
      const name = nameOf(property);
      if (property.type === "RestElement") bind(follower, property.argument, trail);
      else if (!step) follower.add({ kind: "read", name });
      else if (name === undefined || step.name === undefined || name === step.name)
        bind(follower, property.value, beyond(trail));
    }
  } else follower.lose();
}

/** `let x;` has the type of whatever was last assigned to it, and `const list = []` of whatever was put in it. */
export function isEvolving(source: Source, target: t.Node): boolean {
  const declarator = variableOf(source, target)?.defs[0]?.node;
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier" || declarator.id.typeAnnotation)
    return false;
  return declarator.init
    ? /^(?:null|undefined|\[\s*\])$/.test(source.getText(declarator.init))
    : !/^For(?:In|Of)Statement$/.test(declarator.parent.parent.type);
}

/** Each use of a private member of a class. Other files can use any other. */
function intoClassMember(follower: Follower, member: t.PropertyDefinition | t.MethodDefinition, trail: Trail): void {
  const { source } = follower.typing.file;
  const name = nameOf(member);
  const isPrivate = member.accessibility === "private" || member.key.type === "PrivateIdentifier";
  if (!name || !isPrivate || (member.type === "MethodDefinition" && member.kind !== "method")) return follower.lose();
  for (const token of source.ast.tokens) {
    if (token.value.replace(/["'`#]/g, "") !== name.replace("#", "")) continue;
    const { parent } = source.getNodeByRangeIndex(token.range[0])!;
    if (parent?.type === "MemberExpression" && nameOf(parent) === name) follower.follow(parent, widened(trail));
    else if (
      parent?.type === "TSLiteralType" ||
      parent?.type === "TSQualifiedName" ||
      parent?.parent?.type === "ObjectPattern"
    )
      follower.lose();
  }
}

/** A variable whose declared type is a union is narrowed to the members that its value matches. */
function assign(follower: Follower, value: t.Node, trail: Trail): void {
  const type = follower.meet(value, trail);
  if (type?.isUnion()) follower.add({ kind: "rival", type, trail });
}

export function intoBinding(follower: Follower, parent: Binding, node: t.Node, trail: Trail): void {
  switch (parent.type) {
    case "VariableDeclarator":
      return parent.id.typeAnnotation ? assign(follower, node, trail) : bind(follower, parent.id, trail);
    case "AssignmentPattern":
      return parent.left.typeAnnotation ? assign(follower, node, trail) : follower.lose();
    case "PropertyDefinition":
      return parent.typeAnnotation ? void follower.meet(node, trail) : intoClassMember(follower, parent, trail);
    case "MethodDefinition":
      return intoClassMember(follower, parent, trail);
    case "ForOfStatement":
      if (parent.left.type !== "VariableDeclaration" || trail.path[0]?.kind !== "element") return follower.lose();
      return bind(
        follower,
        parent.left.declarations[0].id,
        widened(parent.await ? awaited(beyond(trail)) : beyond(trail)),
      );
    case "AssignmentExpression": {
      const owner = parent.left.type === "MemberExpression" && parent.left.computed ? parent.left.object : parent.left;
      if (
        parent.left === node ||
        parent.left.type.endsWith("Pattern") ||
        isEvolving(follower.typing.file.source, owner)
      )
        return follower.lose();
      assign(follower, node, trail);
      return follower.follow(parent, trail);
    }
  }
}

/** `Boolean`, or a guard such as `<T>(value: T | null): value is T`. */
function takesAnything({ typing }: Follower, test: t.Node): boolean {
  const signatures = typing.typeOf(test).getCallSignatures();
  const isFree = (type: ts.Type): boolean => type.isTypeParameter() && !type.getConstraint();
  return (
    signatures.length === 1 &&
    signatures[0]!.parameters.length === 1 &&
    membersOf(signatures[0]!.getTypeParameterAtPosition(0)).some(isFree)
  );
}

function intoArrayMethod(follower: Follower, member: t.MemberExpression, trail: Trail): void {
  const name = nameOf(member) ?? "";
  const call = wrapped(member).parent!;
  const [, gives] = ARRAY_METHODS.find(([names]) => names.test(name)) ?? [];
  if (name === "length") return;
  if (!gives || call.type !== "CallExpression" || call.callee !== wrapped(member)) return follower.lose();
  const [callback] = /^(?:slice|at|join)$/.test(name) ? [] : call.arguments;
  if (callback && isFunction(callback)) {
    const [element, , list] = callback.params as t.Identifier[];
    // A type predicate must fit the element's type.
    if (list || element?.typeAnnotation || callback.returnType?.typeAnnotation.type === "TSTypePredicate")
      return follower.lose();
    if (element) bind(follower, element, widened(beyond(trail)));
  } else if (callback && (gives === "none" || !takesAnything(follower, callback))) return follower.lose();
  if (gives !== "none") follower.follow(call, widened(gives === "one" ? beyond(trail) : trail));
}

export function intoMember(follower: Follower, member: t.MemberExpression, trail: Trail): void {
  const [step] = trail.path;
  const name = nameOf(member);
  if (!step) return follower.add({ kind: "read", name });
  if (step.kind === "element" && !member.computed) return intoArrayMethod(follower, member, trail);
  if (step.kind === "return" || step.kind === "awaited") return follower.lose();
  if (step.kind === "element" || name === undefined || step.name === undefined || name === step.name)
    follower.follow(member, widened(beyond(trail)));
}
