// Tokens, comments and lines, found by their offset in the text.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Source } from "./source";

/** The index of the first item that starts at `offset` or later, in a list that is sorted by start. */
export function indexFrom(items: readonly { range: t.Range }[], offset: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle]!.range[0] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const tokenAfter = ({ ast: { tokens } }: Source, offset: number): t.Token | undefined =>
  tokens[indexFrom(tokens, offset)];
export const tokenBefore = ({ ast: { tokens } }: Source, offset: number): t.Token | undefined =>
  tokens[indexFrom(tokens, offset) - 1];

export function commentsIn({ ast: { comments } }: Source, [start, end]: t.Range): t.Comment[] {
  return comments.slice(indexFrom(comments, start), indexFrom(comments, end));
}

/** The comments between `offset` and the token before it. */
export function commentsBefore(source: Source, offset: number): t.Comment[] {
  return commentsIn(source, [tokenBefore(source, offset)?.range[1] ?? 0, offset]);
}

export const holds = (outer: t.Range, inner: t.Range): boolean => outer[0] <= inner[0] && inner[1] <= outer[1];
export const spansLines = ({ text }: Source, range: t.Range): boolean => /[\r\n]/.test(text.slice(...range));

/** The end of the comments that follow `offset` on its line, or `offset` if there are none. */
export function endOfRemarks(source: Source, offset: number): number {
  const comments = commentsIn(source, [offset, tokenAfter(source, offset)?.range[0] ?? source.text.length]);
  return comments.findLast(({ range }) => !spansLines(source, [offset, range[0]]))?.range[1] ?? offset;
}

export function lineStart({ text }: Source, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

/** The indentation of the line that holds `offset`. */
export function indentAt(source: Source, offset: number): string {
  return /^[ \t]*/.exec(source.text.slice(lineStart(source, offset), offset))![0];
}

export const startsLine = (source: Source, offset: number): boolean =>
  lineStart(source, offset) + indentAt(source, offset).length === offset;

export const lineBreakOf = ({ text }: Source): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";

const steps = new WeakMap<Source, string>();

/** One level of indentation, going by the first line that has any. */
export function stepOf(source: Source): string {
  if (!steps.has(source)) steps.set(source, /^(?:\t| {2,4})(?=[^\s*])/m.exec(source.text)?.[0] ?? "  ");
  return steps.get(source)!;
}

/** The range of an expression with the parentheses around it, but not those of a call whose only argument it is. */
export function withParentheses(source: Source, node: t.Node): t.Range {
  const { parent } = node;
  const ranges = [node.range];
  for (;;) {
    const [before, after] = [tokenBefore(source, ranges[0]![0]), tokenAfter(source, ranges[0]![1])];
    if (before?.value !== "(" || after?.value !== ")") break;
    ranges.unshift([before.range[0], after.range[1]]);
  }
  const isOnlyArgument = parent && "arguments" in parent && parent.arguments.length === 1 && parent.callee !== node;
  return (isOnlyArgument && ranges[0]![1] === parent.range[1] && ranges[1]) || ranges[0]!;
}

/** That range with the comments before it on its line, which may be a JSDoc cast or `@__PURE__`. */
export function withAnnotations(source: Source, node: t.Node): t.Range {
  const [start, end] = withParentheses(source, node);
  const inline = commentsBefore(source, start).find(({ range }) => !spansLines(source, [range[0], start]));
  return [inline?.range[0] ?? start, end];
}

/** In code without semicolons, the `;` that guards the next line counts as a token of this statement. This skips it. */
export function endOfStatement(source: Source, statement: t.Node): number {
  const last = tokenBefore(source, statement.range[1])!;
  const before = tokenBefore(source, last.range[0]);
  return last.value === ";" && before && spansLines(source, [before.range[1], last.range[0]])
    ? before.range[1]
    : last.range[1];
}

/** Whether a line that starts with the text at `offset` would carry on a statement that has no semicolon. */
export const continuesLine = (text: string, offset: number): boolean => /[([`+\-/<]/.test(text[offset] ?? "");
