// Finds where a name is declared, and what a module exports.
import type { Function as FunctionNode, Identifier, Node } from "@babel/types";
import { isModuleExports, isName, keyOf, moduleOf, stringOf, type Script } from "./script";

export function isFunction(node: Node): node is FunctionNode {
  return ["ArrowFunctionExpression", "FunctionExpression", "FunctionDeclaration", "ObjectMethod"].includes(node.type);
}

/** The identifier that declares the name which `use` refers to. A global has none. */
export function declarationOf(script: Script, use: Identifier): Identifier | undefined {
  for (let scope = script.parentOf(use); scope; scope = script.parentOf(scope)) {
    const found = declaredIn(scope).find(({ name }) => name === use.name);
    if (found) return found;
  }
  return undefined;
}

function declaredIn(scope: Node): Identifier[] {
  if (isFunction(scope)) return scope.params.flatMap(namesIn);
  if (scope.type === "Program" || scope.type === "BlockStatement") return scope.body.flatMap(namesIn);
  if (scope.type === "ForOfStatement" || scope.type === "ForInStatement")
    return scope.left.type === "VariableDeclaration" ? namesIn(scope.left) : [];
  return scope.type === "SwitchCase" ? scope.consequent.flatMap(namesIn) : [];
}

/** The names that a statement or a pattern declares. */
function namesIn(node: Node | null | undefined): Identifier[] {
  switch (node?.type) {
    case "Identifier":
      return [node];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local);
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSImportEqualsDeclaration":
      return namesIn(node.id);
    case "ExportNamedDeclaration":
      return namesIn(node.declaration);
    case "ObjectPattern":
      return node.properties.flatMap((part) => namesIn(part.type === "RestElement" ? part : part.value));
    case "ArrayPattern":
      return node.elements.flatMap(namesIn);
    case "AssignmentPattern":
      return namesIn(node.left);
    case "RestElement":
      return namesIn(node.argument);
    default:
      return [];
  }
}

/** Whether the identifier reads or writes a variable, and is not the name of a key. */
export function isReference(script: Script, node: Identifier): boolean {
  const parent = script.parentOf(node)!;
  if (!("computed" in parent) || parent.computed) return true;
  return node !== ("key" in parent ? parent.key : parent.property);
}

/** The name under which the file already has a module's default export. */
export function localNameOf(
  script: Script,
  { from, isNamed }: { from: string; isNamed?: boolean },
): string | undefined {
  if (isNamed) return undefined;
  for (const statement of script.statements) {
    if (statement.type === "ImportDeclaration" && moduleOf(statement) === from)
      return statement.specifiers.find(({ type }) => type === "ImportDefaultSpecifier")?.local.name;
    if (statement.type !== "VariableDeclaration") continue;
    const id = statement.declarations.find(({ init }) => init && moduleOf(init) === from)?.id;
    if (id?.type === "Identifier") return id.name;
  }
  return undefined;
}

export function exportedName(node: Node): string | undefined {
  return node.type === "Identifier" ? node.name : stringOf(node);
}

/** Each expression that the file may export under the name. `module.exports` counts as the default export. */
export function exportsOf(script: Script, name: string): Node[] {
  if (script.isJson) return name === "default" ? [script.root] : [];
  const isTarget = (left: Node): boolean =>
    (name === "default" && isModuleExports(left)) ||
    (left.type === "MemberExpression" &&
      keyOf(left) === name &&
      (isName(left.object, "exports") || isModuleExports(left.object)));
  return script.nodes.flatMap((node): Node[] => {
    switch (node.type) {
      case "ExportDefaultDeclaration":
        return name === "default" ? [node.declaration] : [];
      case "TSExportAssignment":
        return name === "default" ? [node.expression] : [];
      case "AssignmentExpression":
        return isTarget(node.left) ? [node.right] : [];
      case "ExportSpecifier":
        return exportedName(node.exported) === name ? [node] : [];
      case "ExportNamedDeclaration":
        return namesIn(node).filter((declared) => declared.name === name);
      default:
        return [];
    }
  });
}
