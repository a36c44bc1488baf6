import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import { findMacros, macroAround, type Macros, readMacroCall } from "../../syntax/read/macros";
import { choiceAround, nameOf, wrapped } from "../../syntax/read/syntax";
import { fileOf } from "../read/file";
import { parameterOf } from "../types/calls";
import { relianceOn } from "../types/keys";
import { acceptsUndefined, attempt, type Typing, typingOf } from "../types/typing";
import { surelyGives } from "../types/values";

type Problem = { messageId: "key" | "parameter" | "exported"; name: string };

/** The value that has `node` among its outcomes, outside any marker that passes it on. */
function arrivalOf(macros: Macros, node: t.Node): t.Node {
  const value = choiceAround(node);
  const marker = readMacroCall(macros, value.parent!);
  return marker && /^(?:when|keep|lazy)$/.test(marker.name) ? arrivalOf(macros, value.parent!) : value;
}

/** The value is passed, by position or in `named({ … })`, for a parameter that cannot do without it. */
function parameterProblem(typing: Typing, value: t.Node): Problem | undefined {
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
  if (!parameter || acceptsUndefined(typing, found.signature.getTypeParameterAtPosition(position))) return undefined;
  // The last of a rest parameter's arguments is dropped. An earlier one becomes `undefined`.
  const isDropped =
    (parameter.valueDeclaration as ts.ParameterDeclaration | undefined)?.dotDotDotToken &&
    argument === call.arguments.at(-1) &&
    !typing.checker.isTupleType(typing.checker.getTypeOfSymbol(parameter));
  return isDropped ? undefined : { messageId: "parameter", name: parameter.name };
}

function keyProblem(typing: Typing, value: t.Node): Problem | undefined {
  const entry = value.parent!;
  const name = entry.type === "Property" || entry.type === "JSXAttribute" ? nameOf(entry) : undefined;
  if (name === undefined) return undefined;
  const reliance = relianceOn(typing, entry, name);
  if (reliance !== "exported") return reliance && { messageId: "key", name };
  // A type that admits `undefined` warns its readers already, and so does a key that `compact` has made optional.
  const literal = entry.parent!;
  const result = macroAround(typing.macros, literal)?.name === "compact" ? wrapped(literal).parent! : literal;
  const isClaimed = !acceptsUndefined(typing, typing.typeOf(value)) && surelyGives(typing, result, name);
  return isClaimed ? { messageId: "exported", name } : undefined;
}

export const noUnsafeAbsent: TSESLint.RuleModule<Problem["messageId"]> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow absent and ifDefined where a type says that the value is always there" },
    schema: [],
    messages: {
      key: "The key {{name}} is required, and {{macro}} leaves it out. Give it a value, or make it optional.",
      parameter:
        "The parameter {{name}} is required, and {{macro}} leaves it out. Give it a value, or make it optional.",
      exported:
        "The inferred type of this export says that {{name}} is always there, but {{macro}} may leave it out. Declare the type, with {{name}} optional.",
    },
  },
  create: (context) => ({
    "Program:exit"(): void {
      const macros = findMacros(context.sourceCode);
      const typing = macros.references.size > 0 && typingOf(fileOf(context), macros);
      if (!typing) return;
      for (const [node, macro] of macros.references) {
        if (macro !== "absent" && macro !== "ifDefined") continue;
        const value = arrivalOf(macros, macro === "absent" ? node : wrapped(node).parent!);
        const problem = attempt(() => parameterProblem(typing, value) ?? keyProblem(typing, value), undefined);
        if (problem) context.report({ node, messageId: problem.messageId, data: { name: problem.name, macro } });
      }
    },
  }),
};
