// Follows a literal through a generic call, such as `map`, `then` or `useMemo`, that infers a type from it.
import type { CompilerNode, Declaration, Signature, Type } from "../../compiler/types";
import { declaresKey, type Demand, demandsOf, typesUnder } from "./demands";
import { isPrismaInput } from "./prisma";
import { inferredAt, type Move, type Step, type Trail, unknown } from "./trail";
import type { Typing } from "./typing";

const WRAPPERS: Step[] = [{ kind: "element" }, { kind: "awaited" }, { kind: "return" }];
const MAX_WRAPPERS = 3;

/**
 * Finds the literal again in the type of the call at `trail.node`, among arrays, promises and functions.
 * It is known by where its key was declared in `given`, the type with which it went in.
 */
export function intoResult(typing: Typing, trail: Trail, given: Type): Move[] {
  const depth = [...trail.path, { kind: "key" }].findIndex(({ kind }) => kind === "key");
  const core = trail.path.slice(depth);
  const name = core[0] ? core[0].name : trail.key;
  const declarationsIn = (type: Type): Declaration[] =>
    type.members.flatMap((member) => (name && member.property(name)?.declarations) || []);
  const under = (types: Type[], step: Step): Type[] =>
    types.flatMap(({ members }) => members).flatMap((type) => typesUnder(type, step).filter((inner) => inner !== type));
  const own = new Set(trail.path.slice(0, depth).reduce(under, [given]).flatMap(declarationsIn));

  function search(types: Type[], path: Step[]): Move[] {
    const here = types.flatMap(declarationsIn).some((it) => own.has(it))
      ? [{ ...trail, path: [...path, ...core] }]
      : [];
    if (types.length === 0 || path.length === MAX_WRAPPERS) return here;
    return [...here, ...WRAPPERS.flatMap((step) => search(under(types, step), [...path, step]))];
  }
  return own.size === 0 ? [unknown(trail)] : search([typing.types.typeOf(trail.node)], []);
}

const CONTAINER = /^(?:Array|ReadonlyArray|Iterable|Promise|PromiseLike|Readonly|Awaited)$/;

const mentions = (node: CompilerNode, name: string): boolean =>
  node.text === name || node.forEachChild((child) => mentions(child, name)) === true;

/** Whether a type only holds the type parameter `name`, as `T[]` and `() => T` do. `keyof T` looks inside it. */
function onlyHolds(node: CompilerNode, name: string): boolean {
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
export function intoGeneric(typing: Typing, trail: Trail, signature: Signature, position: number, given: Type): Move[] {
  const { typeParameters = [], parameters = [], type: result } = signature.declaration!.node;
  const parameter = parameters[position + Number(signature.hasThis)];
  const written = parameter?.dotDotDotToken ? undefined : parameter?.type;
  // Not every version of TypeScript looks for unknown keys there, so the literal does not count as fresh.
  if (written && isPrismaInput(written, trail))
    return [{ ...trail, isFresh: false, kind: "target", type: signature.typeParameters[0]!, infers: true }];

  const others = [
    ...parameters.filter((it) => it !== parameter),
    ...typeParameters.flatMap((it) => it.constraint ?? []),
  ];
  const nameOf = (typeParameter: CompilerNode): string => typeParameter.name!.text!;
  const used = typeParameters.filter((it) => written && mentions(written, nameOf(it)));
  const isOnlyHere = (it: CompilerNode): boolean => !others.some((other) => mentions(other, nameOf(it)));
  const declared = signature.typeAt(position);

  // Of several literals that are alike, TypeScript keeps one. So any in this call may stand for ours.
  const demands = [trail.entry, trail.node].flatMap((entry) => demandsOf(typing.types, { ...trail, entry }, given));
  // In `<K extends string>(query: Record<K, …>)` the keys are inferred from the literal, and only look required.
  const isKeyInferred = (it: Demand): boolean =>
    it.kind === "object" &&
    it.property?.declarations.length === 0 &&
    used.every(isOnlyHere) &&
    !demandsOf(typing.types, trail, declared).some(declaresKey);
  if (!demands.some((it) => it.kind === "inferred" || isKeyInferred(it)))
    return [{ ...trail, kind: "target", type: given, infers: true }];

  const held = used.filter((it) => onlyHolds(written!, nameOf(it)));
  const onward = { ...inferredAt(trail, trail.node), isConst: trail.isConst || held.some((it) => it.modifiers) };
  const results = intoResult(typing, onward, given);
  // If the callee does no more than hand the literal on, its result is all that depends on the literal's type.
  const isHandedOn = (name: string): boolean =>
    result !== undefined && onlyHolds(result, name) && (results.length > 0 || !mentions(result, name));
  const isFollowed = held.length > 0 && held.every((it) => isOnlyHere(it) && isHandedOn(nameOf(it)));
  return [
    { ...onward, kind: "bound", type: declared, infers: true },
    ...results,
    ...(isFollowed ? [] : [unknown(trail)]),
  ];
}
