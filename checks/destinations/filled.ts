// Whether something else in a literal gives a key.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Types } from "../../compiler/types";
import { entriesOf, isSpread, type Literal, nameOf } from "../../syntax/read/syntax";

/** Whether spreading `operand` always gives the key. */
export const surelyGives = (types: Types, operand: t.Node, name: string): boolean =>
  types.typeOf(operand).members.every((member) => member.property(name)?.isOptional === false);

/** The keys and spreads beside `entry` that, going by their types, always give the key. */
export const fillersOf = (types: Types, entry: t.Node, name: string): t.Node[] =>
  entriesOf(entry.parent as Literal).filter(
    (it) => it !== entry && (isSpread(it) ? surelyGives(types, it.argument, name) : nameOf(it) === name),
  );
