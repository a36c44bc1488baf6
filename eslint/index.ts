// The ESLint plugin. Its public type names nothing from ESLint or TypeScript, which a user may not have.
import { noHiddenKey } from "./rules/no-hidden-key";
import { noLostFilter } from "./rules/no-lost-filter";
import { noUndefinedFilter } from "./rules/no-undefined-filter";
import { noUnsafeAbsent } from "./rules/no-unsafe-absent";
import { preferAbsent } from "./rules/prefer-absent";
import { valid } from "./rules/valid";

type RuleName =
  | "no-hidden-key"
  | "no-undefined-filter"
  | "valid"
  | "prefer-absent"
  | "no-unsafe-absent"
  | "no-lost-filter";
type Severity = "error" | "warn";

interface Rules {
  meta: { name: string; namespace: string; version: string };
  rules: Record<RuleName, { create(context: unknown): Record<string, () => void> }>;
}

/** A flat config, for whichever files the rest of the config lints. */
interface Config {
  name: string;
  plugins: Record<string, Rules>;
  rules: Record<string, Severity>;
}

interface Plugin extends Rules {
  configs: {
    /** The rules that find bugs in hand-written code. They need no macro and no build plugin. */
    bugs: Config;
    /** The rules for a project that uses the macros. */
    recommended: Config;
  };
}

const { name, version } = require("partial-call/package.json") as { name: string; version: string };

const rules: Record<RuleName, unknown> = {
  "no-hidden-key": noHiddenKey,
  "no-undefined-filter": noUndefinedFilter,
  valid,
  "prefer-absent": preferAbsent,
  "no-unsafe-absent": noUnsafeAbsent,
  "no-lost-filter": noLostFilter,
};

const plugin = { meta: { name, namespace: name, version }, rules } as Plugin;

function configOf(title: string, severities: Partial<Record<RuleName, Severity>>): Config {
  return {
    name: `${name}/${title}`,
    // ESLint refuses two different objects under one plugin name, so each config holds the plugin itself.
    plugins: { [name]: plugin },
    rules: Object.fromEntries(Object.entries(severities).map(([rule, severity]) => [`${name}/${rule}`, severity])),
  };
}

plugin.configs = {
  bugs: configOf("bugs", { "no-hidden-key": "error", "no-undefined-filter": "error" }),
  recommended: configOf("recommended", {
    valid: "error",
    "prefer-absent": "warn",
    "no-unsafe-absent": "error",
    "no-lost-filter": "error",
  }),
};
// Node finds the names that ESM may import by scanning for this spelling.
exports.meta = plugin.meta;
exports.rules = plugin.rules;
exports.configs = plugin.configs;

export = plugin;
