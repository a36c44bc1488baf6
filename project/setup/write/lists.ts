// Adds items to an array, an object or the arguments of a call, laid out as the items that are there.
import type { Node } from "@babel/types";
import type { Script } from "../read/script";
import type { List, Place } from "./changes";
import { afterRemarks, hasTrailingComma, indentAt, lineStart, startsLine, type Style } from "./style";

export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Gives the text of an item: on one line, or with an `indent` on as many as it needs. */
export type Item = (indent?: string) => string;

export function insert(position: number, text: string): Splice {
  return { start: position, end: position, text };
}

export function extendList(script: Script, style: Style, list: List, place: Place, items: Item[]): Splice[] {
  const { text } = script;
  const present = itemsOf(list);
  const neighbour = place === "first" ? present[0] : present.at(-1);
  if (!neighbour) return [fillEmpty(script, style, list, items)];

  if (!startsLine(text, neighbour.start!)) {
    const flat = items.map((item) => item()).join(", ");
    return [place === "first" ? insert(neighbour.start!, `${flat}, `) : insert(neighbour.end!, `, ${flat}`)];
  }
  const indent = indentAt(text, neighbour.start!);
  const lines = items.map((item) => item(indent)).join(`,\n${indent}`);
  if (place === "first") {
    // The comments above the old first item stay with it.
    const above = neighbour.leadingComments?.find(({ start }) => startsLine(text, start!)) ?? neighbour;
    return [insert(lineStart(text, above.start!), `${indent}${lines},\n`)];
  }
  if (!hasTrailingComma(list))
    return [insert(neighbour.end!, ","), insert(afterRemarks(neighbour), `\n${indent}${lines}`)];
  return [insert(afterRemarks(neighbour, Number(list.extra!.trailingComma) + 1), `\n${indent}${lines},`)];
}

function itemsOf(list: List): Node[] {
  if (list.type === "ArrayExpression") return list.elements.filter((element) => element !== null);
  return list.type === "ObjectExpression" ? list.properties : list.arguments;
}

function fillEmpty(script: Script, style: Style, list: List, items: Item[]): Splice {
  const { text } = script;
  const end = list.end! - 1;
  // The list may hold comments, which stay before the new items.
  const start = text.slice(0, end).trimEnd().length;
  const isTall = list.type === "ObjectExpression" || text.slice(start, end).includes("\n");
  if (!isTall) return { start, end, text: items.map((item) => item()).join(", ") };
  const indent = indentAt(text, list.start!);
  const lines = items.map((item) => item(indent + style.step));
  return { start, end, text: style.lines(lines, indent) };
}
