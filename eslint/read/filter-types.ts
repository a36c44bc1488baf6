// Answers the questions of rewrite/filters with the user's type checker.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { FilterTypes } from "../../rewrite/filters/types";
import type { Policy } from "../../rewrite/read/macros";
import { attempt, boundOf, signaturesOf, type Typing } from "../types/typing";

/** Whether an expression may have a value that the policy leaves out. */
function mayHold(typing: Typing, node: t.Node, policy: Policy): boolean {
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

/** The name of a method's parameter, if the method is declared by a library. */
function foreignParameter(typing: Typing, callee: t.Node, index: number): string | undefined {
  return attempt(() => {
    const [signature] = signaturesOf(typing, callee);
    if (!signature?.declaration?.getSourceFile().fileName.includes("/node_modules/")) return undefined;
    return signature.parameters[index]?.name ?? "";
  }, undefined);
}

export function filterTypesOf(typing: Typing | undefined): FilterTypes | undefined {
  return (
    typing && {
      mayHold: (node, policy) => mayHold(typing, node, policy),
      foreignParameter: (callee, index) => foreignParameter(typing, callee, index),
    }
  );
}
