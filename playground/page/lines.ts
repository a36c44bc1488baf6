// How whole lines are drawn: a wrapped line hangs under its own indent, and a line that changes is tinted.
import { StateEffect, StateField, type Text } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import type { Range } from "../workers/messages";

const MAX_INDENT = 16;
const CHANGED = Decoration.line({ class: "changed" });

const indents = new MatchDecorator({
  regexp: /^ +/g,
  decorate: (add, from, to) =>
    add(from, from, Decoration.line({ attributes: { style: `--indent: ${Math.min(to - from, MAX_INDENT)}ch` } })),
});

export const hangingIndent = ViewPlugin.define(
  (view) => ({
    decorations: indents.createDeco(view),
    update(update: ViewUpdate): void {
      if (update.docChanged || update.viewportChanged) this.decorations = indents.createDeco(update.view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

const setTint = StateEffect.define<DecorationSet>();

export const tint = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (lines, { changes, effects }) => effects.find((effect) => effect.is(setTint))?.value ?? lines.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** `numbers` count from 1, in any order. */
export function tintLines(view: EditorView, numbers: number[]): void {
  const lines = [...new Set(numbers)].map((number) => CHANGED.range(view.state.doc.line(number).from));
  view.dispatch({ effects: setTint.of(Decoration.set(lines, true)) });
}

/** Scrolls to the first tinted line, with a few lines to spare. */
export function revealTint(view: EditorView): void {
  const { value, from } = view.state.field(tint).iter();
  if (value) view.dispatch({ effects: EditorView.scrollIntoView(from, { yMargin: 3 * view.defaultLineHeight }) });
}

const numbersBetween = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The engine keeps each line's number, so no diff is needed. */
export function changedLines(doc: Text, other: Text): number[] {
  return numbersBetween(1, doc.lines).filter((number) => {
    const { from, text } = doc.line(number);
    return from < doc.length && (number > other.lines || text !== other.line(number).text);
  });
}

export function linesIn(doc: Text, ranges: Range[]): number[] {
  return ranges.flatMap(([from, to]) => numbersBetween(doc.lineAt(from).number, doc.lineAt(to).number));
}
