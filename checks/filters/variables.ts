// How a name gets its value: by its declaration, as a parameter, or by an assignment.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { type Func, isFunction, nameOf, unwrap, type Variable, wrapped } from "../../syntax/read/syntax";

/** A name's place in its declaration. For `id` in `({ team: { id } }) => …`, the keys are `team` and `id`. */
export interface DeclaredName {
  /** The whole pattern, or the name itself. */
  pattern: t.Node;
  keys: string[];
  /** The default of the name itself. */
  fallback?: t.Node;
  /** For `...rest`, the keys that it lacks. */
  omits?: (string | undefined)[];
  /** What the pattern is given by `const` or `let`. */
  init?: t.Node;
  parameter?: { of: Func; index: number };
}

/** Undefined for an import, a class, a function, and a name in a list's pattern. */
export function bindingOf({ identifiers: [name] }: Variable): DeclaredName | undefined {
  if (!name) return undefined;
  const binding: DeclaredName = { pattern: name, keys: [] };
  for (let node: t.Node = name; ; node = node.parent!) {
    const parent = node.parent!;
    if (parent.type === "VariableDeclarator") return parent.init ? { ...binding, init: parent.init } : binding;
    if (isFunction(parent)) {
      const index = (parent.params as t.Node[]).indexOf(node);
      return index < 0 ? undefined : { ...binding, parameter: { of: parent, index } };
    }
    if (parent.type === "ObjectPattern") binding.pattern = parent;
    else if (parent.type === "AssignmentPattern") Object.assign(binding, node === name && { fallback: parent.right });
    else if (parent.type === "Property" && nameOf(parent) !== undefined) binding.keys.unshift(nameOf(parent)!);
    else if (parent.type === "RestElement" && parent.parent.type === "ObjectPattern")
      binding.omits = parent.parent.properties.map(nameOf);
    else return undefined;
  }
}

/** Each write to a variable after its declaration, as the name that is written to. */
export const writesTo = ({ references }: Variable): t.Node[] =>
  references.filter((reference) => reference.isWrite() && !isDeclared(reference)).map(({ identifier }) => identifier);

const isDeclared = ({ identifier, resolved }: Variable["references"][number]): boolean =>
  (resolved?.identifiers as readonly t.Node[] | undefined)?.includes(identifier) ?? false;

/** The `name = x` of each write that has that form. */
export function assignmentsTo(variable: Variable): t.AssignmentExpression[] {
  return writesTo(variable).flatMap((name) => {
    const { parent } = wrapped(name);
    return parent?.type === "AssignmentExpression" && unwrap(parent.left) === name ? [parent] : [];
  });
}

/** The type that is written for a name, where that can be read with no compiler. */
export function annotationOf({
  pattern,
  keys,
  omits,
}: DeclaredName): { type: t.Node; isOptional: boolean } | undefined {
  let holder = pattern as Pick<t.Identifier, "typeAnnotation" | "optional"> | undefined;
  for (const key of keys) {
    const type = holder?.typeAnnotation?.typeAnnotation;
    const members = type?.type === "TSTypeLiteral" ? type.members : [];
    holder = members.find((member) => nameOf(member) === key) as t.TSPropertySignature | undefined;
  }
  const type = holder?.typeAnnotation?.typeAnnotation;
  return type && !omits ? { type, isOptional: holder!.optional === true } : undefined;
}

export const membersOfType = (type: t.Node): t.Node[] => (type.type === "TSUnionType" ? type.types : [type]);

/** Whether a written type has only strings, numbers and their like, or lists of them. */
export const isPlainType = (type: t.Node): boolean =>
  membersOfType(type).every((member) =>
    member.type === "TSArrayType"
      ? isPlainType(member.elementType)
      : /^TS(?:(?:String|Number|BigInt|Boolean|Null|Undefined)Keyword|LiteralType)$/.test(member.type),
  );
