// Adds items to an array, an object or the arguments of a call, laid out as the items that are there.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Source } from "../../../syntax/read/source";
import {
  commentsBefore,
  endOfRemarks,
  indentAt,
  lineStart,
  spansLines,
  startsLine,
  withAnnotations,
} from "../../../syntax/read/tokens";
import type { Edit } from "../../../syntax/write/changes";
import type { Bracketed, End } from "./edits";
import { trailingCommaOf, type ConfigStyle } from "./style";

/** Gives the text of an item: on one line, or with an `indent` on as many as it needs. */
export type ItemText = (indent?: string) => string;

const insert = (offset: number, text: string): Edit => ({ range: [offset, offset], text });

export function extendList(source: Source, style: ConfigStyle, list: Bracketed, place: End, items: ItemText[]): Edit[] {
  const neighbour = itemsOf(list).at(place === "first" ? 0 : -1);
  if (!neighbour) return [fillEmpty(source, style, list, items)];
  const [start, end] = withAnnotations(source, neighbour);

  if (!startsLine(source, start)) {
    const flat = items.map((item) => item()).join(", ");
    return [place === "first" ? insert(start, `${flat}, `) : insert(end, `, ${flat}`)];
  }
  const indent = indentAt(source, start);
  const lines = items.map((item) => item(indent)).join(`,\n${indent}`);
  if (place === "first") {
    // The comments above the old first item stay with it.
    const above = commentsBefore(source, start).find(({ range }) => startsLine(source, range[0]));
    return [insert(lineStart(source, above?.range[0] ?? start), `${indent}${lines},\n`)];
  }
  const comma = trailingCommaOf(source, list);
  if (comma) return [insert(endOfRemarks(source, comma.range[1]), `\n${indent}${lines},`)];
  return [insert(end, ","), insert(endOfRemarks(source, end), `\n${indent}${lines}`)];
}

export function itemsOf(list: Bracketed): t.Node[] {
  if (list.type === "ArrayExpression") return list.elements.filter((element) => element !== null);
  return list.type === "ObjectExpression" ? list.properties : list.arguments;
}

function fillEmpty(source: Source, style: ConfigStyle, list: Bracketed, items: ItemText[]): Edit {
  const end = list.range[1] - 1;
  // The list may hold comments, which stay before the new items.
  const range: t.Range = [source.text.slice(0, end).trimEnd().length, end];
  const isTall = list.type === "ObjectExpression" || spansLines(source, range);
  if (!isTall) return { range, text: items.map((item) => item()).join(", ") };
  const indent = indentAt(source, list.range[0]);
  const lines = items.map((item) => item(indent + style.step));
  return { range, text: style.lines(lines, indent) };
}
