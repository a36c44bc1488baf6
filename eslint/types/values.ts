// What the types say of single values.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Policy } from "../../rewrite/read/macros";
import { entriesOf, type Entry, isSpread, type Literal } from "../../rewrite/read/syntax";
import { attempt, boundOf, isOptional, membersOf, propertyOf, type Typing } from "./typing";

/** Whether an expression may have a value that the policy leaves out. */
export function mayHold(typing: Typing, node: t.Node, policy: Policy): boolean {
  return attempt(() => {
    const { checker } = typing;
    const type = boundOf(typing, typing.typeOf(node));
    const falsy = [
      checker.getFalseType(),
      checker.getStringLiteralType(""),
      checker.getNumberLiteralType(0),
      checker.getBigIntType(),
    ];
    const absent = [
      checker.getUndefinedType(),
      ...(policy === "defined" ? [] : [checker.getNullType()]),
      ...(policy === "truthy" ? falsy : []),
    ];
    return type.isTypeParameter() || absent.some((value) => checker.isTypeAssignableTo(value, type));
  }, true);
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
