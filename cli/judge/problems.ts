// What an attempt has broken: the errors and declarations that the untouched project did not have.
import type { Edit, Site } from "../../rewrite";
import { readTextFile } from "../../project/files/text-file";
import type { Diagnostic } from "./compiler";

/** A file as the compiler is given it. */
export interface Version {
  text: string;
  /** What made it from the original, as far as that is known. */
  edits: Edit[];
}

export interface Problem {
  /** The same in each attempt that has this problem. */
  id: string;
  file: string | undefined;
  /** Where it is in the file's original text. */
  origin: number;
  /** The keys and other names that it speaks of. */
  names: string[];
  /** A clause that tells the user what went wrong. */
  why: string;
  /** For a changed declaration, what it declares and where. */
  subject?: string;
  /** Missing for a changed declaration. */
  error?: PlacedError;
}

export interface PlacedError extends Diagnostic {
  /** Where it is in the text that was compiled, and in the original. */
  offset: number;
  origin: number;
  /** What it points at. */
  word: string;
}

/** The first is for object literals and the second for JSX. Either may be the last line of a longer message. */
const UNDECLARED_KEY = [
  /may only specify known properties, (?:and|but) '["']?(.+?)["']?' does not exist/,
  /Property '(.+?)' does not exist on type '\(?IntrinsicAttributes|^\s+Property '(.+?)' does not exist on type '(?:DetailedHTML|SVG)Props/m,
];

export function placeErrors(errors: Diagnostic[], versions: ReadonlyMap<string, Version>): PlacedError[] {
  const files = new Map<string | undefined, Version & { lineStarts: number[] }>();
  return errors.map((error) => {
    if (!files.has(error.file)) {
      const version = versions.get(error.file ?? "") ?? { text: textOf(error.file), edits: [] };
      const ends = [...version.text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)].map((end) => end.index + end[0].length);
      files.set(error.file, { ...version, lineStarts: [0, ...ends] });
    }
    const { text, edits, lineStarts } = files.get(error.file)!;
    const offset = (lineStarts[error.line - 1] ?? 0) + (error.column || 1) - 1;
    // A formatter may change the quotes of a string.
    const word = /[\w$]+|[^\s"']/.exec(text.slice(offset, offset + 100))?.[0] ?? "";
    return { ...error, offset, origin: originOf(offset, edits), word };
  });
}

function textOf(file: string | undefined): string {
  try {
    return file === undefined ? "" : readTextFile(file).text;
  } catch {
    return "";
  }
}

/** A place inside new text comes from the start of what that text replaced. */
function originOf(offset: number, edits: Edit[]): number {
  let shift = 0;
  for (const { range, text } of edits) {
    if (offset < range[0] + shift) break;
    if (offset < range[0] + shift + text.length) return range[0];
    shift += text.length - (range[1] - range[0]);
  }
  return offset - shift;
}

/**
 * Lines move, and a message prints the very types that a rewrite changes. So an error is known by its file, its code and
 * its place in the original, or in rewritten text by the word that it points at. Each old error excuses only one.
 */
export function newErrors(before: PlacedError[], after: PlacedError[]): PlacedError[] {
  const old = new Set(before);
  for (const mark of ["origin", "word"] as const) {
    const keyOf = (error: PlacedError): string => `${error.file}\n${error.code}\n${error[mark]}`;
    const alike = new Map<string, PlacedError[]>();
    for (const error of old) alike.set(keyOf(error), [...(alike.get(keyOf(error)) ?? []), error]);
    after = after.filter((error) => !old.delete(alike.get(keyOf(error))?.shift() as PlacedError));
  }
  return after;
}

export function problemOf(error: PlacedError, isLoosened: boolean): Problem {
  const { file, origin, code, message, word } = error;
  // What is quoted and is no type: `'key'`, `'"a-key"'` or `'result.key'`.
  const quoted = [...message.matchAll(/'"?([\w$.-]+)"?'/g)].flatMap(([, name]) => name!.split("."));
  const listed = /missing the following properties from type '.*': (.*)/.exec(message)?.[1]!.match(/[\w$-]+/g) ?? [];
  const lines = message.split(/\r?\n\s*/);
  const gist = lines.at(-1)!.length > 160 ? `${lines.at(-1)!.slice(0, 160)}…` : lines.at(-1)!;
  const mode = isLoosened ? " with exactOptionalPropertyTypes off" : "";
  return {
    id: [file, code, origin, word, isLoosened].join(),
    file,
    origin,
    names: [word, ...quoted, ...listed],
    why: `it would cause ${code}${mode}: ${gist.replace(/\.$/, "")}`,
    error,
  };
}

/** Whether the problem speaks of one of the site's keys. */
export function names(problem: Problem, site: Site): boolean {
  return site.keys.some((key) => problem.names.includes(key));
}

/** The key, if the problem is that its target does not declare it. A spread hides that from the compiler. */
export function undeclaredKey({ error }: Problem): string | undefined {
  const match = UNDECLARED_KEY.map((pattern) => pattern.exec(error?.message ?? "")).find(Boolean);
  return match?.[1] ?? match?.[2];
}
