// Makes a lint rule of a check of database filters.
import path from "node:path";
import type { Check } from "../checks/check";
import { readFilterMethods } from "../checks/filters/settings";
import { readSettings } from "../project/settings";
import { type Rule, ruleOf } from "./rule";

/** The user's own methods are those in package.json and those in the linter's settings. */
export function filterRuleOf(check: Check, meta?: Partial<Rule["meta"]>): Rule {
  const rule = ruleOf(check, meta);
  return {
    ...rule,
    create(context) {
      const { filterMethods } = readSettings(path.dirname(path.resolve(context.cwd, context.physicalFilename)));
      const ofLinter = [...readFilterMethods(context.settings)].map(([name, argument]) => ({ name, argument }));
      const settings = { "partial-call": { filterMethods: [...filterMethods, ...ofLinter] } };
      // A linter freezes its context, and oxlint's has getters that need their own `this`.
      return rule.create(
        new Proxy({} as typeof context, {
          get: (_, key) => (key === "settings" ? settings : Reflect.get(context, key)),
        }),
      );
    },
  };
}
