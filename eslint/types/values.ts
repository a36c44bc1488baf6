// What the types say of single values.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import { entriesOf, type Entry, isSpread, type Literal } from "../../rewrite/read/syntax";
import { attempt, boundOf, intrinsicName, isOptional, membersOf, propertyOf, type Typing } from "./typing";

/** What a truthiness test of `node` drops and `??` would keep. A value that is never `null` or `undefined` needs no `??`. */
export function droppedValue(typing: Typing, node: t.Node): "0" | "false" | undefined {
  return attempt(() => {
    const { checker } = typing;
    const type = boundOf(typing, typing.typeOf(node));
    const holds = (value: ts.Type): boolean => checker.isTypeAssignableTo(value, type);
    if (!type.isUnion() || !type.types.some((it) => /^(?:null|undefined)$/.test(intrinsicName(it) ?? "")))
      return undefined;
    return holds(checker.getNumberLiteralType(0)) || holds(checker.getBigIntType())
      ? "0"
      : holds(checker.getFalseType())
        ? "false"
        : undefined;
  }, undefined);
}

/** The spreads of the same literal that come before or after an entry. */
export function spreadsBeside(entry: t.Node, side: "before" | "after"): t.Node[] {
  const entries = entriesOf(entry.parent as Literal);
  const index = entries.indexOf(entry as Entry);
  return (side === "before" ? entries.slice(0, index) : entries.slice(index + 1))
    .filter(isSpread)
    .map(({ argument }) => argument);
}

export function mayGive(typing: Typing, operand: t.Node, name: string): boolean {
  return membersOf(typing.typeOf(operand)).some((member) => propertyOf(typing, member, name));
}

export function surelyGives(typing: Typing, operand: t.Node, name: string): boolean {
  return membersOf(typing.typeOf(operand)).every((member) => {
    const property = propertyOf(typing, member, name);
    return property !== undefined && !isOptional(property);
  });
}

/** Whether the key is there even when this entry leaves it out. */
export function isFilled(typing: Typing, entry: t.Node, name: string): boolean {
  return [...spreadsBeside(entry, "before"), ...spreadsBeside(entry, "after")].some((operand) =>
    surelyGives(typing, operand, name),
  );
}
