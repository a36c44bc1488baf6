// A comment such as `// @ts-expect-error` covers one line. A formatter that splits that line moves code out of its reach.
import { parseSource } from "./candidates";

const NEXT_LINE = /@ts-(?:expect-error|ignore)|-disable-next-line|biome-ignore |deno-lint-ignore /;
const SAME_LINE = /-disable-line/;

/** Whether each directive still covers all that it did before the text was formatted. */
export function keepsDirectives(file: string, text: string, formatted: string): boolean {
  if (!NEXT_LINE.test(text) && !SAME_LINE.test(text)) return true;
  const after = coveredLines(file, formatted);
  return coveredLines(file, text).every((words, index) => after[index]?.includes(words));
}

/** The words of the line that each directive covers. A formatter changes the punctuation, and leaves these. */
function coveredLines(file: string, text: string): string[] {
  const { comments, tokens } = parseSource({ file, text }).source.ast;
  return comments.flatMap(({ value, loc, range }) => {
    const next =
      NEXT_LINE.test(value) &&
      tokens.find(
        (token) => token.range[0] >= range[1] && token.loc.start.line > loc.end.line && /\S/.test(token.value),
      );
    if (!next && !SAME_LINE.test(value)) return [];
    const { line } = (next ? next.loc : loc).start;
    const code = tokens.filter((token) => token.loc.start.line === line).map((token) => token.value);
    return [code.join("").replace(/[^\w$]/g, "")];
  });
}
