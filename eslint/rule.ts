// Makes a lint rule of a check.
import path from "node:path";
import type { TSESLint } from "@typescript-eslint/utils";
import { type Check, messageOf, subjectOf } from "../checks/check";
import { findVersion } from "../project/installed";
import { fileOf } from "./read/file";
import { typesOf } from "./read/types";

export type Rule = TSESLint.RuleModule<string, [Record<string, unknown>?]>;

/** @param meta What the rule has beyond the usual, such as a schema for its options. */
export function ruleOf(check: Check, meta: Partial<Rule["meta"]> = {}): Rule {
  return {
    meta: {
      type: "problem",
      docs: { description: check.description },
      schema: [],
      messages: Object.fromEntries(
        [...check.kinds, ...(meta.hasSuggestions ? ["rename"] : [])].map((kind) => [kind, "{{text}}"]),
      ),
      ...meta,
    },
    create: (context) => ({
      "Program:exit"(): void {
        const source = context.sourceCode;
        if (!check.mayApply(source.text, context.settings)) return;
        const subject = subjectOf(fileOf(context), {
          openTypes: () => typesOf(source),
          versionOf: (name) => findVersion(name, path.resolve(context.cwd, context.physicalFilename, "..")),
          settings: context.settings,
          options: context.options[0],
        });
        for (const finding of check.run(subject)) {
          const { kind, range, suggestion } = finding;
          context.report({
            loc: { start: source.getLocFromIndex(range[0]), end: source.getLocFromIndex(range[1]) },
            messageId: kind,
            data: { text: messageOf(finding) },
            suggest: (suggestion ? [suggestion] : []).map(({ title, ...edit }) => ({
              messageId: "rename",
              data: { text: title },
              fix: () => edit,
            })),
          });
        }
      },
    }),
  };
}
