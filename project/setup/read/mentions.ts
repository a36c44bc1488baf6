// Tells whether a part of a config already uses one of our entries.
import type { Node } from "@babel/types";
import { declarationOf, isReference } from "./scope";
import { isInside, moduleOf, stringOf, type Script } from "./script";
import type { Value } from "./values";

/** Whether the expression names one of the modules, itself or through a variable of its file. */
export function mentions({ script, node }: Value, modules: readonly string[]): boolean {
  const seen = new Set<Node>();
  const search = (outer: Node): boolean => {
    if (seen.has(outer)) return false;
    seen.add(outer);
    return script.nodes.some((inner) => {
      if (!isInside(inner, outer)) return false;
      if (modules.includes(stringOf(inner) ?? "")) return true;
      const declared = inner.type === "Identifier" && isReference(script, inner) && declarationOf(script, inner);
      const origin = declared && originOf(script, declared);
      return origin ? search(origin) : false;
    });
  };
  return search(node);
}

/** The part of a declaration that says where the value comes from: an import's module, an initialiser or a function. */
function originOf(script: Script, declared: Node): Node | null | undefined {
  const parent = script.parentOf(declared);
  if (parent?.type === "ImportDeclaration") return parent.source;
  if (parent?.type === "VariableDeclarator") return parent.init;
  if (parent?.type === "TSImportEqualsDeclaration") return parent.moduleReference;
  if (parent?.type === "FunctionDeclaration" && parent.id === declared) return parent;
  return parent && !("params" in parent) ? originOf(script, parent) : undefined;
}

/** Whether the file does more with one of the modules than import it. */
export function isUsedIn(value: Value, modules: readonly string[]): boolean {
  const isDeclaration = (statement: Node): boolean =>
    ["ImportDeclaration", "TSImportEqualsDeclaration", "VariableDeclaration"].includes(statement.type);
  return value.script.statements.some((node) => !isDeclaration(node) && mentions({ ...value, node }, modules));
}

/** The file, or one of the project's files that it imports, that loads one of the modules. */
export function importerOf(value: Value, modules: readonly string[]): Script | undefined {
  const scripts = new Set([value.script]);
  for (const script of scripts) {
    const specifiers = script.nodes.flatMap((node) => moduleOf(node) ?? []);
    if (specifiers.some((specifier) => modules.includes(specifier))) return script;
    for (const specifier of specifiers) scripts.add(value.modules.imported(script, specifier) ?? script);
  }
  return undefined;
}
