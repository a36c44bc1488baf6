// Vite reads a worker's `type` from the text, and only where no spread follows it. An expansion may put one there, so
// options with a macro in them become `{ ...options, type: "module" }`.
import type { Expansion } from "../../transform";
import { importsOf } from "../../transform/components/imports";
import { insert } from "../../transform/maps/insert";
import { blankText } from "../../transform/components/blank";

const WORKER = /\bnew\s+(?:Shared)?Worker\s*\((?=\s*new\s+URL\b)/g;
/** What may stand before the literal: nothing, or a macro with a policy that keeps a `type`. */
const TAG = /^(?:([\w$]+)(?:\.(?:nonNull|defined|truthy))?\s*\(\s*)?\{/;
const TYPE = /^["']?type["']?\s*:\s*(["'](?:module|classic)["'])(?:\s+as\s+const)?$/;

interface Range {
  start: number;
  end: number;
}

export function keepWorkerTypes(source: string, expansion: Expansion): Expansion {
  const [before, after] = [workerOptions(source), workerOptions(expansion.code)];
  if (before.length !== after.length) return expansion;

  const insertions = before.flatMap((written, index): [number, string][] => {
    const expanded = after[index];
    if (
      !written ||
      !expanded ||
      source.slice(written.start, written.end) === expansion.code.slice(expanded.start, expanded.end)
    )
      return [];
    const type = typeIn(source, written);
    return type
      ? [
          [expanded.start, "{ ..."],
          [expanded.end, `, type: ${type} }`],
        ]
      : [];
  });
  return insert(expansion, insertions);
}

/** The second argument of each `new Worker(new URL(…), …)`. */
function workerOptions(code: string): (Range | undefined)[] {
  const blanked = blankText(code);
  return [...blanked.matchAll(WORKER)].map((match) => itemsOf(blanked, match.index + match[0].length)[1]);
}

/** The quoted type that these options always have, if the text shows it. */
function typeIn(source: string, options: Range): string | undefined {
  const blanked = blankText(source);
  const macros = importsOf(source);
  const [opening, tag] = TAG.exec(blanked.slice(options.start, options.end)) ?? [];
  if (opening === undefined || (tag !== undefined && macros.get(tag) !== "compact")) return undefined;

  const members = itemsOf(blanked, options.start + opening.length).map(({ start, end }) => source.slice(start, end));
  const mayGiveType = (member: string): boolean => {
    const [, marker = ""] = /^\.\.\.\s*([\w$]+)\s*\([^]*,\s*\{(?![^]*(?:\.\.\.|\[|\btype\b))/.exec(member) ?? [];
    return /^(?:\.\.\.|\[|["']?type\b)/.test(member) && macros.get(marker) !== "when";
  };
  const last = members.findLast(mayGiveType);
  return last === undefined ? '"classic"' : TYPE.exec(last)?.[1];
}

/** The items of the list that starts at `from`, each without the blanks around it. */
function itemsOf(blanked: string, from: number): Range[] {
  const items: Range[] = [];
  for (let at = from, start = from, depth = 0; at < blanked.length && depth >= 0; at++) {
    const character = blanked[at]!;
    if ("([{".includes(character)) depth++;
    if (")]}".includes(character)) depth--;
    if (depth > 0 || (depth === 0 && character !== ",")) continue;
    const text = blanked.slice(start, at);
    if (text.trim()) items.push({ start: at - text.trimStart().length, end: start + text.trimEnd().length });
    start = at + 1;
  }
  return items;
}
