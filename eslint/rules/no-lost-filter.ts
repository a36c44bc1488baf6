import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import { MACRO_NAME } from "../../macro/specifier";
import { findFilters } from "../../checks/filters/find";
import { readFilterMethods } from "../../checks/filters/settings";
import { fileOf } from "../read/file";
import { filterTypesOf } from "../../checks/filters/typed";
import { findMacros } from "../../syntax/read/macros";
import { nameOf } from "../../syntax/read/syntax";
import { typesOf } from "../read/types";

export const noLostFilter: TSESLint.RuleModule<"marked" | "judged"> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow leaving a key out of the filter of a delete or an update" },
    schema: [],
    messages: {
      marked:
        "{{cause}} may leave {{part}} out of the filter of {{method}}, which then matches more rows. Check the condition first, and return or throw.",
      judged:
        "The macro leaves {{part}} out of the filter of {{method}} when it is absent, and the filter then matches more rows. Check the value first, and pass it without the macro or in keep().",
    },
  },
  create(context) {
    readFilterMethods(context.settings);
    if (!context.sourceCode.text.includes(MACRO_NAME)) return {};
    const file = fileOf(context);
    const { source } = file;
    const calls: t.CallExpression[] = [];
    return {
      CallExpression: (call) => void calls.push(call),
      "Program:exit"(): void {
        const macros = findMacros(source);
        for (const [node, { method, cause }] of findFilters(
          { source, macros, types: filterTypesOf(typesOf(file.source)) },
          calls,
          context.settings,
        ).losses) {
          const part =
            node.type === "Property"
              ? (nameOf(node) ?? "this key")
              : node.type === "SpreadElement"
                ? "keys of this spread"
                : "this value";
          context.report({ node, messageId: cause === "policy" ? "judged" : "marked", data: { cause, part, method } });
        }
      },
    };
  },
};
