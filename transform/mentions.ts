// What can be told about a file's use of the macro without parsing it.
import { MACRO_NAME, MACRO_SEGMENT, MACRO_SPECIFIER, MACRO_TEXT } from "../macro/specifier";

export { MACRO_NAME, MACRO_SPECIFIER, MACRO_TEXT };

const SPECIFIER = new RegExp(`["'\`/\\\\]${MACRO_SEGMENT}["'\`]`);

/** Regular expressions and JSX text can fool these three, so nothing that they decide may change what a program does. */
export const COMMENT: RegExp = /\/\/.*|\/\*[^]*?\*\//;
export const STRING: RegExp = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/;
export const TEMPLATE: RegExp = /`[^`\\]*(?:\\[^][^`\\]*)*`/;
const LOADING = /\b(?:from|import|require)[\s(]*/;
const TEXT = new RegExp(`${COMMENT.source}|(${LOADING.source})?(?:${STRING.source}|${TEMPLATE.source})`, "g");

/** False when the text holds no module specifier of the macro, not even in a comment. */
export function mayImportMacro(source: string): boolean {
  return source.includes(MACRO_NAME) && SPECIFIER.test(source);
}

/** A good guess at whether the macro is loaded by code, and not by an example in a comment or a string. */
export function seemsToImportMacro(source: string): boolean {
  for (const [text, loading] of source.matchAll(TEXT)) {
    if (loading !== undefined && SPECIFIER.test(text)) return true;
  }
  return false;
}
