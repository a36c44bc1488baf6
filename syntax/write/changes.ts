// Applies changes that may lie inside one another. A change is made of new text and of copies of the source, and each
// copy brings along the changes inside it. So whoever writes one change need not know which others were chosen.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Source } from "../read/source";
import { commentsIn, holds, indentAt, indexFrom, spansLines, tokenAfter, tokenBefore } from "../read/tokens";

export interface Edit {
  range: t.Range;
  text: string;
}

export interface Copy {
  range: t.Range;
  /** The new indentation of the line on which it starts. Its later lines move by as much. */
  indent?: string;
}

export type Piece = string | Copy | Piece[];

/** `Site` is whatever the caller wants to find again in the new text. */
export interface Change<Site = never> {
  range: t.Range;
  pieces: Piece;
  /** The sites whose place it is, or is a part of. */
  sites: Site[];
}

export interface Rewritten<Site> {
  text: string;
  /** Where each site of a change stands in `text`. Sites that were merged share a place. */
  places: Map<Site, t.Range>;
  /** What turns the original into `text`. They are in order, and do not overlap. */
  edits: Edit[];
}

export const partsOf = (piece: Piece): (string | Copy)[] => (Array.isArray(piece) ? piece.flatMap(partsOf) : [piece]);

/** The text of a piece, without the changes inside it. */
export function draftOf({ text }: Source, piece: Piece): string {
  return partsOf(piece)
    .map((part) => (typeof part === "string" ? part : text.slice(...part.range)))
    .join("");
}

/** Prettier's default. A longer line is broken as it would break it. */
export const WIDTH = 80;

/** Whether a piece and a comma after it would not fit on one line. */
export function isTooLong(source: Source, piece: Piece, indent: string): boolean {
  const draft = draftOf(source, piece);
  return /[\r\n]/.test(draft) || indent.length + draft.length >= WIDTH;
}

export const joined = (pieces: Piece[], separator: Piece): Piece =>
  pieces.map((piece, index) => (index === 0 ? piece : [separator, piece]));

/** A copy of `range` in which some parts are replaced. Those are in order, and do not overlap. */
export function spliced(range: t.Range, parts: [t.Range, Piece][]): Piece {
  const starts = [range[0], ...parts.map(([[, end]]) => end)];
  return starts.map((start, index): Piece => {
    const [[end], piece] = parts[index] ?? [[range[1]], []];
    return [start < end ? { range: [start, end] } : [], piece];
  });
}

/**
 * The comments in `range` that `piece` does not copy, to stand before it.
 *
 * @param newLine A line break with the indentation that follows it.
 */
export function strayComments(source: Source, range: t.Range, piece: Piece, newLine: string): Piece {
  const copies = partsOf(piece).filter((part) => typeof part !== "string");
  return commentsIn(source, range)
    .filter((comment) => !copies.some((copy) => holds(copy.range, comment.range)))
    .map(({ type, range: [start, end] }) => {
      const endsLine = type === "Line" || spansLines(source, [end, tokenAfter(source, end)?.range[0] ?? end]);
      return [{ range: [start, end] }, endsLine ? newLine : " "];
    });
}

/** Gives the new indentation of a line from its old one. */
type Shift = (indent: string) => string;

/** The line breaks inside a template or a string are part of a value. */
function isInValue(source: Source, offset: number): boolean {
  const token = tokenBefore(source, offset + 1);
  return token !== undefined && token.range[1] > offset && token.type !== "JSXText";
}

export function applyChanges<Site>(source: Source, unsorted: Change<Site>[]): Rewritten<Site> {
  const isInsertion = ({ range }: Change<Site>): boolean => range[0] === range[1];
  const changes = unsorted.toSorted(
    (a, b) => a.range[0] - b.range[0] || Number(isInsertion(b)) - Number(isInsertion(a)) || b.range[1] - a.range[1],
  );
  const open = new Set<Change<Site>>();
  const places = new Map<Site, t.Range>();
  const written: [t.Range, t.Range][] = [];
  let text = "";

  /** @param offset Where the source has this text, if it does. */
  function add(more: string, shift: Shift | undefined, offset?: number): void {
    text += !shift
      ? more
      : more.replace(/\n([ \t]*)(?![ \t\r\n])/g, (found, indent: string, at: number) =>
          offset !== undefined && isInValue(source, offset + at) ? found : `\n${shift(indent)}`,
        );
  }

  function apply(change: Change<Site>, shift: Shift | undefined): void {
    const start = text.length;
    open.add(change);
    // New text is added in one go, since a line break and its indentation may be two parts.
    let waiting = "";
    for (const part of partsOf(change.pieces)) {
      if (typeof part === "string") waiting += part;
      else {
        add(waiting, shift);
        waiting = "";
        copy(part.range, shiftInto(part, shift));
      }
    }
    add(waiting, shift);
    open.delete(change);
    for (const site of change.sites) places.set(site, [places.get(site)?.[0] ?? start, text.length]);
    if (open.size === 0) written.push([change.range, [start, text.length]]);
  }

  function shiftInto({ range, indent }: Copy, outer: Shift | undefined): Shift | undefined {
    if (indent === undefined) return outer;
    const old = indentAt(source, range[0]);
    return (line) => {
      const moved = line.startsWith(old) ? indent + line.slice(old.length) : line;
      return outer ? outer(moved) : moved;
    };
  }

  function copy(range: t.Range, shift: Shift | undefined): void {
    let done = range[0];
    for (let index = indexFrom(changes, done); index < changes.length; index++) {
      const change = changes[index]!;
      const [start, end] = change.range;
      if (start > range[1]) break;
      // An insertion at the edge of a copy belongs to the text around that copy.
      const isAtEdge = isInsertion(change) && open.size > 0 && range.includes(start);
      if (start < done || end > range[1] || isAtEdge || open.has(change)) continue;
      add(source.text.slice(done, start), shift, done);
      apply(change, shift);
      done = end;
    }
    add(source.text.slice(done, range[1]), shift, done);
  }

  copy([0, source.text.length], undefined);
  return { text, places, edits: written.map(([range, result]): Edit => ({ range, text: text.slice(...result) })) };
}
