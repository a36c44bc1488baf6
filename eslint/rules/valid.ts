import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import type { ExpandError } from "../../transform";
import { buildError } from "../read/engine";
import { fileOf } from "../read/file";

/** Goes by offset, because ESLint also ends a line at U+2028 and U+2029. It marks the word or sign that starts there. */
function placeOf(source: Readonly<TSESLint.SourceCode>, { line = 1, column = 1 }: ExpandError): t.SourceLocation {
  const lineBreak = [...source.text.matchAll(/\r\n?|\n/g)][line - 2];
  const start = Math.min((lineBreak ? lineBreak.index + lineBreak[0].length : 0) + column - 1, source.text.length);
  const [word = ""] = /^(?:[\p{ID_Continue}$]+|.)/u.exec(source.text.slice(start)) ?? [];
  return { start: source.getLocFromIndex(start), end: source.getLocFromIndex(start + word.length) };
}

export const valid: TSESLint.RuleModule<"buildError"> = {
  meta: {
    type: "problem",
    docs: { description: "Report the error that the build would give for a macro" },
    schema: [],
    messages: { buildError: "{{reason}}" },
  },
  create: (context) => ({
    Program(): void {
      const file = fileOf(context);
      const error = file.isSource ? buildError(file, file.source.text) : undefined;
      // Any other words are the parser's. ESLint has parsed the file, so it is in a dialect, such as Flow, that Babel expands.
      if (!error?.reason.startsWith("partial-call: ")) return;
      context.report({
        loc: placeOf(context.sourceCode, error),
        messageId: "buildError",
        data: { reason: error.reason },
      });
    },
  }),
};
