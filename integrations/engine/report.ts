// @swc/core reports a mistake only as a drawing. This reads the words and the place back out of it:
//
//     x Expression expected
//      ,-[a.ts:2:1]
//    1 | x
//    2 | let b = ;
//      :         ^
import { stripVTControlCharacters } from "node:util";
import { cellsOf, splitLines, type Position } from "./frame";

export interface Report {
  reason: string;
  position: Position | undefined;
}

const FIRST_REPORT = /^ *[x×] ([^]*?)(?:\n *(?:,-|╭─)\[.*:(\d+):(\d+)\]\n([^]*?)\n *(?:`-|╰─)[-─]{3}|\n\n|(?![^]))/m;
const TAB_STOP = 4;

export function readReport(message: string, source: string): Report {
  const text = stripVTControlCharacters(message).replace(/\n+Stack backtrace:[^]*/, "");
  const [, words = text, line, column, drawing = ""] = FIRST_REPORT.exec(text) ?? [];
  const reason = words.replace(/\s*\n\s*(?:[|│]\s*)*/g, " ").trim();
  if (line === undefined) return { reason, position: undefined };
  const shownFrom = { line: Number(line), column: Number(column) };
  return { reason, position: locate(source, shownFrom, drawing) };
}

/** The heading gives the line, and the column at which the drawing starts. The mark gives the rest, in cells. */
function locate(source: string, { line, column }: Position, drawing: string): Position {
  const text = splitLines(source)[line - 1] ?? "";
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
