// Puts expanded blocks back into their file, under one source map.
import { decode, encode, type SourceMapSegment as Segment } from "@jridgewell/sourcemap-codec";
import { positionAt } from "../../transform/frame";
import type { Expansion } from "../../transform";

/** `code` replaces the text from `start` to `end`. Its map already points into the whole file. */
export interface Edit extends Expansion {
  start: number;
  end: number;
}

export function splice(source: string, file: string, edits: Edit[]): Expansion {
  let code = "";
  const lines: Segment[][] = [[]];

  function append(text: string, segments: Segment[][]): void {
    const shift = code.length - code.lastIndexOf("\n") - 1;
    const [first = [], ...others] = text.split("\n").map((_, line) => segments[line] ?? []);
    lines.at(-1)!.push(...first.map(([column, ...origin]): Segment => [column + shift, ...origin]));
    for (const line of others) lines.push(line);
    code += text;
  }

  let copied = 0;
  for (const edit of edits) {
    append(source.slice(copied, edit.start), unchanged(source, copied, edit.start));
    append("\n", []);
    append(edit.code, segmentsOf(edit.map));
    copied = edit.end;
  }
  append(source.slice(copied), unchanged(source, copied, source.length));

  return { code, map: { version: 3, sources: [file], sourcesContent: [source], names: [], mappings: encode(lines) } };
}

/** Names are dropped, since each block numbers its own. */
function segmentsOf({ mappings }: Expansion["map"]): Segment[][] {
  return decode(mappings).map((line) => line.map((segment) => segment.slice(0, 4) as Segment));
}

/** Maps each word and sign of a copied range to itself. */
function unchanged(source: string, start: number, end: number): Segment[][] {
  const { line, column } = positionAt(source, start);
  return source
    .slice(start, end)
    .split("\n")
    .map((text, row) => [...text.matchAll(/\w+|\S/g)].map(({ index }) => [index, 0, line - 1 + row, index + (row === 0 ? column - 1 : 0)]));
}
