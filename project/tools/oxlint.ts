import { addPlugin, allConfigs } from "../setup/plugins";
import { lookUp } from "../setup/read/configs";
import { is, follow, unreadable, type Value } from "../setup/read/values";
import type { Tool } from "./tool";
import { addKey, type Change } from "../setup/write/changes";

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
  program: "oxlint",
  isLinter: true,
  needs: ["oxlint", "1.50"],
  blank: { file: ".oxlintrc.json", text: "{}\n" },
  lines: JSON.stringify({ jsPlugins: [ENTRY], rules: RULES }, null, 2),
  setUp(config) {
    const changes = addPlugin(config.exported(), { path: ["jsPlugins"], item: ENTRY, modules: [ENTRY] });
    // Whoever has the plugin already has chosen their rules.
    if (changes.every(({ kind }) => kind === "none")) return changes;
    return [...changes, ...allConfigs(config.exported()).flatMap(addRules)];
  },
};

function addRules(config: Value): Change[] {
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
