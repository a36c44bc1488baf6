// Follows a literal into a name: a variable, a pattern, a function or a member of a class.
import type { TSESTree as t } from "@typescript-eslint/utils";
import {
  constantText,
  type Func,
  nameOf,
  type Source,
  type Variable,
  variableNamed,
  variableOf,
} from "../../syntax/read/syntax";
import { COMPONENT_FILE } from "../../transform/kinds";
import { beyond, inferredAt, inside, type Move, target, type Trail, unknown } from "./trail";
import type { Typing } from "./typing";

const isExported = (statement: t.Node): boolean => statement.parent?.type.startsWith("Export") === true;

const queried = new WeakMap<Source, Set<Variable | undefined>>();

/** The variables that a type takes from with `typeof`. Not every parser counts those among a variable's references. */
function queriedVariables({ file: { source }, nodes }: Typing): Set<Variable | undefined> {
  const variableIn = (node: t.Node): (Variable | undefined)[] =>
    node.type === "TSTypeQuery" ? [variableNamed(source, source.getText(node.exprName).split(".")[0]!, node)] : [];
  if (!queried.has(source)) queried.set(source, new Set(nodes.flatMap(variableIn)));
  return queried.get(source)!;
}

/** Goes on at every read of a variable whose type is inferred. */
export function intoVariable(typing: Typing, trail: Trail, variable: Variable | undefined): Move[] {
  if (variable?.defs.length !== 1) return [unknown(trail)];
  const { node } = variable.defs[0]!;
  const moves: Move[] = variable.references.filter((it) => it.isRead()).map((it) => inferredAt(trail, it.identifier));
  const statement = node.type === "VariableDeclarator" ? node.parent : node;
  if (isExported(statement) || queriedVariables(typing).has(variable)) moves.push({ ...trail, kind: "export" });
  // A second value must fit the inferred type, and a component's template sees the top of its script.
  const isWritten = variable.references.some((it) => it.isWrite() && !it.init);
  const isInTemplate = COMPONENT_FILE.test(typing.file.name) && variable.scope.block.type === "Program";
  return isWritten || isInTemplate ? [...moves, unknown(trail)] : moves;
}

export function intoFunctionName(typing: Typing, trail: Trail, func: Func): Move[] {
  if (!func.id) return func.type === "FunctionDeclaration" ? [{ ...trail, kind: "export" }] : [];
  return intoVariable(typing, trail, typing.file.source.getDeclaredVariables(func)[0]);
}

/** Goes into a name or a destructuring pattern that has no annotation. */
export function intoPattern(typing: Typing, trail: Trail, pattern: t.Node): Move[] {
  const [step] = trail.path;
  if (pattern.type === "Identifier") return intoVariable(typing, trail, variableOf(typing.file.source, pattern));
  if (pattern.type === "ArrayPattern" && step?.kind === "element")
    return pattern.elements.flatMap((element) => (element ? intoPattern(typing, beyond(trail), element) : []));
  if (pattern.type !== "ObjectPattern" || trail.isFresh) return [unknown(trail)];
  const wanted = step ? step.name : trail.key;
  const isTaken = wanted !== undefined && pattern.properties.some((it) => nameOf(it) === wanted);
  return pattern.properties.flatMap((property): Move[] => {
    if (property.type === "RestElement") return isTaken ? [] : intoPattern(typing, trail, property.argument);
    if (!mayRead(trail, property)) return [];
    return step ? intoPattern(typing, beyond(trail), property.value) : [{ ...trail, kind: "read", access: property }];
  });
}

/** Whether a member expression, or a key of a pattern, may pick the trail's next layer or, with none left, its key. */
export function mayRead({ path: [step], key }: Trail, access: t.Node): boolean {
  const [wanted, name] = [step ? step.name : key, nameOf(access)];
  return wanted === undefined || name === undefined || name === wanted;
}

/** The variable, if it takes its type from whatever is put in it later, as `let x;` and `const list = []` do. */
export function evolvingVariable({ file: { source } }: Typing, node: t.Node): Variable | undefined {
  const variable = variableOf(source, node);
  const declarator = variable?.defs[0]?.node;
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier" || declarator.id.typeAnnotation)
    return undefined;
  const isEmpty = declarator.init
    ? /^(?:null|undefined|\[\s*\])$/.test(source.getText(declarator.init))
    : !/^For(?:In|Of)Statement$/.test(declarator.parent.parent.type);
  return isEmpty ? variable : undefined;
}

type Assignment = t.VariableDeclarator | t.AssignmentPattern | t.AssignmentExpression;

export function intoAssignment(typing: Typing, trail: Trail, parent: Assignment): Move[] {
  const left = parent.type === "VariableDeclarator" ? parent.id : parent.left;
  const type = typing.types.expectedAt(trail.node);
  // A variable that is declared with a union is narrowed to the members that its value matches.
  const declared: Move[] = [
    target(trail, type),
    ...(type && type.members.length > 1 ? [{ ...trail, kind: "rival" as const, type }] : []),
  ];
  if ("typeAnnotation" in left && left.typeAnnotation) return declared;
  if (parent.type === "VariableDeclarator") return intoPattern(typing, trail, left);
  if (parent.type === "AssignmentPattern" || left === trail.node || left.type.endsWith("Pattern"))
    return [unknown(trail)];
  if (left.type === "MemberExpression" && left.computed && evolvingVariable(typing, left.object))
    return [unknown(trail)];
  const evolving = evolvingVariable(typing, left);
  return [...(evolving ? intoVariable(typing, trail, evolving) : declared), { ...trail, node: parent }];
}

/** The member that a type or a pattern may name. */
function indirectName(node: t.Node): string | undefined {
  if (node.type === "TSLiteralType") return constantText(node.literal);
  if (node.type === "TSQualifiedName") return node.right.name;
  return node.parent?.type === "ObjectPattern" ? nameOf(node) : undefined;
}

const mentions = new WeakMap<Source, Map<string, t.Node[]>>();

/** The places in the file that name a member of any object. */
function mentionsOf({ file: { source }, nodes }: Typing, name: string): t.Node[] {
  const known = mentions.get(source) ?? new Map<string, t.Node[]>();
  mentions.set(source, known);
  const isMention = (node: t.Node): boolean =>
    (node.type === "MemberExpression" ? nameOf : indirectName)(node) === name;
  if (!known.has(name)) known.set(name, nodes.filter(isMention));
  return known.get(name)!;
}

/** Goes on at each use of the member in this file. Unless it is private, other code may use it too. */
export function intoClassMember(
  typing: Typing,
  trail: Trail,
  member: t.PropertyDefinition | t.MethodDefinition,
): Move[] {
  const name = nameOf(member);
  const owner = member.parent.parent;
  const isPrivate = member.accessibility === "private" || member.key.type === "PrivateIdentifier";
  const outside: Move[] = isPrivate ? [] : [{ ...trail, kind: isExported(owner) ? "export" : "unknown" }];
  if (!name || (member.type === "MethodDefinition" && member.kind !== "method")) return [...outside, unknown(trail)];
  // Babel leaves out an empty list.
  const implemented = (owner.implements ?? []).map((it) => typing.types.typeOf(it));
  const inherited = member.static
    ? []
    : [...implemented, ...(owner.superClass ? typing.types.typeOf(owner).bases : [])];
  const uses = mentionsOf(typing, name).map((node) =>
    node.type === "MemberExpression" ? inferredAt(trail, node) : unknown(trail),
  );
  const instance = inside(inferredAt(trail, owner), { kind: "key", name });
  return [...outside, ...inherited.map((type): Move => ({ ...instance, kind: "bound", type })), ...uses];
}
