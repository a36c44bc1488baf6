// What the type at a destination asks of the key.
import type ts from "typescript";
import { beyond, type Step, type Trail } from "./trail";
import {
  boundOf,
  intrinsicName,
  isOptional,
  isPrimitive,
  isTop,
  isUnreadable,
  membersOf,
  propertyOf,
  type Typing,
} from "./typing";

export interface ObjectDemand {
  kind: "object";
  type: ts.Type;
  /** `isWritten` is false for a key that a mapped type has made from a string. */
  property: { type: ts.Type; isRequired: boolean; isWritten: boolean } | undefined;
  /** The types of the index signatures that cover the key. */
  indexes: ts.Type[];
  /** False for one of a union's members, when it is not known which of them the literal matches. */
  isSure: boolean;
}

/** One type that the literal may have to satisfy. `inferred` means that it is the literal's own type. */
export type Demand = ObjectDemand | { kind: "anything" | "unreadable" | "inferred" };

export const declaresKey = (demand: Demand): boolean =>
  demand.kind === "object" && (demand.property !== undefined || demand.indexes.length > 0);

/** The types of the index signatures that cover a key, or of all where its name is not known. */
function indexesOf({ checker }: Typing, type: ts.Type, name?: string): ts.Type[] {
  const covers = ({ keyType }: ts.IndexInfo): boolean =>
    name === undefined ||
    checker.isTypeAssignableTo(checker.getStringLiteralType(name), keyType) ||
    (String(Number(name)) === name && keyType === checker.getNumberType());
  return checker
    .getIndexInfosOfType(checker.getApparentType(type))
    .flatMap((info) => (covers(info) ? [info.type] : []));
}

/** The types one layer inside `type`. There are none if it has no such layer. */
export function typesUnder(typing: Typing, type: ts.Type, { kind, name }: Step): ts.Type[] {
  const { checker } = typing;
  if (kind === "return") return type.getCallSignatures().map((signature) => signature.getReturnType());
  if (kind === "awaited") return [checker.getAwaitedType(type) ?? type];
  if (kind === "element") {
    const isIterable = /Iterable/.test(type.getSymbol()?.name ?? "");
    return isIterable
      ? checker.getTypeArguments(type as ts.TypeReference).slice(0, 1)
      : [type.getNumberIndexType() ?? []].flat();
  }
  const properties = name === undefined ? type.getProperties() : [propertyOf(typing, type, name) ?? []].flat();
  return [...properties.map((property) => checker.getTypeOfSymbol(property)), ...indexesOf(typing, type, name)];
}

function demandOf(typing: Typing, { key, entry, literal }: Trail, type: ts.Type, isSure: boolean): Demand {
  const { checker } = typing;
  const symbol = propertyOf(typing, type, key);
  const own = typing.nodeOf(entry);
  const isOwn = (node: ts.Node): boolean =>
    node.pos >= own.pos && node.end <= own.end && node.getSourceFile() === own.getSourceFile();
  if (symbol?.declarations?.some(isOwn)) return { kind: "inferred" };
  const isEmpty = type.getProperties().length + type.getCallSignatures().length + indexesOf(typing, type).length === 0;
  if ((isEmpty || type.getSymbol()?.name === "Object") && literal.type === "ObjectExpression")
    return { kind: "anything" };
  const property = symbol && {
    type: checker.getTypeOfSymbol(symbol),
    isRequired: !isOptional(symbol),
    isWritten: !!symbol.declarations?.length,
  };
  return { kind: "object", type, property, indexes: indexesOf(typing, type, key), isSure };
}

/** False when a key such as `type: "text"` rules out this member of a union. */
function mayMatch(typing: Typing, source: ts.Type, member: ts.Type): boolean {
  const { checker } = typing;
  return source.getProperties().every((property) => {
    const tags = membersOf(checker.getTypeOfSymbol(property));
    const wanted = tags.every((tag) => tag.isLiteral()) ? propertyOf(typing, member, property.name) : undefined;
    return (
      !wanted || tags.some((tag) => checker.isTypeAssignableTo(tag, boundOf(typing, checker.getTypeOfSymbol(wanted))))
    );
  });
}

/**
 * Goes down the trail's path in `target`, and gives one demand for each member of a union that is left.
 * @param members `possible` keeps each that the literal might be, and `matched` those that it is assignable to.
 */
export function demandsOf(
  typing: Typing,
  trail: Trail,
  target: ts.Type,
  members: "possible" | "matched" = "possible",
  isSure = true,
): Demand[] {
  const type = boundOf(typing, target);
  if (isUnreadable(type)) return [{ kind: "unreadable" }];
  if (isTop(type) || intrinsicName(type) === "void") return [{ kind: "anything" }];
  const [step] = trail.path;
  const holder = step ? step.holder : trail.literal;
  let candidates = membersOf(type).filter((member) => !isPrimitive(member));
  if (candidates.length > 1) {
    const source = holder && holder.type !== "JSXOpeningElement" ? typing.typeOf(holder) : undefined;
    if (source) candidates = candidates.filter((member) => mayMatch(typing, source, member));
    const matched = candidates.filter(
      (it) => source && members === "matched" && typing.checker.isTypeAssignableTo(source, it),
    );
    if (matched.length > 0) candidates = matched;
    else isSure = false;
  }
  if (!step) return candidates.map((member) => demandOf(typing, trail, member, isSure));
  const inner = candidates.flatMap((member) => typesUnder(typing, member, step));
  // A type that does not look this deep asks nothing. One of another kind, such as an object for an array, cannot fit.
  const isShallow = candidates.some(
    (it) => it.getProperties().length + it.getCallSignatures().length === 0 || step.kind === "key",
  );
  if (inner.length === 0) return isShallow ? [{ kind: "anything" }] : [];
  return inner.flatMap((next) => demandsOf(typing, beyond(trail), next, members, isSure));
}
