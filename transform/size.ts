// Refuses a file whose tree could not fit into the engine's memory, before any of that memory is used.
import { COMMENT, STRING, TEMPLATE } from "./mentions";

const MAX_TOKENS = 50_000_000;
const MEND = "Move its data or generated code to a file that does not import the macro.";

export const TOO_MANY_TOKENS: string = `partial-call: this file is too large: its code has more than ${MAX_TOKENS / 1e6} million words and signs. ${MEND}`;
export const OUT_OF_MEMORY: string = `partial-call: this file is too large for the engine's memory. ${MEND}`;
export const NO_ADDRESS_SPACE: string =
  "partial-call: the engine could not get its memory. Node reserves about 10 GB of address space for each Wasm " +
  "instance, which a limit such as ulimit -v refuses. Raise the limit, or set NODE_OPTIONS=--disable-wasm-trap-handler.";

const PART = new RegExp(`${COMMENT.source}|${STRING.source}|${TEMPLATE.source}|([^"'\`/]+)`, "g");
const IS_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

/** Counts the words and signs outside comments and strings. */
export function hasTooManyTokens(source: string): boolean {
  if (source.length <= MAX_TOKENS) return false;
  let count = 0;
  for (const [, code = ""] of source.matchAll(PART)) {
    for (let index = 0, wasWord = 0; index < code.length; index++) {
      const unit = code.charCodeAt(index);
      const isWord = unit < 128 ? (IS_WORD[unit] as number) : 1;
      if (unit > 32 && !(isWord && wasWord) && ++count > MAX_TOKENS) return true;
      wasWord = isWord;
    }
  }
  return false;
}
