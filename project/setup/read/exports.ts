// What a config file exports, and under which names it has what it imports.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { nameOf, variableOf } from "../../../syntax/read/syntax";
import { isModuleExports, isName, loadedModuleOf, stringOf, type ParsedConfig } from "./parsed";

/** The identifier that declares the name which `use` refers to. A global has none. */
export function declarationOf({ source }: ParsedConfig, use: t.Node): t.Identifier | undefined {
  return variableOf(source, use)?.identifiers[0];
}

/** The name under which the file already has a module's default export. */
export function localNameOf(
  parsed: ParsedConfig,
  { from, isNamed }: { from: string; isNamed?: boolean },
): string | undefined {
  if (isNamed) return undefined;
  for (const statement of parsed.statements) {
    if (statement.type === "ImportDeclaration" && loadedModuleOf(statement) === from)
      return statement.specifiers.find(({ type }) => type === "ImportDefaultSpecifier")?.local.name;
    if (statement.type !== "VariableDeclaration") continue;
    const id = statement.declarations.find(({ init }) => init && loadedModuleOf(init) === from)?.id;
    if (id?.type === "Identifier") return id.name;
  }
  return undefined;
}

export function exportedName(node: t.Node): string | undefined {
  return node.type === "Identifier" ? node.name : stringOf(node);
}

/** Each expression that the file may export under the name. `module.exports` counts as the default export. */
export function exportsOf(parsed: ParsedConfig, name: string): t.Node[] {
  if (parsed.isJson) return name === "default" ? [parsed.root] : [];
  const isTarget = (left: t.Node): boolean =>
    (name === "default" && isModuleExports(left)) ||
    (left.type === "MemberExpression" &&
      nameOf(left) === name &&
      (isName(left.object, "exports") || isModuleExports(left.object)));
  return parsed.nodes.flatMap((node): t.Node[] => {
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
        return (node.declaration ? parsed.source.getDeclaredVariables(node.declaration) : [])
          .filter((variable) => variable.name === name && variable.scope.type === "module")
          .flatMap(({ identifiers }) => identifiers.slice(0, 1));
      default:
        return [];
    }
  });
}
