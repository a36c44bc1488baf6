// Follows a type into a call or a JSX element.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import { readMacroCall } from "../../rewrite/read/macros";
import { nameOf } from "../../rewrite/read/syntax";
import { isEvolving } from "./bindings";
import { passageOf, signaturesOf } from "./signatures";
import { demandsOf } from "./targets";
import type { Trail } from "./trail";
import { isAny, isUnreadable, type Typing } from "./typing";
import type { Follower } from "./uses";

export type Call = t.CallExpression | t.NewExpression | t.JSXOpeningElement;

/** The signature that an argument meets, and its position there. `partial` and the apply form of `partialCall` shift it. */
export function parameterOf(
  typing: Typing,
  call: Call,
  index: number,
): { callee: t.Node; signature: ts.Signature; position: number } | undefined {
  const isApplied = /^partial(?:Call)?$/.test(readMacroCall(typing.macros, call)?.name ?? "");
  const callee = call.type === "JSXOpeningElement" ? call.name : isApplied ? call.arguments[0]! : call.callee;
  const [only, ...others] = isApplied
    ? signaturesOf(typing, callee)
    : [typing.checker.getResolvedSignature(typing.nodeOf(call) as ts.CallLikeExpression)];
  const followsSpread =
    call.type !== "JSXOpeningElement" && call.arguments.slice(0, index).some(({ type }) => type === "SpreadElement");
  if (!only || others.length > 0 || followsSpread || (isApplied && index === 0)) return undefined;
  return { callee, signature: only, position: isApplied ? index - 1 : index };
}

export function intoCall(follower: Follower, call: Call, index: number, trail: Trail): void {
  const { typing, subject } = follower;
  const parameter = parameterOf(typing, call, index);
  if (!parameter) return follower.lose();
  const { callee, signature, position } = parameter;
  if (
    callee.type === "MemberExpression" &&
    /^(?:push|unshift)$/.test(nameOf(callee) ?? "") &&
    isEvolving(typing.file.source, callee.object)
  )
    return follower.lose();
  const isElement = call.type === "JSXOpeningElement";
  const isTag = callee.type === "JSXIdentifier" && /^[a-z]/.test(callee.name);
  if (!isTag && isAny(typing.typeOf(callee)))
    return follower.add({ kind: "target", type: typing.typeOf(callee), trail });
  const type = isElement
    ? typing.checker.getContextualType((typing.nodeOf(call) as ts.JsxOpeningElement).attributes)
    : signature.getTypeParameterAtPosition(position);
  if (!type || (!isTag && isUnreadable(typing.typeOf(callee)))) return follower.add({ kind: "unreadable" });

  const signatures = isTag || callee.type === "Super" ? [] : signaturesOf(typing, callee);
  const generic = signatures.find(({ declaration }) => declaration === signature.declaration);
  for (const other of signatures.length > 1 ? signatures : []) {
    if (other !== generic) follower.add({ kind: "rival", type: other.getTypeParameterAtPosition(position), trail });
  }
  if (generic?.typeParameters && !call.typeArguments) follower.add({ kind: "inference" });
  // A macro's own types decide what becomes of the type parameters of the function that it is given.
  if (generic?.typeParameters && position !== index) follower.lose();
  // Of several literals that are alike, TypeScript keeps one. So any in this call may stand for ours.
  const isInferredFrom = (entry: t.Node): boolean =>
    demandsOf(typing, { ...subject, entry }, type, trail, "possible").some(({ kind }) => kind === "inferred");
  if (!generic?.typeParameters || !(isInferredFrom(subject.entry) || isInferredFrom(call)))
    return follower.add({ kind: "target", type, trail });

  const passage = isElement ? undefined : passageOf(typing, generic, position, trail, subject.name);
  if (!passage) {
    follower.add({ kind: "target", type: generic.getTypeParameterAtPosition(position), trail });
    return follower.lose();
  }
  if (passage.isConst) follower.add({ kind: "const" });
  if (passage.bound) follower.add({ kind: "target", type: passage.bound[0], trail: passage.bound[1] });
  for (const result of passage.results) follower.follow(call, result);
}
