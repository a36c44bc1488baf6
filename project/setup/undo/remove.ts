// Takes an item out of a list, or a statement out of a file, with its comma and its line. Comments around it stay.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Source } from "../../../syntax/read/source";
import { nameOf } from "../../../syntax/read/syntax";
import {
  commentsIn,
  endOfStatement,
  lineStart,
  startsLine,
  tokenAfter,
  tokenBefore,
  withParentheses,
} from "../../../syntax/read/tokens";
import type { Edit } from "../../../syntax/write/changes";
import { isPlainProperty, type ParsedConfig } from "../read/parsed";
import type { Bracketed } from "../write/edits";
import { itemsOf } from "../write/lists";

/** A config from which `init --undo` is taking our entries. */
export interface Undoing {
  parsed: ParsedConfig;
  /** The file before it had any, if that is known. It tells what `init` wrote from what only looks like it. */
  earlier: ParsedConfig | undefined;
}

const cut = (start: number, end: number): Edit => ({ range: [start, end], text: "" });

/** Code without what a formatter may change, for comparing two pieces of it. */
export function gistOf(code: string): string {
  return code.replace(/[\s"';,()]/g, "");
}

/** Replaces a node by one inside it. */
export function replaceBy({ source }: ParsedConfig, outer: t.Node, inner: t.Node): Edit[] {
  return [{ range: outer.range, text: source.getText(inner) }];
}

/** Removes an element, a property or an argument, and each key around it that was added only to hold it. */
export function removeItem(undoing: Undoing, item: t.Node): Edit[] {
  const { source } = undoing.parsed;
  const list = item.parent as Bracketed;
  const isAlone =
    list.type !== "CallExpression" &&
    itemsOf(list).length === 1 &&
    commentsIn(source, list.range).length === commentsIn(source, item.range).length;
  if (!isAlone) return removeFromList(source, item);
  if (isPlainProperty(list.parent) && !wasThereEmpty(undoing, list.parent)) return removeItem(undoing, list.parent);
  return [cut(list.range[0] + 1, list.range[1] - 1)];
}

function wasThereEmpty({ earlier }: Undoing, property: t.Property): boolean {
  if (earlier)
    return earlier.nodes.some(
      (node) => isPlainProperty(node) && nameOf(node) === nameOf(property) && isEmpty(node.value),
    );
  // After a spread, an empty list may be there to replace the one that the spread brings.
  const siblings: t.Node[] = property.parent.properties;
  const followsSpread = siblings.slice(0, siblings.indexOf(property)).some(({ type }) => type === "SpreadElement");
  return followsSpread && property.value.type === "ArrayExpression";
}

export function isEmpty(node: t.Node): boolean {
  return (node.type === "ArrayExpression" || node.type === "ObjectExpression") && itemsOf(node).length === 0;
}

function removeFromList(source: Source, item: t.Node): Edit[] {
  const [start, end] = withParentheses(source, item);
  const [before, after] = [tokenBefore(source, start)!, tokenAfter(source, end)!];
  const hasComma = after.value === ",";
  // The last item has no comma of its own, unless the list ends with one.
  const comma = hasComma ? after : before.value === "," ? before : undefined;
  const isAdjacent = comma !== undefined && source.text.slice(...between(comma.range, [start, end])).trim() === "";
  if (!hasComma && isAdjacent && !hasRemark(source, end)) return [cut(before.range[0], end)];
  const stop = hasComma && isAdjacent ? after.range[1] : end;
  const own =
    startsLine(source, start) && endsLine(source, stop)
      ? wholeLines(source, [start, stop])
      : cut(start, stop + spacesAt(source, stop));
  return comma && stop === end ? [own, cut(...comma.range)] : [own];
}

const between = (a: t.Range, b: t.Range): t.Range => (a[0] < b[0] ? [a[1], b[0]] : [b[1], a[0]]);
const spacesAt = ({ text }: Source, offset: number): number => /^[ \t]*/.exec(text.slice(offset))![0].length;
const endsLine = ({ text }: Source, offset: number): boolean => /^[ \t]*(?:[\r\n]|$)/.test(text.slice(offset));
const hasRemark = ({ text }: Source, offset: number): boolean => /^[ \t]*\/\//.test(text.slice(offset));

function wholeLines(source: Source, [start, end]: t.Range): Edit {
  return cut(lineStart(source, start), end + /^[ \t]*(?:\r\n?|\n)?/.exec(source.text.slice(end))![0].length);
}

/** Removes a statement or a comment. With `takesGap`, a blank line after it goes too. */
export function removeLines(source: Source, node: t.Node | t.Comment, takesGap: boolean = false): Edit {
  const start = node.range[0];
  const end = node.type === "Line" || node.type === "Block" ? node.range[1] : endOfStatement(source, node);
  if (!startsLine(source, start) || !endsLine(source, end)) return cut(start, end + spacesAt(source, end));
  const [from, to] = wholeLines(source, [start, end]).range;
  const followsGap = /\n[ \t]*\r?\n$/.test(source.text.slice(0, from));
  return (takesGap || followsGap) && endsLine(source, to)
    ? cut(from, wholeLines(source, [to, to]).range[1])
    : cut(from, to);
}
