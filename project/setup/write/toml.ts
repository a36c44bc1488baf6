// Adds to a list in a TOML file. The parser gives no positions, so each likely edit is tried, and the parser picks the
// one whose result means what is wanted.
import { isDeepStrictEqual } from "node:util";
import { parseTOML } from "confbox/toml";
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
