// The comments by which an author tells the compiler that code is meant as it stands. They cover what they cover for `tsc`.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Source } from "../../syntax/read/source";

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/;

/** In a block comment, only the last line counts. */
function excusesLine({ type, value }: t.Comment): boolean {
  const [words, lead] = type === "Line" ? [value, /^\/?\s*/] : [value.split(LINE_BREAK).at(-1)!, /^\s*[/*]*\s*/];
  return /^@ts-(?:ignore|expect-error)/.test(words.replace(lead, ""));
}

/** Of the line comments above all code, the last `@ts-check` or `@ts-nocheck` decides. */
function isUnchecked({ comments, body: [first] }: Source["ast"]): boolean {
  const header = comments.filter(({ type, range }) => type === "Line" && (!first || range[0] < first.range[0]));
  return (
    header.flatMap(({ value }) => /^\/?\s*@ts-(check|nocheck)(?![^\s:])/.exec(value)?.[1] ?? []).at(-1) === "nocheck"
  );
}

/** Tells whether `tsc` would keep quiet about an error at a node. */
export function findExcused({ ast, text }: Source): (node: t.Node) => boolean {
  if (isUnchecked(ast)) return () => true;
  const directives = ast.comments.filter(excusesLine);
  const lines = directives.length > 0 ? text.split(LINE_BREAK) : [];
  const excused = new Set<number>();
  for (const { loc } of directives) {
    // It covers the next line that is neither blank nor a line comment.
    let index = loc.end.line;
    while (index < lines.length && /^\s*(?:\/\/|$)/.test(lines[index]!)) index++;
    excused.add(index + 1);
  }
  return ({ loc }) => excused.has(loc.start.line);
}
