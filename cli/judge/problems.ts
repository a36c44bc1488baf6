// What an attempt has broken: the errors and declarations that the untouched project did not have.
import type { Diagnostic } from "../../compiler";
import { shown } from "../../project/files/paths";
import { readTextFile } from "../../project/files/text-file";
import type { Edit, Site } from "../../rewrite";
import { nodesIn } from "../../syntax/read/walk";
import type { Candidate } from "./candidates";
import { type Difference, declaredNameOf } from "./declarations";

/** A file as the compiler is given it. */
export interface Version {
  text: string;
  /** What made it from the original, as far as that is known. */
  edits: Edit[];
}

/** The files of an attempt. One that is not among them is as it was. */
export type Versions = ReadonlyMap<string, Version>;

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
  /** The files in which its cause can lie, if that is known. */
  suspects?: ReadonlySet<string>;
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

export function placeErrors(errors: Diagnostic[], versions: Versions): PlacedError[] {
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

export function problemOf(error: PlacedError, isLoosened = false): Problem {
  const { file, origin, code, message, word } = error;
  // What is quoted and is no type: `'key'`, `'"a-key"'` or `'result.key'`.
  const quoted = [...message.matchAll(/'"?([\w$.-]+)"?'/g)].flatMap(([, name]) => name!.split("."));
  const listed = /missing the following properties from type '.*': (.*)/.exec(message)?.[1]!.match(/[\w$-]+/g) ?? [];
  const lines = message.split(/\r?\n\s*/);
  const gist = shortened(lines.at(-1)!);
  const mode = isLoosened ? " with exactOptionalPropertyTypes off" : "";
  const cause = /^TS\d/.test(code) || code.includes(" ") ? code : `a report of ${code}`;
  return {
    id: [file, code, origin, word, isLoosened].join(),
    file,
    origin,
    names: [word, ...quoted, ...listed],
    why: `it would cause ${cause}${mode}: ${gist.replace(/\.$/, "")}`,
    error,
  };
}

/** A message may print a type of any length. */
export function shortened(line: string): string {
  return line.length > 160 ? `${line.slice(0, 160)}…` : line;
}

/** Whether the problem speaks of one of the site's keys. */
export function names(problem: Problem, site: Site): boolean {
  return site.keys.some((key) => problem.names.includes(key));
}

/** A problem for each difference between a file's declarations before and after. */
export function changedTypes(file: string, candidate: Candidate, differences: Difference[]): Problem[] {
  return differences.map(({ names: declared, keys }) => {
    const subject = `${declared.join(".") || "an export"} in ${shown(file)}`;
    return {
      id: [file, ...declared, ...keys].join(),
      file,
      origin: placeOfDeclaration(candidate, declared),
      names: keys,
      subject,
      why: `it would change the exported type of ${subject}`,
    };
  });
}

function placeOfDeclaration({ parsed }: Candidate, [name, member]: string[]): number {
  const statement = parsed.source.ast.body.find((node) =>
    name === "_default" ? node.type === "ExportDefaultDeclaration" : declaredNameOf(node) === name,
  );
  const inner =
    statement &&
    member &&
    nodesIn(statement).find((it) => it.parent?.type === "ClassBody" && declaredNameOf(it) === member);
  return (inner || statement)?.range[0] ?? 0;
}

/** An error on one line. One in a config needs no place. */
export function describeError({ file, line, code, message }: Diagnostic): string {
  const place = file === undefined || file.endsWith(".json") ? "" : `${shown(file)}:${line}: `;
  return `${place}${code}: ${message.split(/\r?\n/)[0]}`;
}
