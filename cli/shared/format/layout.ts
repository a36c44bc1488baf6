// Takes from a formatter's output only what is known to be layout.
import { createScanner, type JSONScanner } from "jsonc-parser";
import { parse, ParseError } from "../../../syntax/parse";
import { isSameProgram } from "../../../syntax/read/same-program";
import type { Script, Source } from "../../../syntax/read/source";
import { scriptsOf } from "../../../transform/components/scripts";
import { COMPONENT_FILE, SCRIPT_FILE } from "../../../transform/kinds";

const JSON_FILE = /(?:\.jsonc?|[\\/]\.(?:babel|swc|eslint)rc)$/;
const FOR_NEXT_LINE = /@ts-(?:expect-error|ignore)|-disable-next-line|biome-ignore |deno-lint-ignore /;
const FOR_OWN_LINE = /-disable-line/;
const CHANGES_PROGRAM = "would change more than the layout";

/** Whether two texts of such a file can be compared. No other file is formatted. */
export const isComparable = (file: string): boolean =>
  [SCRIPT_FILE, COMPONENT_FILE, JSON_FILE].some((kind) => kind.test(file));

/** The text to keep, or what is wrong with the output, as words that follow the formatter's name. */
export function takeLayout(file: string, text: string, output: string): { text: string } | { fault: string } {
  if (JSON_FILE.test(file))
    return tokensOfJson(text) === tokensOfJson(output) ? { text: output } : { fault: CHANGES_PROGRAM };
  const isComponent = COMPONENT_FILE.test(file);
  const read = (code: string): Source =>
    parse(code, file, { scripts: isComponent ? scriptsOf(code, file) : undefined }).source;
  const formatted = isComponent ? withScriptsOf(output, text, file) : output;
  if (formatted === undefined) return { fault: CHANGES_PROGRAM };
  try {
    const [before, after] = [read(text), read(formatted)];
    if (!isSameProgram(before, after)) return { fault: CHANGES_PROGRAM };
    const covered = coveredLines(after);
    return coveredLines(before).every((words, index) => covered[index]?.includes(words))
      ? { text: formatted }
      : { fault: "would move code out from under a directive comment" };
  } catch (error) {
    if (error instanceof ParseError) return { fault: "gave text that does not parse" };
    throw error;
  }
}

/** A component with its scripts taken from `output`. Its markup and styles cannot be compared, so they stay as they are. */
function withScriptsOf(output: string, text: string, file: string): string | undefined {
  const [own, formatted] = [scriptsOf(text, file), scriptsOf(output, file)];
  const twinOf = (script: Script): Script | undefined => formatted.find(({ kind }) => kind === script.kind);
  if (own.length !== formatted.length || !own.every(twinOf)) return undefined;
  return own
    .toSorted((a, b) => b.start - a.start)
    .reduce((all, old) => all.slice(0, old.start) + twinOf(old)!.code + all.slice(old.start + old.code.length), text);
}

/** The values, punctuation and comments of JSON, without trailing commas. */
function tokensOfJson(text: string): string {
  const scanner: JSONScanner = createScanner(text);
  const tokens: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition()).trim();
    if (token !== "" && token !== ",") tokens.push(token.replace(/\s*\n\s*/g, "\n"));
  }
  return JSON.stringify(tokens);
}

/**
 * The words of the line that each comment such as `// @ts-expect-error` covers. A formatter that splits that line moves
 * code out of the comment's reach.
 */
function coveredLines({ ast: { comments, tokens } }: Source): string[] {
  return comments.flatMap(({ value, loc, range }) => {
    const next =
      FOR_NEXT_LINE.test(value) &&
      tokens.find(
        (token) => token.range[0] >= range[1] && token.loc.start.line > loc.end.line && /\S/.test(token.value),
      );
    if (!next && !FOR_OWN_LINE.test(value)) return [];
    const { line } = (next ? next.loc : loc).start;
    const code = tokens.filter((token) => token.loc.start.line === line).map((token) => token.value);
    return [code.join("").replace(/[^\w$]/g, "")];
  });
}
