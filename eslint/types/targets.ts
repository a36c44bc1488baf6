// What a target type asks of one key of a literal.
import type { TSESTree as t } from "@typescript-eslint/utils";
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

/** The key in question, and the entry of the literal that writes it. */
export interface Subject {
  name: string;
  entry: t.Node;
}

/** One type that the literal may have to satisfy. A union gives several. */
export type Demand =
  | { kind: "anything" | "unreadable" }
  /** The target holds the literal's own type, because it was inferred from it. */
  | { kind: "inferred" }
  | {
      kind: "object";
      type: ts.Type;
      property: { type: ts.Type; isRequired: boolean } | undefined;
      /** The types of the index signatures that cover the key. */
      indexes: ts.Type[];
      /** False for one of a union's members, when it is not known which of them the literal matches. */
      isSure: boolean;
    };

function indexesOf({ checker }: Typing, type: ts.Type, name: string | undefined): ts.Type[] {
  const keys =
    name === undefined
      ? []
      : [checker.getStringLiteralType(name), ...(String(Number(name)) === name ? [checker.getNumberType()] : [])];
  const covers = ({ keyType }: ts.IndexInfo): boolean =>
    name === undefined || keys.some((key) => checker.isTypeAssignableTo(key, keyType));
  return checker
    .getIndexInfosOfType(checker.getApparentType(type))
    .filter(covers)
    .map((info) => info.type);
}

function stepInto(typing: Typing, type: ts.Type, { kind, name }: Step): ts.Type[] {
  const { checker } = typing;
  if (kind === "return") return type.getCallSignatures().map((signature) => signature.getReturnType());
  if (kind === "awaited") return [checker.getAwaitedType(type) ?? type];
  if (kind === "element") {
    const element =
      type.getNumberIndexType() ??
      (/Iterable/.test(type.getSymbol()?.name ?? "")
        ? checker.getTypeArguments(type as ts.TypeReference)[0]
        : undefined);
    return element ? [element] : [];
  }
  const properties = name === undefined ? type.getProperties() : [propertyOf(typing, type, name) ?? []].flat();
  return [...properties.map((property) => checker.getTypeOfSymbol(property)), ...indexesOf(typing, type, name)];
}

function isOwn(typing: Typing, { entry }: Subject, property: ts.Symbol): boolean {
  const own = typing.nodeOf(entry);
  return (property.declarations ?? []).some(
    (node) => node.pos >= own.pos && node.end <= own.end && node.getSourceFile() === own.getSourceFile(),
  );
}

function demandOf(typing: Typing, subject: Subject, type: ts.Type, { literal }: Trail, isSure: boolean): Demand {
  const symbol = propertyOf(typing, type, subject.name);
  if (symbol && isOwn(typing, subject, symbol)) return { kind: "inferred" };
  const indexes = indexesOf(typing, type, subject.name);
  const isEmpty =
    type.getProperties().length + type.getCallSignatures().length === 0 &&
    indexesOf(typing, type, undefined).length === 0;
  if (isEmpty && literal.type === "ObjectExpression" && typing.checker.isTypeAssignableTo(typing.typeOf(literal), type))
    return { kind: "anything" };
  const property = symbol && { type: typing.checker.getTypeOfSymbol(symbol), isRequired: !isOptional(symbol) };
  return { kind: "object", type, property, indexes, isSure };
}

/** False when a key such as `type: "text"` rules the member out. */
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

/** @param members `matched` keeps those members of a union that the literal is assignable to, and `possible` all that it might be. */
export function demandsOf(
  typing: Typing,
  subject: Subject,
  target: ts.Type,
  trail: Trail,
  members: "matched" | "possible",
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
    const matched =
      source && members === "matched"
        ? candidates.filter((member) => typing.checker.isTypeAssignableTo(source, member))
        : [];
    if (matched.length > 0) candidates = matched;
    else isSure = false;
  }
  return candidates.flatMap((member): Demand[] => {
    if (!step) return [demandOf(typing, subject, member, trail, isSure)];
    const inner = stepInto(typing, member, step);
    if (inner.length > 0)
      return inner.flatMap((next) => demandsOf(typing, subject, next, beyond(trail), members, isSure));
    // The member does not look this deep, or it is of another kind, such as an object where the value is an array.
    if (member.getProperties().length === 0) return [{ kind: "anything" }];
    return step.kind === "key" ? [{ kind: "object", type: member, property: undefined, indexes: [], isSure }] : [];
  });
}
