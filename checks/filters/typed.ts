// Answers the questions of the search for filters with the user's type checker.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Primitive, Types } from "../../compiler/types";
import { attempt } from "../../compiler/types/attempt";
import type { Policy } from "../../syntax/read/macros";
import type { MethodDeclaration, FilterTypes } from "./types";

function mayHold(types: Types, node: t.Node, policy: Policy): boolean | undefined {
  if (!types.options.isStrict) return undefined;
  const type = types.typeOf(node).bound;
  if (type.isTop || type.isUnreadable || type.isTypeParameter) return undefined;
  const absent: Primitive[] = [
    undefined,
    ...(policy === "defined" ? [] : [null]),
    ...(policy === "truthy" ? [false, "", 0, 0n] : []),
  ];
  return absent.some((value) => type.admits(value));
}

function declarationOf(types: Types, callee: t.Node): MethodDeclaration | undefined {
  const [signature] = types.typeOf(callee).nonNullable.signatures;
  const declaration = signature?.declaration;
  if (!declaration) return undefined;
  return {
    package: declaration.package,
    owner: declaration.owner ?? "",
    parameters: signature.parameters.map(({ name }) => name),
  };
}

export function filterTypesOf(types: Types | undefined): FilterTypes | undefined {
  return (
    types && {
      mayHold: (node, policy) => attempt(() => mayHold(types, node, policy), undefined),
      declarationOf: (callee) => attempt(() => declarationOf(types, callee), undefined),
    }
  );
}
