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
  return parameters
    .filter(({ type }) => type !== "RestElement")
    .map(nameOf)
    .filter((name) => name !== "this");
}

/** The names that a top-level statement gives to functions. A `var` or a `let` could be read before it holds one. */
export function functionsOf(statement: t.Node): string[] {
  if (statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration") {
    return statement.declaration ? functionsOf(statement.declaration) : [];
  }
  if (statement.type === "FunctionDeclaration") return statement.id ? [statement.id.name] : [];
  if (statement.type !== "VariableDeclaration" || statement.kind !== "const") return [];
  return statement.declarations.flatMap(({ id, init }) =>
    id.type === "Identifier" && init && unwrap(init).type.endsWith("FunctionExpression") ? [id.name] : [],
  );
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
      const constructor = node.body.body.find(
        (member): member is t.ClassMethod => member.type === "ClassMethod" && member.kind === "constructor",
      );
      // A decorator may replace the class.
      return constructor && !node.decorators?.length
        ? { isClass: true, parameters: namesOf(constructor.params) }
        : undefined;
    }
    default:
      return undefined;
  }
}
