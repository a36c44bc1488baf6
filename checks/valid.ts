// Asks the engine what the build would say. This loads the engine as Node does, so the playground asks its own.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { ExpandError, MACRO_TEXT, transform } from "../transform";
import { expandComponent } from "../transform/components/expand";
import { COMPONENT_FILE } from "../transform/kinds";
import { SOURCE_FILE } from "../transform/syntax";
import type { Check } from "./check";

/** @param text The file's text, or what a fix would make of it. */
export function buildError(name: string, text: string): ExpandError | undefined {
  if (!MACRO_TEXT.test(text)) return undefined;
  try {
    (COMPONENT_FILE.test(name) ? expandComponent : transform)(text, name, {});
    return undefined;
  } catch (error) {
    // A framework's compiler has errors of its own.
    return error instanceof ExpandError ? error : new ExpandError(String(error), name);
  }
}

/** The word or sign at which the error starts. */
function rangeOf(text: string, { line = 1, column = 1 }: ExpandError): t.Range {
  const lineBreak = [...text.matchAll(/\r\n?|\n/g)][line - 2];
  const start = Math.min((lineBreak ? lineBreak.index + lineBreak[0].length : 0) + column - 1, text.length);
  const [word = ""] = /^(?:[\p{ID_Continue}$]+|.)/u.exec(text.slice(start)) ?? [];
  return [start, start + word.length];
}

export const valid: Check = {
  rule: "valid",
  description: "Report the error that the build would give for a macro",
  kinds: ["buildError"],
  mayApply: (text) => MACRO_TEXT.test(text),
  needsTypes: () => false,
  run({ file: { name, source } }) {
    // No engine reads the text of an Astro or MDX file. It is compiled first.
    const error = COMPONENT_FILE.test(name) || SOURCE_FILE.test(name) ? buildError(name, source.text) : undefined;
    // Any other words are the parser's. The file has been parsed, so it is in a dialect, such as Flow, that Babel expands.
    if (!error?.reason.startsWith("partial-call: ")) return [];
    return [{ rule: "valid", kind: "buildError", range: rangeOf(source.text, error), problem: error.reason, mend: "" }];
  },
};
