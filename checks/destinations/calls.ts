// Follows a literal into a call, a JSX element or a member expression, and out of a call's result.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Signature } from "../../compiler/types";
import { readMacroCall } from "../../syntax/read/macros";
import { isFunction, nameOf, wrapped } from "../../syntax/read/syntax";
import { choicesOf } from "./callees";
import { intoGeneric, intoResult } from "./generics";
import { beyond, inferredAt, inside, type Move, target, type Trail, unknown } from "./trail";
import type { Typing } from "./typing";
import { evolvingVariable, intoPattern, intoVariable, mayRead } from "./variables";

type Call = t.CallExpression | t.NewExpression;
type Parameter = { callee: t.Node; signature: Signature; position: number };

export const signaturesOf = ({ types }: Typing, callee: t.Node): readonly Signature[] =>
  types.typeOf(callee).nonNullable.signatures;

/** Babel has the older name for these. */
export const hasTypeArguments = (call: Call | t.JSXOpeningElement): boolean =>
  !!(call.typeArguments ?? (call as { typeParameters?: unknown }).typeParameters);

/** The parameter that an argument meets. In `partial(f, a)` and `partialCall(f, a)` it is one of `f`. */
export function parameterOf(typing: Typing, call: Call | t.JSXOpeningElement, argument: t.Node): Parameter | undefined {
  const isApplied = /^partial(?:Call)?$/.test(readMacroCall(typing.macros, call)?.name ?? "");
  const all: t.Node[] = call.type === "JSXOpeningElement" ? [call] : call.arguments;
  const callee = call.type === "JSXOpeningElement" ? call.name : isApplied ? all[0]! : call.callee;
  const before = all.slice(0, all.indexOf(argument));
  const [signature, ...others] = isApplied ? signaturesOf(typing, callee) : [typing.types.signatureAt(call)];
  if (!signature || others.length > 0 || callee === argument) return undefined;
  // After a spread the position is not known, which matters unless one rest parameter takes everything.
  if (before.some(({ type }) => type === "SpreadElement") && signature.parameters.length > 1) return undefined;
  return { callee, signature, position: before.length - Number(isApplied) };
}

export function intoArgument(typing: Typing, trail: Trail, call: Call | t.JSXOpeningElement): Move[] {
  const parameter = parameterOf(typing, call, trail.node);
  if (!parameter) return [unknown(trail)];
  const { callee, signature, position } = parameter;
  const isPush = callee.type === "MemberExpression" && /^(?:push|unshift)$/.test(nameOf(callee) ?? "");
  const list = isPush && evolvingVariable(typing, callee.object);
  if (list) return [unknown(trail), ...intoVariable(typing, inside(trail, { kind: "element" }), list)];

  const isElement = call.type === "JSXOpeningElement";
  const isHtmlTag = callee.type === "JSXIdentifier" && /^[a-z]/.test(callee.name);
  const called = isHtmlTag ? undefined : typing.types.typeOf(callee);
  if (called?.intrinsic === "any" || called?.isUnreadable) return [target(trail, called)];
  // A tag that is a string, or one of many components, has no signature that tells its attributes.
  if (isElement && !signature.declaration && signature.parameters.length === 0) return [target(trail, undefined)];
  const type = isElement ? typing.types.expectedAt(call) : signature.typeAt(position);
  const overloads = isHtmlTag || callee.type === "Super" ? [] : signaturesOf(typing, callee);
  const declared = overloads.find(({ declaration }) => declaration === signature.declaration);
  const rivals = [...(overloads.length > 1 ? overloads : []), ...(isHtmlTag ? [] : choicesOf(typing, callee))]
    .filter((other) => other !== declared)
    .map((other): Move => ({ ...trail, kind: "rival", type: other.typeAt(position) }));
  if (!type || !declared?.typeParameters.length || hasTypeArguments(call)) return [target(trail, type), ...rivals];
  return [...intoGeneric(typing, { ...trail, node: call }, declared, position, type), ...rivals];
}

export function intoCall(typing: Typing, trail: Trail, call: Call): Move[] {
  if (call.callee === trail.node)
    return [trail.path[0]?.kind === "return" ? inferredAt(beyond(trail), call) : unknown(trail)];
  const macro = readMacroCall(typing.macros, call)?.name;
  if (!macro || macro === "partial" || macro === "partialCall") return intoArgument(typing, trail, call);
  // The type of these is made from that of their last argument.
  const handsOn = /^(?:compact|when|keep|ifDefined)$/.test(macro) && call.arguments.at(-1) === trail.node;
  return [handsOn ? inferredAt(trail, call) : unknown(trail)];
}

/** Methods of arrays and promises that ask nothing of the value within. A callback gets it as its first parameter. */
const NEUTRAL_METHOD =
  /^(?:filter|slice|reverse|toReversed|find|findLast|at|pop|shift|map|flatMap|forEach|some|every|findIndex|join|then)$/;

/** Whether a function is `Boolean`, or a guard such as `<T>(value: T | null): value is T`. */
function takesAnything(typing: Typing, test: t.Node): boolean {
  const [signature, ...others] = typing.types.typeOf(test).callSignatures;
  if (signature?.parameters.length !== 1 || others.length > 0) return false;
  return signature.typeAt(0).members.some((it) => it.isTypeParameter && (it.bound === it || it.bound.isTop));
}

function intoCallback(typing: Typing, trail: Trail, method: string, callback: t.Node | undefined): Move[] {
  if (!callback || /^(?:slice|at|join)$/.test(method)) return [];
  if (!isFunction(callback)) {
    if (/^(?:filter|find)/.test(method) && takesAnything(typing, callback)) return [];
    const [signature, ...others] = signaturesOf(typing, callback);
    const isPlain = signature?.parameters.length && signature.typeParameters.length === 0 && others.length === 0;
    return [unknown(trail), ...(isPlain ? [target(inferredAt(beyond(trail), callback), signature.typeAt(0))] : [])];
  }
  const [value, , list] = callback.params as t.Identifier[];
  // The value's type must fit an annotation or a type predicate.
  if (list || value?.typeAnnotation || callback.returnType?.typeAnnotation.type === "TSTypePredicate")
    return [unknown(trail)];
  return value ? intoPattern(typing, inferredAt(beyond(trail), value), value) : [];
}

export function intoMember(typing: Typing, trail: Trail, member: t.MemberExpression): Move[] {
  const [step] = trail.path;
  if (!step) return mayRead(trail, member) ? [{ ...trail, kind: "read", access: member }] : [];
  if (step.kind === "key" || (step.kind === "element" && member.computed))
    return mayRead(trail, member) ? [inferredAt(beyond(trail), member)] : [];
  const method = nameOf(member) ?? "";
  const call = wrapped(member).parent!;
  if (method === "length") return [];
  if (step.kind === "return" || call.type !== "CallExpression" || call.callee !== wrapped(member))
    return [unknown(trail)];
  return [
    ...(NEUTRAL_METHOD.test(method) ? intoCallback(typing, trail, method, call.arguments[0]) : [unknown(trail)]),
    ...intoResult(typing, inferredAt(trail, call), typing.types.typeOf(member.object)),
  ];
}
