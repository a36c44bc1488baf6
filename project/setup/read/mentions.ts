// Tells whether a part of a config already uses one of our entries.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { variableOf } from "../../../syntax/read/syntax";
import { nodesIn } from "../../../syntax/read/walk";
import { loadedModuleOf, stringOf, type ParsedConfig } from "./parsed";
import type { Traced } from "./trace";

/** Whether the expression names one of the modules, itself or through a variable of its file. */
export function mentions({ parsed, node }: Traced, modules: readonly string[]): boolean {
  const seen = new Set<t.Node>();
  const search = (outer: t.Node): boolean => {
    if (seen.has(outer)) return false;
    seen.add(outer);
    return nodesIn(outer).some((inner) => {
      if (modules.includes(stringOf(inner) ?? "")) return true;
      const variable = variableOf(parsed.source, inner);
      const isUse = variable?.references.some(({ identifier }) => identifier === inner);
      const origin = isUse && originOf(variable!.identifiers[0]!);
      return origin ? search(origin) : false;
    });
  };
  return search(node);
}

/** The part of a declaration that says where the value comes from: an import's module, an initialiser or a function. */
function originOf(declared: t.Node): t.Node | null | undefined {
  const parent = declared.parent;
  if (parent?.type === "ImportDeclaration") return parent.source;
  if (parent?.type === "VariableDeclarator") return parent.init;
  if (parent?.type === "TSImportEqualsDeclaration") return parent.moduleReference;
  if (parent?.type === "FunctionDeclaration" && parent.id === declared) return parent;
  return parent && !("params" in parent) ? originOf(parent) : undefined;
}

/** Whether the file does more with one of the modules than import it. */
export function isUsedIn(value: Traced, modules: readonly string[]): boolean {
  const isDeclaration = (statement: t.Node): boolean =>
    ["ImportDeclaration", "TSImportEqualsDeclaration", "VariableDeclaration"].includes(statement.type);
  return value.parsed.statements.some((node) => !isDeclaration(node) && mentions({ ...value, node }, modules));
}

/** The file, or one of the project's files that it imports, that loads one of the modules. */
export function importerOf(value: Traced, modules: readonly string[]): ParsedConfig | undefined {
  const scripts = new Set([value.parsed]);
  for (const parsed of scripts) {
    const specifiers = parsed.nodes.flatMap((node) => loadedModuleOf(node) ?? []);
    if (specifiers.some((specifier) => modules.includes(specifier))) return parsed;
    for (const specifier of specifiers) scripts.add(value.modules.imported(parsed, specifier) ?? parsed);
  }
  return undefined;
}
