import path from "node:path";
import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import { readFilterMethods } from "../../checks/filters/settings";
import { findUndefinedLosses, type UndefinedKeys, type UndefinedLoss } from "../../checks/filters/undefined";
import { findMacros } from "../../syntax/read/macros";
import { nameOf } from "../../syntax/read/syntax";
import { fileOf } from "../read/file";
import { filterTypesOf } from "../../checks/filters/typed";
import { versionsFor } from "../read/installed";
import { typesOf } from "../read/types";

export const noUndefinedFilter: TSESLint.RuleModule<UndefinedLoss["kind"], [{ undefinedKeys?: UndefinedKeys }?]> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a database filter that loses a condition when a value is undefined" },
    schema: [
      {
        type: "object",
        properties: { undefinedKeys: { type: "string", enum: ["dropped", "refused"] } },
        additionalProperties: false,
      },
    ],
    messages: {
      undefined:
        "When {{part}} is undefined, {{method}} ignores that condition and matches more rows. Check the value first, and return or throw.",
      empty:
        "This leaves its conditions out of the filter of {{method}} when the test fails, and the filter then matches more rows. Check the value first, and return or throw.",
      read: "Every condition of this {{method}} may be left out, and it then returns whichever row comes first. Check {{part}} first, and return or throw.",
    },
  },
  create(context) {
    readFilterMethods(context.settings);
    const calls: t.CallExpression[] = [];
    return {
      CallExpression: (call) => void calls.push(call),
      "Program:exit"(): void {
        const file = fileOf(context);
        const macros = findMacros(file.source);
        const reader = {
          source: file.source,
          macros,
          types: filterTypesOf(typesOf(file.source)),
          versionOf: versionsFor(path.resolve(context.cwd, context.physicalFilename)),
        };
        const losses = findUndefinedLosses(reader, calls, context.settings, context.options[0]?.undefinedKeys);
        for (const { node, method, kind } of losses) {
          const name = node.type === "Property" ? nameOf(node) : undefined;
          context.report({
            node,
            messageId: kind,
            data: { method, part: name ? `the value of ${name}` : "this value" },
          });
        }
      },
    };
  },
};
