// The ESLint plugin. Its public type names nothing from ESLint or TypeScript, which a user may not have.
import { noLostFilter } from "./rules/no-lost-filter";
import { noUnsafeAbsent } from "./rules/no-unsafe-absent";
import { preferAbsent } from "./rules/prefer-absent";
import { valid } from "./rules/valid";

type RuleName = "valid" | "prefer-absent" | "no-unsafe-absent" | "no-lost-filter";

interface Rules {
  meta: { name: string; namespace: string; version: string };
  rules: Record<RuleName, { create(context: unknown): Record<string, () => void> }>;
}

interface Plugin extends Rules {
  configs: {
    /** Turns on all four rules, for whichever files the rest of the config lints. */
    recommended: { name: string; plugins: Record<string, Rules>; rules: Record<string, "error" | "warn"> };
  };
}

const { name, version } = require("partial-call/package.json") as { name: string; version: string };

const rules: Record<RuleName, unknown> = {
  valid,
  "prefer-absent": preferAbsent,
  "no-unsafe-absent": noUnsafeAbsent,
  "no-lost-filter": noLostFilter,
};

const plugin: Plugin = {
  meta: { name, namespace: name, version },
  rules: rules as Rules["rules"],
  configs: {
    recommended: {
      name: "partial-call/recommended",
      plugins: {},
      rules: {
        "partial-call/valid": "error",
        "partial-call/prefer-absent": "warn",
        "partial-call/no-unsafe-absent": "error",
        "partial-call/no-lost-filter": "error",
      },
    },
  },
};
// ESLint refuses two different objects under one plugin name.
plugin.configs.recommended.plugins[name] = plugin;
// Node finds the names that ESM may import by scanning for this spelling.
exports.meta = plugin.meta;
exports.rules = plugin.rules;
exports.configs = plugin.configs;

export = plugin;
