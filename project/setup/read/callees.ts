// What is known about functions from packages. They are told apart by their module, since many projects have a
// `defineConfig` or a `merge` of their own that takes other arguments.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { nameOf } from "../../../syntax/read/syntax";
import { declarationOf, exportedName } from "./exports";
import { loadedModuleOf, type ParsedConfig } from "./parsed";

interface ConfigCall {
  parsed: ParsedConfig;
  node: t.CallExpression;
}

/** The modules of the tools themselves, as each tool lists them in `helpers`. */
type Helpers = readonly string[];

/** `defineConfig` and its like, for which the result is the first argument. */
export function givesItsArgument(call: ConfigCall, helpers: Helpers): boolean {
  return isCallOf(call, helpers, /^(?:define\w+|getViteConfig|Object\.freeze|Promise\.resolve)$/);
}

/** Whether the call joins the lists of the configs that it is given. Lodash's `merge` does not: it pairs their items. */
export function isMerge(call: ConfigCall, helpers: Helpers): boolean {
  return (
    isCallOf(call, helpers, /^mergeConfig$/) ||
    isCallOf(call, ["webpack-merge", "rspack-merge", "defu", "deepmerge"], /^(?:merge|defu|default)$/)
  );
}

/** Whether the callee is one of these exports of one of these modules, or a global of that name, as Nuxt has. */
export function isCallOf({ parsed, node: { callee } }: ConfigCall, modules: Helpers | RegExp, names: RegExp): boolean {
  const [root, member] = callee.type === "MemberExpression" ? [callee.object, nameOf(callee)] : [callee];
  const declared = root.type === "Identifier" ? declarationOf(parsed, root) : root;
  if (!declared) return names.test(parsed.textOf(callee));
  const [from, name] = root.type === "Identifier" ? importedFrom(declared) : [loadedModuleOf(root)];
  if (from === undefined) return false;
  return (
    (modules instanceof RegExp ? modules.test(from) : modules.includes(from)) && names.test(member ?? name ?? "default")
  );
}

/** The module that a declared name comes from, and the export unless it is the whole module or its default. */
export function importedFrom(declared: t.Node): [from?: string, name?: string] {
  const parent = declared.parent!;
  const outer = parent.parent!;
  if (outer.type === "ImportDeclaration")
    return [outer.source.value, parent.type === "ImportSpecifier" ? exportedName(parent.imported) : undefined];
  if (parent.type === "VariableDeclarator") return [parent.init ? loadedModuleOf(parent.init) : undefined];
  if (parent.type === "TSImportEqualsDeclaration") return [loadedModuleOf(parent.moduleReference)];
  return outer.type === "ObjectPattern" ? [importedFrom(outer)[0], nameOf(parent)] : [];
}
