// Whether the place where `absent` arrives needs a value.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import { macroAround, readMacroCall } from "../../rewrite/read/macros";
import { nameOf, wrapped } from "../../rewrite/read/syntax";
import { parameterOf } from "./arguments";
import { type Demand, demandsOf } from "./targets";
import { acceptsUndefined, type Typing } from "./typing";
import { usesOf } from "./uses";
import { isFilled } from "./values";

/** Whether some type that the literal meets requires this key, in each member that it matches. */
export function requiredKey(typing: Typing, entry: t.Node): boolean {
  const name = entry.type === "Property" || entry.type === "JSXAttribute" ? nameOf(entry) : undefined;
  if (name === undefined) return false;
  const subject = { name, entry };
  const isRequired = (demand: Demand): boolean => demand.kind === "object" && demand.property?.isRequired === true;
  for (const use of usesOf(typing, subject)) {
    if (use.kind === "merge" && isFilled(typing, use.spread, name)) return false;
    const demands =
      use.kind === "target" || use.kind === "cast" ? demandsOf(typing, subject, use.type, use.trail, "matched") : [];
    if (demands.length > 0 && demands.every(isRequired)) return !isFilled(typing, entry, name);
  }
  return false;
}

/** The name of the parameter that a value is passed for, by position or in `named({ … })`, unless it can do without. */
export function requiredParameter(typing: Typing, value: t.Node): string | undefined {
  const { parent } = value;
  const isNamed = parent?.type === "Property" && macroAround(typing.macros, parent.parent)?.name === "named";
  const argument = isNamed ? wrapped(wrapped(parent.parent).parent!) : value;
  const call = argument.parent;
  if (call?.type !== "CallExpression" && call?.type !== "NewExpression") return undefined;
  const index = call.arguments.indexOf(argument as t.Expression);
  const found = /^(?:partial|partialCall)$/.test(readMacroCall(typing.macros, call)?.name ?? "partial")
    ? parameterOf(typing, call, index)
    : undefined;
  if (!found) return undefined;

  const { parameters } = found.signature;
  const position = isNamed ? parameters.findIndex(({ name }) => name === nameOf(parent)) : found.position;
  const parameter = parameters[Math.min(position, parameters.length - 1)];
  const declaration = parameter?.valueDeclaration as ts.ParameterDeclaration | undefined;
  if (!parameter || acceptsUndefined(typing, found.signature.getTypeParameterAtPosition(position))) return undefined;
  // The last of a rest parameter's arguments is dropped. An earlier one becomes `undefined`.
  const isDropped =
    declaration?.dotDotDotToken &&
    index === call.arguments.length - 1 &&
    !typing.checker.isTupleType(typing.checker.getTypeOfSymbol(parameter));
  return isDropped ? undefined : parameter.name;
}
