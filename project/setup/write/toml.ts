// Adds to a list in a TOML file. The parser gives no positions, so each likely edit is tried, and the parser picks the
// one whose result means what is wanted.
import { isDeepStrictEqual } from "node:util";
import { parseTOML } from "../../parsers";
import { Unsafe } from "../read/parsed";

type Table = Record<string, unknown>;

/** Makes `item` the first in the list at `key`, in the table that these names lead to. A single string becomes a list. */
export function prependInToml(text: string, table: string[], key: string, item: string): string {
  const wanted = parse(text);
  if (!wanted) throw new Unsafe("it does not parse as TOML");
  const holder = table.reduce((outer, name) => (outer[name] ??= {}) as Table, wanted);
  const present = [holder[key] ?? []].flat();
  if (present.includes(item)) return text;
  holder[key] = [item, ...present];

  const result = attempts(text, key, JSON.stringify(item), table).find((one) => isDeepStrictEqual(parse(one), wanted));
  if (result === undefined) throw new Unsafe(`no place for \`${key}\` was found in it`);
  return result;
}

function attempts(text: string, key: string, item: string, table: string[]): string[] {
  const each = (pattern: RegExp, replace: (match: RegExpExecArray) => string): string[] =>
    [...text.matchAll(pattern)].map(
      (match) => text.slice(0, match.index) + replace(match) + text.slice(match.index + match[0].length),
    );
  const line = `${key} = [${item}]\n`;
  const gap = text.trim() === "" ? "" : "\n";
  return [
    ...each(/\[(?=\s*\])/g, () => `[${item}`),
    ...each(/\[(\s*)/g, ([, space]) => `[${space}${item},${space || " "}`),
    ...each(/"[^"\n]*"|'[^'\n]*'/g, ([string]) => `[${item}, ${string}]`),
    ...each(/^[ \t]*\[.*\n?/gm, ([header]) => `${header.trimEnd()}\n${line}`),
    line + gap + text,
    `${text}${text.endsWith("\n") ? "" : gap}${gap}[${table.join(".")}]\n${line}`,
  ];
}

function parse(text: string): Table | undefined {
  try {
    // The parser's tables have no prototype, which would set them apart from ours.
    return structuredClone(parseTOML<Table>(text));
  } catch {
    return undefined;
  }
}

/**
 * Removes the strings that `isOurs` picks from each list, and a key or a table that held nothing else.
 *
 * @param earlier The file before it had them, if that is known. A key or a table that it has stays.
 */
export function withoutInToml(text: string, isOurs: (item: string) => boolean, earlier: string = ""): string {
  const whole = parse(text);
  if (!whole) throw new Unsafe("it does not parse as TOML");
  const wanted = pruned(whole, isOurs);
  const count = (one: string): number =>
    [...JSON.stringify(parse(one)).matchAll(/"([^"]*)"/g)].filter(([, item]) => isOurs(item!)).length;
  const oldLines = new Set(earlier.split("\n").map((line) => line.trim()));
  const isNew = (line: string): boolean => !oldLines.has(line.trim());

  for (;;) {
    const items = [...text.matchAll(/"[^"\n]*"|'[^'\n]*'/g)].filter(([item]) => isOurs(item.slice(1, -1)));
    const next = items
      .flatMap(({ 0: item, index }) => removals(text.slice(0, index), text.slice(index + item.length), isNew))
      .find((one) => parse(one) && isDeepStrictEqual(pruned(parse(one), isOurs), wanted) && count(one) < count(text));
    if (next === undefined) return text;
    text = next;
  }
}

/** The likely ways to join the text before an item to the text after it, the most thorough first. */
function removals(before: string, after: string, isNew: (line: string) => boolean): string[] {
  const [opening = "", key] = /^[ \t]*([\w.-]+)[ \t]*=[ \t]*\[\s*(?![^])/m.exec(before) ?? [];
  const closing = /^,?\s*\][ \t]*(?:\r?\n|$)/.exec(after)?.[0];
  const whole = [];
  if (key && closing && isNew(`${key} = []`)) {
    const [above, below] = [before.slice(0, -opening.length), after.slice(closing.length)];
    const header = /^[ \t]*\[.*\][ \t]*\r?\n(?![^])/m.exec(above)?.[0];
    const isLastKey = /^\s*(?:\[|$)/.test(below);
    const rest = header && isLastKey && isNew(header) ? above.slice(0, -header.length) : above;
    // The blank line that set the key or the table apart goes with it.
    const isApart = /(?:^|\n\r?\n)$/.test(rest);
    whole.push(
      isApart && below === "" ? rest.replace(/\r?\n$/, "") : rest + (isApart ? below.replace(/^\r?\n/, "") : below),
    );
  }
  // A single string had become a list.
  const [pair = "", only] = /^,\s*("[^"\n]*"|'[^'\n]*')\]/.exec(after) ?? [];
  const unlisted = before.slice(0, -1) + only + after.slice(pair.length);
  if (key && only && !isNew(unlisted.slice(before.length - opening.length).split("\n")[0]!)) whole.push(unlisted);
  const withComma = /^\s*,/.test(after) ? before + after.replace(/^\s*,\s*/, "") : before.replace(/,\s*$/, "") + after;
  return [...whole, withComma, before + after];
}

/** The value without our items, and without the lists and tables that are then empty. A list of one is that one. */
function pruned(value: unknown, isOurs: (item: string) => boolean): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  const entries = Object.entries(value)
    .filter(([, item]) => !(Array.isArray(value) && typeof item === "string" && isOurs(item)))
    .map(([key, item]) => [key, pruned(item, isOurs)])
    .filter(([, item]) => item !== undefined);
  if (entries.length === 0) return undefined;
  if (!Array.isArray(value)) return Object.fromEntries(entries);
  return entries.length === 1 ? entries[0]![1] : entries.map(([, item]) => item);
}
