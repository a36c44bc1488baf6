// The parameters of a function or class, as `named` needs them.
import type { types as t } from "@babel/core";
import { unwrap } from "./syntax";

export interface Signature {
  isClass: boolean;
  /** Up to the rest parameter. A destructured one has no name. */
  parameters: (string | undefined)[];
}

function nameOf(parameter: t.Node): string | undefined {
  if (parameter.type === "TSParameterProperty") return nameOf(parameter.parameter);
  if (parameter.type === "AssignmentPattern") return nameOf(parameter.left);
  return parameter.type === "Identifier" ? parameter.name : undefined;
}

function namesOf(parameters: t.Node[]): (string | undefined)[] {
  return parameters.filter(({ type }) => type !== "RestElement").map(nameOf).filter((name) => name !== "this");
}

export function signatureOf(node: t.Node): Signature | undefined {
  switch (node.type) {
    case "VariableDeclarator":
      return node.id.type === "Identifier" && node.init ? signatureOf(unwrap(node.init)) : undefined;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return { isClass: false, parameters: namesOf(node.params) };
    case "ClassDeclaration":
    case "ClassExpression": {
      const constructor = node.body.body.find((member): member is t.ClassMethod => member.type === "ClassMethod" && member.kind === "constructor");
      // A decorator may replace the class.
      return constructor && !node.decorators?.length ? { isClass: true, parameters: namesOf(constructor.params) } : undefined;
    }
    default:
      return undefined;
  }
}
