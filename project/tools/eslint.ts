import path from "node:path";
import type { TSESTree as t } from "@typescript-eslint/utils";
import { nameOf } from "../../syntax/read/syntax";
import { unlessSetUp } from "../setup/plugins";
import { isCallOf } from "../setup/read/callees";
import { mentions } from "../setup/read/mentions";
import { argumentsOf, beside, follow, is, unreadable, type Traced } from "../setup/read/trace";
import type { Tool } from "./tool";
import { addItem, alreadyIn, Code, ORIGINAL, wrap, type ConfigEdit } from "../setup/write/edits";

const ENTRY = "partial-call/eslint";
const CONFIGS = ["recommended", "bugs"].map(
  (name) => new Code(`$.configs.${name}`, { from: ENTRY, name: "partialCall" }),
);

/** Methods of an array, and of the builder that `antfu` and `withNuxt` return, whose result still has our items. */
const KEEPS_ITEMS = /^(?:concat|flat|filter|append|prepend|override\w*|remove\w*)$/;

/** `defineConfig` and the other functions that take any number of configs. */
function takesConfigs(call: Traced<t.CallExpression>): boolean {
  const modules = /^(?:eslint\/config|typescript-eslint|@vue\/eslint-config-typescript|eslint-flat-config-utils)$/;
  return (
    isCallOf(call, modules, /^(?:config|defineConfig|defineConfigWithVueTs|composer)$/) ||
    isCallOf(call, /\.nuxt\/eslint\.config\.mjs$/, /^(?:default|withNuxt)$/)
  );
}

export const eslint: Tool = {
  name: "ESLint",
  files: /^eslint\.config\.[cm]?[jt]s$/,
  helpers: ["eslint/config"],
  isLinter: true,
  needs: ["eslint", "9"],
  lines: `import partialCall from "${ENTRY}";\npartialCall.configs.recommended,\npartialCall.configs.bugs,`,
  setUp(config) {
    const exported = config.exported();
    return unlessSetUp(exported, [ENTRY], () => exported.flatMap(append));
  },
};

function append(value: Traced): ConfigEdit[] {
  // `defineConfig(a, b)` is more than its first argument, so such a call is not followed.
  const stopAt = (call: Traced): boolean => is(call, "CallExpression") && takesConfigs(call);
  return follow({ ...value, stopAt }).flatMap((found) => {
    if (mentions(found, [ENTRY])) return [alreadyIn(found.parsed)];
    const parent = parentConfigIn(found);
    if (parent) return append(parent);
    if (is(found, "ArrayExpression")) return CONFIGS.map((item) => addItem(found, item));
    if (is(found, "ObjectExpression")) return [wrap(found, [new Code(ORIGINAL), ...CONFIGS])];
    if (!is(found, "CallExpression")) throw unreadable(found);
    const { callee } = found.node;
    const given = argumentsOf(found);
    if (callee.type === "MemberExpression" && KEEPS_ITEMS.test(nameOf(callee) ?? ""))
      return append(beside(found, callee.object));
    // The first argument of `antfu` holds its options.
    const hasOptions = isCallOf(found, /^@antfu\/eslint-config$/, /^(?:default|antfu)$/);
    if (!hasOptions && !takesConfigs(found)) throw unreadable(found);
    if (given.length === 1 && is(given[0]!, "ArrayExpression")) return append(given[0]);
    return [...(hasOptions && given.length === 0 ? [{}] : []), ...CONFIGS].map((item) => addItem(found, item));
  });
}

/** In a workspace, a package's config often starts with that of the root, which gets the entry anyway. */
function parentConfigIn(list: Traced): Traced | undefined {
  const { node, parsed } = list;
  const items = node.type === "ArrayExpression" ? node.elements : node.type === "CallExpression" ? node.arguments : [];
  return items
    .flatMap((item) => (item ? [beside(list, item.type === "SpreadElement" ? item.argument : item)] : []))
    .find(
      (item) =>
        is(item, "Identifier") &&
        follow(item).some((found) => found.parsed !== parsed && eslint.files.test(path.basename(found.parsed.name))),
    );
}
