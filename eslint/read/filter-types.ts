// Answers the questions of rewrite/filters with the user's type checker.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { Declaration, FilterTypes } from "../../checks/filters/types";
import type { Policy } from "../../syntax/read/macros";
import { attempt, boundOf, isTop, isUnreadable, signaturesOf, type Typing } from "../types/typing";

function mayHold(typing: Typing, node: t.Node, policy: Policy): boolean | undefined {
  const { checker } = typing;
  const [nothing, type] = [checker.getUndefinedType(), boundOf(typing, typing.typeOf(node))];
  // Without strictNullChecks, every type accepts `undefined`.
  const isLoose = checker.isTypeAssignableTo(nothing, checker.getStringType());
  if (isLoose || isTop(type) || isUnreadable(type) || type.isTypeParameter()) return undefined;
  const falsy = [
    checker.getFalseType(),
    checker.getStringLiteralType(""),
    checker.getNumberLiteralType(0),
    checker.getBigIntType(),
  ];
  const absent = [
    nothing,
    ...(policy === "defined" ? [] : [checker.getNullType()]),
    ...(policy === "truthy" ? falsy : []),
  ];
  return absent.some((value) => checker.isTypeAssignableTo(value, type));
}

function declarationOf(typing: Typing, callee: t.Node): Declaration | undefined {
  const [signature] = signaturesOf(typing, callee);
  const declaration = signature?.declaration;
  if (!declaration) return undefined;
  return {
    package: /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(declaration.getSourceFile().fileName)?.[1],
    owner: (declaration.parent as ts.InterfaceDeclaration).name?.text ?? "",
    parameters: signature.parameters.map(({ name }) => name),
  };
}

export function filterTypesOf(typing: Typing | undefined): FilterTypes | undefined {
  return (
    typing && {
      mayHold: (node, policy) => attempt(() => mayHold(typing, node, policy), undefined),
      declarationOf: (callee) => attempt(() => declarationOf(typing, callee), undefined),
    }
  );
}
