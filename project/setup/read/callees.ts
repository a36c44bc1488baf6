// What is known about functions from packages. They are told apart by their module, since many projects have a
// `defineConfig` or a `merge` of their own that takes other arguments.
import type { CallExpression, Node } from "@babel/types";
import { declarationOf, exportedName } from "./scope";
import { keyOf, moduleOf, type Script } from "./script";

interface Call {
  script: Script;
  node: CallExpression;
}

const TOOLS =
  /^(?:vite|vite-plus|vitest\/config|tsup|tsdown|rollup|rolldown|webpack|@rspack\/\w+|astro\/config|nuxt(?:\/config)?|@nuxt\/test-utils\/config|@cloudflare\/vitest-pool-workers\/config|jest|eslint\/config|oxlint)$/;

/** `defineConfig` and its like, for which the result is the first argument. */
export function givesItsArgument(call: Call): boolean {
  return isCallOf(call, TOOLS, /^(?:define\w+|getViteConfig|Object\.freeze|Promise\.resolve)$/);
}

/** Whether the call joins the lists of the configs that it is given. Lodash's `merge` does not: it pairs their items. */
export function isMerge(call: Call): boolean {
  return (
    isCallOf(call, TOOLS, /^mergeConfig$/) ||
    isCallOf(call, /^(?:webpack-merge|rspack-merge|defu|deepmerge)$/, /^(?:merge|defu|default)$/)
  );
}

/** Whether the callee is one of these exports of one of these modules, or a global of that name, as Nuxt has. */
export function isCallOf({ script, node: { callee } }: Call, modules: RegExp, names: RegExp): boolean {
  const [root, member] = callee.type === "MemberExpression" ? [callee.object, keyOf(callee)] : [callee];
  const declared = root.type === "Identifier" ? declarationOf(script, root) : root;
  if (!declared) return names.test(script.textOf(callee));
  const [from, name] = root.type === "Identifier" ? importOf(script, declared) : [moduleOf(root)];
  return from !== undefined && modules.test(from) && names.test(member ?? name ?? "default");
}

/** The module that a declared name comes from, and the export unless it is the whole module or its default. */
function importOf(script: Script, declared: Node): [from?: string, name?: string] {
  const parent = script.parentOf(declared)!;
  const outer = script.parentOf(parent)!;
  if (outer.type === "ImportDeclaration")
    return [moduleOf(outer), parent.type === "ImportSpecifier" ? exportedName(parent.imported) : undefined];
  if (parent.type === "VariableDeclarator") return [parent.init ? moduleOf(parent.init) : undefined];
  return outer.type === "ObjectPattern" ? [importOf(script, outer)[0], keyOf(parent)] : [];
}
