import path from "node:path";
import { addPlugin, allConfigs } from "../setup/plugins";
import { lookUp, valuesAt } from "../setup/read/configs";
import { stringOf } from "../setup/read/parsed";
import { is, follow, unreadable, type Traced } from "../setup/read/trace";
import type { SetUpContext, Tool } from "./tool";
import { addKey, type ConfigEdit } from "../setup/write/edits";

const ENTRY = "partial-call/eslint";

/** The rules of `configs.recommended` and `configs.bugs` that work without types, which oxlint gives no plugin. */
const RULES: Record<string, string> = {
  "partial-call/valid": "error",
  "partial-call/prefer-absent": "warn",
  "partial-call/no-lost-filter": "error",
  "partial-call/no-undefined-filter": "error",
};

export const oxlint: Tool = {
  name: "oxlint",
  files: /^(?:\.oxlintrc\.jsonc?|oxlint\.config\.m?ts)$/,
  helpers: ["oxlint"],
  program: "oxlint",
  readsParents: () => true,
  isLinter: true,
  needs: ["oxlint", "1.50"],
  blank: { file: ".oxlintrc.json", text: "{}\n", unless: /^oxlint\.config\./ },
  lines: JSON.stringify({ jsPlugins: [ENTRY], rules: RULES }, null, 2),
  setUp(config) {
    // A config inherits the plugin and the rules of one that it extends.
    const hasOwn = config.project.text(config.file).includes(ENTRY);
    const inherited = hasOwn ? [] : basesOf(config).flatMap((base) => config.editsOf(oxlint, base) ?? []);
    if (inherited.length > 0) return inherited;
    const changes = addPlugin(config.exported(), { path: ["jsPlugins"], item: ENTRY, modules: [ENTRY] });
    // Whoever has the plugin already has chosen their rules.
    if (changes.every(({ kind }) => kind === "none")) return changes;
    return [...changes, ...allConfigs(config.exported()).flatMap(addRules)];
  },
};

/** The configs of the project that a JSON config extends. */
function basesOf({ exported, file, project }: SetUpContext): string[] {
  return valuesAt(exported(), ["extends"])
    .flatMap(({ node }) => (node.type === "ArrayExpression" ? node.elements : []))
    .flatMap((item) => stringOf(item) ?? [])
    .map((name) => path.resolve(file, "..", name))
    .filter((base) => project.has(base));
}

function addRules(config: Traced): ConfigEdit[] {
  if (!is(config, "ObjectExpression")) throw unreadable(config);
  const { values, hidden } = lookUp(config, "rules");
  if (hidden[0]) throw unreadable(hidden[0]);
  if (values.length === 0) return [addKey(config, "rules", RULES)];
  return values.flatMap(follow).flatMap((rules) => {
    if (!is(rules, "ObjectExpression")) throw unreadable(rules);
    const missing = Object.entries(RULES).filter(([name]) => !lookUp(rules, name).isCertain);
    return missing.map(([name, level]) => addKey(rules, name, level));
  });
}
