// Follows a literal through a generic call, such as `map`, `then` or `useMemo`, that infers a type from it.
import type ts from "typescript";
import { declaresKey, type Demand, demandsOf, typesUnder } from "./demands";
import { isPrismaInput } from "./prisma";
import { inferredAt, type Move, type Step, type Trail, unknown } from "./trail";
import { membersOf, propertyOf, type Typing } from "./typing";

const WRAPPERS: Step[] = [{ kind: "element" }, { kind: "awaited" }, { kind: "return" }];
const MAX_WRAPPERS = 3;

/**
 * Finds the literal again in the type of the call at `trail.node`, among arrays, promises and functions.
 * It is known by where its key was declared in `given`, the type with which it went in.
 */
export function intoResult(typing: Typing, trail: Trail, given: ts.Type): Move[] {
  const depth = [...trail.path, { kind: "key" }].findIndex(({ kind }) => kind === "key");
  const core = trail.path.slice(depth);
  const name = core[0] ? core[0].name : trail.key;
  const declarationsIn = (type: ts.Type): ts.Declaration[] =>
    membersOf(type).flatMap((member) => (name && propertyOf(typing, member, name)?.declarations) || []);
  const under = (types: ts.Type[], step: Step): ts.Type[] =>
    types.flatMap(membersOf).flatMap((type) => typesUnder(typing, type, step).filter((inner) => inner !== type));
  const own = new Set(trail.path.slice(0, depth).reduce(under, [given]).flatMap(declarationsIn));

  function search(types: ts.Type[], path: Step[]): Move[] {
    const here = types.flatMap(declarationsIn).some((it) => own.has(it))
      ? [{ ...trail, path: [...path, ...core] }]
      : [];
    if (types.length === 0 || path.length === MAX_WRAPPERS) return here;
    return [...here, ...WRAPPERS.flatMap((step) => search(under(types, step), [...path, step]))];
  }
  return own.size === 0 ? [unknown(trail)] : search([typing.typeOf(trail.node)], []);
}

/** Type nodes are told apart by their parts, since `kind` is a number that changes between TypeScript's versions. */
type TypeNode = ts.Node &
  Partial<Omit<ts.UnionTypeNode, "kind"> & Omit<ts.ArrayTypeNode, "kind">> &
  Partial<Omit<ts.TypeReferenceNode, "kind"> & Pick<ts.FunctionTypeNode, "parameters" | "type">>;

const CONTAINER = /^(?:Array|ReadonlyArray|Iterable|Promise|PromiseLike|Readonly|Awaited)$/;

const mentions = (node: ts.Node, name: string): boolean =>
  (node as ts.Identifier).escapedText === name || node.forEachChild((child) => mentions(child, name)) === true;

/** Whether a type only holds the type parameter `name`, as `T[]` and `() => T` do. `keyof T` looks inside it. */
function onlyHolds(node: TypeNode, name: string): boolean {
  if (!mentions(node, name) || node.getText() === name) return true;
  if (node.typeName && !CONTAINER.test(node.typeName.getText())) return false;
  const isWrapper = node.parameters?.every((it) => !mentions(it, name)) ?? /^(?:\(|readonly )/.test(node.getText());
  const inner = node.elementType ?? (isWrapper ? node.type : undefined);
  return (node.types ?? node.typeArguments ?? (inner && [inner]))?.every((part) => onlyHolds(part, name)) ?? false;
}

/**
 * Follows the argument at `position` of the call at `trail.node`, whose type parameters are inferred.
 * @param given The parameter's type after inference.
 */
export function intoGeneric(
  typing: Typing,
  trail: Trail,
  signature: ts.Signature,
  position: number,
  given: ts.Type,
): Move[] {
  const { typeParameters = [], parameters, type: result } = signature.declaration as ts.SignatureDeclaration;
  const parameter = parameters[position + (signature.thisParameter ? 1 : 0)];
  const written = parameter?.dotDotDotToken ? undefined : parameter?.type;
  // TypeScript 7 does not look for unknown keys there, so the literal does not count as fresh.
  if (written && isPrismaInput(written, trail))
    return [{ ...trail, isFresh: false, kind: "target", type: signature.typeParameters![0]!, infers: true }];

  const others = [
    ...parameters.filter((it) => it !== parameter),
    ...typeParameters.flatMap((it) => it.constraint ?? []),
  ];
  const used = typeParameters.filter(({ name }) => written && mentions(written, name.text));
  const isOnlyHere = ({ name }: ts.TypeParameterDeclaration): boolean => !others.some((it) => mentions(it, name.text));
  const declared = signature.getTypeParameterAtPosition(position);

  // Of several literals that are alike, TypeScript keeps one. So any in this call may stand for ours.
  const demands = [trail.entry, trail.node].flatMap((entry) => demandsOf(typing, { ...trail, entry }, given));
  // In `<K extends string>(query: Record<K, …>)` the keys are inferred from the literal, and only look required.
  const isKeyInferred = (it: Demand): boolean =>
    it.kind === "object" &&
    it.property?.isWritten === false &&
    used.every(isOnlyHere) &&
    !demandsOf(typing, trail, declared).some(declaresKey);
  if (!demands.some((it) => it.kind === "inferred" || isKeyInferred(it)))
    return [{ ...trail, kind: "target", type: given, infers: true }];

  const held = used.filter(({ name }) => onlyHolds(written!, name.text));
  const onward = { ...inferredAt(trail, trail.node), isConst: trail.isConst || held.some((it) => it.modifiers) };
  const results = intoResult(typing, onward, given);
  // If the callee does no more than hand the literal on, its result is all that depends on the literal's type.
  const isHandedOn = ({ name: { text } }: ts.TypeParameterDeclaration): boolean =>
    result !== undefined && onlyHolds(result, text) && (results.length > 0 || !mentions(result, text));
  const isFollowed = held.length > 0 && held.every((it) => isOnlyHere(it) && isHandedOn(it));
  return [
    { ...onward, kind: "bound", type: declared, infers: true },
    ...results,
    ...(isFollowed ? [] : [unknown(trail)]),
  ];
}
