// @swc/core reports a mistake only as a drawing. This reads the words and the place back out of it:
//
//     x Expression expected
//      ,-[a.ts:2:1]
//    1 | x
//    2 | let b = ;
//      :         ^
import { stripVTControlCharacters } from "node:util";
import { tooDeep } from "./depth";
import { ExpandError } from "./error";
import { cellsOf, type Position } from "./frame";

const FIRST_REPORT = /^ *[x×] ([^]*?)(?:\n *(?:,-|╭─)\[.*:(\d+):(\d+)\]\n([^]*?)\n *(?:`-|╰─)[-─]{3}|\n\n|(?![^]))/m;
/** The Wasm's call stack, its data stack, and the host's own limit on the depth of the tree, on its way in and out. */
const OVERFLOW = /call stack exhausted|out of bounds memory access|Failed to deserialize program|DepthOverflow/;
const TAB_STOP = 4;

/** Turns the message that @swc/core threw into our error. */
export function explain(message: string, source: string, file: string, cache: string | undefined): ExpandError {
  const text = stripVTControlCharacters(message).replace(/\n+Stack backtrace:[^]*/, "");
  const [, words = text, line, column, drawing = ""] = FIRST_REPORT.exec(text) ?? [];
  const reason = words.replace(/\s*\n\s*(?:[|│]\s*)*/g, " ").trim();
  if (line !== undefined) {
    return new ExpandError(reason, file, { ...locate(source, { line: Number(line), column: Number(column) }, drawing), source });
  }
  if (reason.startsWith("partial-call: ")) return new ExpandError(reason, file);
  // For every failure of a plugin, the host blames its version.
  if (OVERFLOW.test(reason)) return tooDeep(source, file);
  const cause = reason.replace(/^.*(?:swc_plugin_runner: [\d.]+ :|as js transform plugin at .*?\.wasm:) /, "");
  return new ExpandError(`partial-call: the SWC engine could not run (${cause}). Delete the cache ${cache} and reinstall the package.`, file);
}

/** The heading gives the line, and the column at which the drawing starts. The mark gives the rest, in cells. */
function locate(source: string, { line, column }: Position, drawing: string): Position {
  const text = source.split("\n")[line - 1] ?? "";
  const markedCell = /^ *[:·] ( *)[\^|─┬▲]/m.exec(drawing)?.[1]?.length;
  if (markedCell === undefined) {
    const spansLines = /^ *\d+ [|│] (?:,->|╭─▶)/m.test(drawing);
    return { line, column: (spansLines ? text.search(/\S|$/) : text.length) + 1 };
  }
  let cell = 0;
  for (const character of text.slice(column - 1)) {
    const cells = character === "\t" ? TAB_STOP - (cell % TAB_STOP) : cellsOf(character);
    if (cell + cells > markedCell) break;
    cell += cells;
    column += character.length;
  }
  return { line, column };
}
