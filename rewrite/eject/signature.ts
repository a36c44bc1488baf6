// The parameters of a function or class that this file declares.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isFunction, type Source, unwrap, variableOf } from "../../syntax/read/syntax";

export interface Parameter {
  /** A destructured parameter has none. */
  name: string | undefined;
  /** The text of its type, where that means the same outside the function. */
  type: string | undefined;
}

function functionOf(node: t.Node): t.Node | undefined {
  if (node.type === "VariableDeclarator")
    return node.id.type === "Identifier" && node.init ? functionOf(unwrap(node.init)) : undefined;
  if (node.type !== "ClassDeclaration" && node.type !== "ClassExpression") return node;
  const constructors = node.body.body.filter(
    (member) => member.type === "MethodDefinition" && member.kind === "constructor",
  );
  return (constructors.at(-1) as t.MethodDefinition | undefined)?.value;
}

function targetOf(parameter: t.Node): t.Node {
  if (parameter.type === "TSParameterProperty") return targetOf(parameter.parameter);
  return parameter.type === "AssignmentPattern" ? parameter.left : parameter;
}

/** Up to the rest parameter. Undefined where they cannot be seen. */
export function parametersOf(source: Source, callee: t.Node): Parameter[] | undefined {
  const definition = variableOf(source, unwrap(callee))?.defs.at(-1);
  const found = definition && definition.type !== "Parameter" ? functionOf(definition.node) : undefined;
  if (!found || !isFunction(found)) return undefined;
  const isGeneric = [found, definition!.node].some((node) => "typeParameters" in node && node.typeParameters);
  return found.params
    .filter(({ type }) => type !== "RestElement")
    .map((parameter): Parameter => {
      const target = targetOf(parameter) as t.Identifier;
      const annotation = isGeneric ? undefined : target.typeAnnotation?.typeAnnotation;
      const isOptional = target.optional || target.parent.type === "AssignmentPattern";
      const type = annotation && !isOptional ? source.getText(annotation) : undefined;
      return { name: target.type === "Identifier" ? target.name : undefined, type };
    })
    .filter(({ name }) => name !== "this");
}
