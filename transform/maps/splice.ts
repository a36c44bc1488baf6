// Replaces parts of a file, such as a component's scripts, and writes one source map for the whole.
import type { SourceMapSegment as Segment } from "@jridgewell/sourcemap-codec";
import type { Expansion } from "../index";
import { positionAt } from "../frame";
import { codec } from "./compose";

/** `code` replaces the text from `start` to `end`. Its map counts from the start of both. */
export interface Edit {
  start: number;
  end: number;
  code: string;
  mappings: string;
}

/** Each line keeps its line break. The last has none, and may be empty. */
export function linesOf(text: string): string[] {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  return /[\r\n]$/.test(text) ? [...lines, ""] : lines;
}

export function splice(source: string, file: string, edits: Edit[]): Expansion {
  const { decode, encode } = codec();
  let code = "";
  const lines: Segment[][] = [[]];

  /** `text` stands for the source from `start` on. The names of its map are dropped, since each edit numbers its own. */
  function append(text: string, start: number, segments = identity(text)): void {
    const origin = positionAt(source, start);
    const shift = linesOf(code).at(-1)!.length;
    for (const row of linesOf(text).keys()) {
      if (row > 0) lines.push([]);
      for (const [at, , line, column] of segments[row] ?? []) {
        if (line !== undefined)
          lines
            .at(-1)!
            .push([
              at + (row === 0 ? shift : 0),
              0,
              line + origin.line - 1,
              column! + (line === 0 ? origin.column - 1 : 0),
            ]);
      }
    }
    code += text;
  }

  let copied = 0;
  for (const edit of edits) {
    append(source.slice(copied, edit.start), copied);
    append(edit.code, edit.start, decode(edit.mappings));
    copied = edit.end;
  }
  append(source.slice(copied), copied);
  return { code, map: { version: 3, sources: [file], sourcesContent: [source], names: [], mappings: encode(lines) } };
}

/** Maps each word and sign to itself. */
function identity(text: string): Segment[][] {
  return linesOf(text).map((line, row) => [...line.matchAll(/\w+|\S/g)].map(({ index }) => [index, 0, row, index]));
}
