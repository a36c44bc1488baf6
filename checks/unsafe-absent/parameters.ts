// An argument that may be left out, for a parameter that cannot do without it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { macroAround, readMacroCall } from "../../syntax/read/macros";
import { nameOf, wrapped } from "../../syntax/read/syntax";
import { parameterOf } from "../destinations/calls";
import type { Typing } from "../destinations/typing";

/** The name of the parameter that a value is passed for, by position or in `named({ … })`, if it needs one. */
export function requiredParameter(typing: Typing, value: t.Node): string | undefined {
  const { parent } = value;
  const isNamed = parent?.type === "Property" && macroAround(typing.macros, parent.parent)?.name === "named";
  const argument = isNamed ? wrapped(wrapped(parent.parent).parent!) : value;
  const call = argument.parent;
  if (call?.type !== "CallExpression" && call?.type !== "NewExpression") return undefined;
  const macro = readMacroCall(typing.macros, call)?.name;
  const found = (!macro || macro === "partial" || macro === "partialCall") && parameterOf(typing, call, argument);
  if (!found) return undefined;

  const { parameters } = found.signature;
  const position = isNamed ? parameters.findIndex(({ name }) => name === nameOf(parent)) : found.position;
  const parameter = parameters[Math.min(position, parameters.length - 1)];
  if (!parameter || found.signature.typeAt(position).admits(undefined)) return undefined;
  // The last of a rest parameter's arguments is dropped. An earlier one becomes `undefined`.
  const isDropped =
    argument === call.arguments.at(-1) && parameter.declarations[0]?.node.dotDotDotToken && !parameter.type.isTuple;
  return isDropped ? undefined : parameter.name;
}
