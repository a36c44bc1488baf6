// How whole lines are drawn: a wrapped line hangs under its own indent, and a line that the build changes is tinted.
import { type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";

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

/** The engine keeps each line's number, so no diff is needed. */
export function tintChanges(view: EditorView, other: Text): void {
  const { doc } = view.state;
  const lines: Range<Decoration>[] = [];
  for (let number = 1; number <= doc.lines; number++) {
    const { from, text } = doc.line(number);
    if (from < doc.length && (number > other.lines || text !== other.line(number).text))
      lines.push(CHANGED.range(from));
  }
  view.dispatch({ effects: setTint.of(Decoration.set(lines)) });
}
