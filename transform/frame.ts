// Code frames, drawn alike for both engines.

/** Both count from 1, and the column counts UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

const LINES_AROUND = 2;
const MAX_WIDTH = 160;

/** These are text, because V8 takes a millisecond to check them as literals, even in a function that never runs. */
const NO_CELL = String.raw`[\p{Mn}\p{Me}\p{Cc}\p{Default_Ignorable_Code_Point}\u1160-\u11ff]`;
const TWO_CELLS = String.raw`(?!\p{Regional_Indicator})[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]`;

/** How many cells of a terminal one code point fills. */
function cellsOf(character: string): number {
  if (new RegExp(NO_CELL, "u").test(character)) return 0;
  return new RegExp(TWO_CELLS, "u").test(character) ? 2 : 1;
}

/** As an editor shows them. */
const linesOf = (text: string): string[] => text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);

export function positionAt(source: string, offset: number): Position {
  const lines = linesOf(source.slice(0, offset));
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

export function drawFrame(source: string, { line, column }: Position): string {
  const lines = linesOf(source);
  if (lines.length > line && lines.at(-1) === "") lines.pop();
  const first = Math.max(1, line - LINES_AROUND);
  const shown = lines.slice(first - 1, line + LINES_AROUND);
  const gutter = String(first + shown.length - 1).length;
  // A minified line is shown only around the mistake.
  const start = column > MAX_WIDTH ? column - MAX_WIDTH / 2 : 0;

  return shown
    .flatMap((text, index) => {
      const number = first + index;
      const row =
        `${number === line ? ">" : " "} ${String(number).padStart(gutter)} | ${text.slice(start, start + MAX_WIDTH)}`.trimEnd();
      return number === line ? [row, `  ${" ".repeat(gutter)} | ${blank(text.slice(start, column - 1))}^`] : [row];
    })
    .join("\n");
}

function blank(text: string): string {
  return text.replace(/[^\t]/gu, (character) => " ".repeat(cellsOf(character)));
}
