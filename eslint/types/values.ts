// What the types say of single values.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import { entriesOf, isSpread, type Literal } from "../../syntax/read/syntax";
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

/** Whether spreading `operand` always gives the key. */
export function surelyGives(typing: Typing, operand: t.Node, name: string): boolean {
  return membersOf(typing.typeOf(operand)).every((member) => {
    const property = propertyOf(typing, member, name);
    return property !== undefined && !isOptional(property);
  });
}

/** Whether a spread beside `entry` is sure to give the key. With `from`, only one after that offset counts. */
export function isFilled(typing: Typing, entry: t.Node, name: string, from = 0): boolean {
  const others = entriesOf(entry.parent as Literal).filter((it) => it !== entry && it.range[0] >= from);
  return others.some((it) => isSpread(it) && surelyGives(typing, it.argument, name));
}
