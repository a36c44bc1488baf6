import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import { findFilters } from "../../rewrite/filters/find";
import { buildError } from "../read/engine";
import { type File, fileOf, isInMarkup } from "../read/file";
import { filterTypesOf } from "../read/filter-types";
import { findMacros } from "../../rewrite/read/macros";
import type { Spread } from "../../rewrite/read/syntax";
import { type ConditionalKey, readConditionalKey } from "../../rewrite/convert/choice";
import { type Edit, importOf } from "../../rewrite/convert/import";
import { type Obstacle, OBSTACLES, settledName, syntaxObstacle } from "../../rewrite/convert/obstacles";
import { printKey } from "../../rewrite/convert/print";
import { typeObstacle } from "../types/compiles";
import { typingOf } from "../types/typing";

type Options = [{ allFiles?: boolean; onlyFixable?: boolean }?];

interface Rewrite {
  key: ConditionalKey;
  edits: Edit[];
  obstacle: Obstacle | undefined;
}

/** The text with as many of the edits as do not overlap. Every site asks for the same import. */
function applied(text: string, edits: Edit[]): string {
  const distinct = new Map(edits.map((edit) => [edit.range.join(), edit]));
  let result = "";
  let copied = 0;
  for (const {
    range: [start, end],
    text: replacement,
  } of [...distinct.values()].sort((a, b) => a.range[0] - b.range[0])) {
    if (start < copied) continue;
    result += text.slice(copied, start) + replacement;
    copied = end;
  }
  return result + text.slice(copied);
}

function planRewrites(file: File, keys: ConditionalKey[], calls: t.CallExpression[], settings: unknown): Rewrite[] {
  const { source } = file;
  const macros = findMacros(source);
  const typing = typingOf(file, macros);
  const filters = findFilters({ source, macros, types: filterTypesOf(typing) }, calls, settings);
  const rewrites = keys
    // In the filter of a delete or an update, `absent` is no better than the spread.
    .filter(({ properties }) => !properties.some((property) => filters.keys.has(property)))
    .map((key): Rewrite => {
      const { name, edit } = importOf(file, macros, key.spread);
      const obstacle =
        syntaxObstacle(source, macros, key) ??
        (typing ? typeObstacle(typing, key, edit !== undefined) : file.isChecked ? "untyped" : undefined) ??
        (edit && source.ast.sourceType === "script" && !/\b(?:require|exports)\b/.test(source.text)
          ? "script"
          : undefined);
      return {
        key,
        obstacle,
        edits: [...(edit ? [edit] : []), { range: key.spread.range, text: printKey(source, key, name) }],
      };
    });

  const offered = rewrites.filter(({ obstacle }) => !obstacle || OBSTACLES[obstacle].suggests);
  const error =
    offered.length > 0 &&
    buildError(
      file,
      applied(
        source.text,
        offered.flatMap(({ edits }) => edits),
      ),
    );
  if (error)
    for (const rewrite of offered)
      rewrite.obstacle = error.reason.startsWith("partial-call: ") ? "build" : (rewrite.obstacle ?? "dialect");
  return rewrites;
}

export const preferAbsent: TSESLint.RuleModule<"prefer" | "preferByHand" | "rewrite", Options> = {
  meta: {
    type: "suggestion",
    docs: { description: "Write a conditional spread of one key with absent" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { allFiles: { type: "boolean" }, onlyFixable: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
    messages: {
      prefer: "Leave out {{key}} with absent instead of a conditional spread.",
      preferByHand:
        "Leave out {{key}} with absent instead of a conditional spread. There is no automatic fix: {{why}}.",
      rewrite: "Rewrite it with absent.",
    },
  },
  create(context) {
    const { allFiles = false, onlyFixable = false } = context.options[0] ?? {};
    const file = fileOf(context);
    if (!file.isSource || (file.isOutsideBuild && !allFiles)) return {};
    const { source } = file;
    const keys: ConditionalKey[] = [];
    const calls: t.CallExpression[] = [];

    function visit(spread: Spread): void {
      const key =
        spread.parent.type === "ObjectExpression" || spread.type === "JSXSpreadAttribute"
          ? readConditionalKey(source, spread)
          : undefined;
      // `absent` cannot stand at `__proto__`, nor in a template.
      if (key && settledName(source, key.properties[0]) !== "__proto__" && !isInMarkup(spread)) keys.push(key);
    }

    function report({ key, edits, obstacle }: Rewrite): void {
      const fix = (): Edit[] => edits;
      const data = { key: key.name ?? `[${source.getText(key.properties[0].key)}]` };
      if (!obstacle) return context.report({ node: key.spread, messageId: "prefer", data, fix });
      const { why, suggests } = OBSTACLES[obstacle];
      if (!onlyFixable)
        context.report({
          node: key.spread,
          messageId: "preferByHand",
          data: { ...data, why },
          suggest: suggests ? [{ messageId: "rewrite", fix }] : [],
        });
    }

    return {
      SpreadElement: visit,
      JSXSpreadAttribute: visit,
      CallExpression: (call) => void calls.push(call),
      "Program:exit"(): void {
        if (keys.length > 0) planRewrites(file, keys, calls, context.settings).forEach(report);
      },
    };
  },
};
