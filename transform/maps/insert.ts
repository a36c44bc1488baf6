import type { Expansion } from "../index";
import { positionAt } from "../frame";
import { codec } from "./compose";

/** Adds pieces of text with no line break, each at its offset, and keeps the map true. */
export function insert(expansion: Expansion, insertions: [offset: number, text: string][]): Expansion {
  if (insertions.length === 0) return expansion;
  const { decode, encode } = codec();
  const lines = decode(expansion.map.mappings);
  let { code } = expansion;
  for (const [offset, text] of insertions.toSorted(([a], [b]) => b - a)) {
    const { line, column } = positionAt(code, offset);
    for (const segment of lines[line - 1] ?? []) if (segment[0] >= column - 1) segment[0] += text.length;
    code = code.slice(0, offset) + text + code.slice(offset);
  }
  return { code, map: { ...expansion.map, mappings: encode(lines) } };
}
