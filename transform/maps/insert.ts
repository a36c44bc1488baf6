import type { MaybeMapped } from "../index";
import { positionAt } from "../frame";
import { codec } from "./compose";

/** A piece of text with no line break, and its place in the code. */
export type Insertion = [offset: number, text: string];

/** Adds each piece to the code, and keeps the map true. */
export function insert(expansion: MaybeMapped, insertions: Insertion[]): MaybeMapped {
  if (insertions.length === 0) return expansion;
  const { map } = expansion;
  const lines = map ? codec().decode(map.mappings) : [];
  let { code } = expansion;
  for (const [offset, text] of insertions.toSorted(([a], [b]) => b - a)) {
    const { line, column } = positionAt(code, offset);
    for (const segment of lines[line - 1] ?? []) if (segment[0] >= column - 1) segment[0] += text.length;
    code = code.slice(0, offset) + text + code.slice(offset);
  }
  return { code, map: map && { ...map, mappings: codec().encode(lines) } };
}
