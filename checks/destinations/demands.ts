// What the type at a destination asks of the key.
import type { Property, Type, Types } from "../../compiler/types";
import { beyond, type Step, type Trail } from "./trail";

interface ObjectDemand {
  kind: "object";
  type: Type;
  property: Property | undefined;
  /** The types of the index signatures that cover the key. */
  indexes: Type[];
  /** False for one of a union's members, when it is not known which of them the literal matches. */
  isSure: boolean;
}

/** One type that the literal may have to satisfy. `inferred` means that it is the literal's own type. */
export type Demand = ObjectDemand | { kind: "anything" | "unreadable" | "inferred" };

export const requiresKey = (demand: Demand): boolean =>
  demand.kind === "object" && demand.property?.isOptional === false;

export const declaresKey = (demand: Demand): boolean =>
  demand.kind === "object" && (demand.property !== undefined || demand.indexes.length > 0);

/** The types of the index signatures that cover a key, or of all where its name is not known. */
function indexesOf(type: Type, name?: string): Type[] {
  const covers = (key: Type): boolean =>
    name === undefined || key.admits(name) || (String(Number(name)) === name && key.intrinsic === "number");
  return type.indexes.flatMap(({ key, value }) => (covers(key) ? [value] : []));
}

/** The types one layer inside `type`. There are none if it has no such layer. */
export function typesUnder(type: Type, { kind, name }: Step): Type[] {
  if (kind === "return") return type.callSignatures.map(({ result }) => result);
  if (kind === "awaited") return [type.awaited];
  if (kind === "element") {
    if (type.isPrimitive) return [];
    const elements = type.indexes.flatMap(({ key, value }) => (key.intrinsic === "number" ? [value] : []));
    return elements.length === 0 && type.name?.includes("Iterable") ? type.typeArguments.slice(0, 1) : elements;
  }
  const properties = name === undefined ? type.properties : [type.property(name) ?? []].flat();
  return [...properties.map((property) => property.type), ...indexesOf(type, name)];
}

const hasNoMembers = (type: Type): boolean => type.properties.length === 0 && type.callSignatures.length === 0;

function demandOf(types: Types, { key, entry, literal }: Trail, type: Type, isSure: boolean): Demand {
  const found = type.property(key);
  if (found?.declarations.some((it) => types.isWithin(it, entry))) return { kind: "inferred" };
  const isOpen = (): boolean => (!found && hasNoMembers(type) && type.indexes.length === 0) || type.name === "Object";
  if (literal.type === "ObjectExpression" && isOpen()) return { kind: "anything" };
  return { kind: "object", type, property: found, indexes: indexesOf(type, key), isSure };
}

/** False when a key such as `type: "text"` rules out this member of a union. */
function mayMatch(source: Type, member: Type): boolean {
  return source.properties.every(({ name, type: { members: tags } }) => {
    const wanted = tags.every((tag) => tag.isLiteral) ? member.property(name) : undefined;
    return !wanted || tags.some((tag) => tag.isAssignableTo(wanted.type.bound));
  });
}

/**
 * Goes down the trail's path in `target`, and gives one demand for each member of a union that is left.
 * @param members `possible` keeps each that the literal might be, and `matched` those that it is assignable to.
 */
export function demandsOf(
  types: Types,
  trail: Trail,
  target: Type,
  members: "possible" | "matched" = "possible",
  isSure = true,
): Demand[] {
  const type = target.bound;
  if (type.isUnreadable) return [{ kind: "unreadable" }];
  if (type.isTop || type.intrinsic === "void") return [{ kind: "anything" }];
  const [step] = trail.path;
  const holder = step ? step.holder : trail.literal;
  let candidates = type.members.filter((member) => !member.isPrimitive);
  if (candidates.length > 1) {
    const source = holder && holder.type !== "JSXOpeningElement" ? types.typeOf(holder) : undefined;
    if (source) candidates = candidates.filter((member) => mayMatch(source, member));
    const matched = candidates.filter((it) => source && members === "matched" && source.isAssignableTo(it));
    if (matched.length > 0) candidates = matched;
    else isSure = false;
  }
  if (!step) return candidates.map((member) => demandOf(types, trail, member, isSure));
  const inner = candidates.flatMap((member) => typesUnder(member, step));
  // A type that does not look this deep asks nothing. One of another kind, such as an object for an array, cannot fit.
  if (inner.length === 0)
    return candidates.some((it) => step.kind === "key" || hasNoMembers(it)) ? [{ kind: "anything" }] : [];
  return inner.flatMap((next) => demandsOf(types, beyond(trail), next, members, isSure));
}
