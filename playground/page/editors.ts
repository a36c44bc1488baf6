// The two editors. Neither binds Tab, so the keyboard can always leave them.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { tsxLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, forEachDiagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Range } from "../workers/messages";
import { button, byId } from "./dom";
import { typesOnHover } from "./hover";
import { hangingIndent, tint } from "./lines";

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--string)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--number)" },
  {
    tag: [
      tags.typeName,
      tags.className,
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
    ],
    color: "var(--name)",
  },
  { tag: tags.comment, color: "var(--quiet)" },
]);

const dock = byId("console");

/** Whether the panes stand one below another, as on a phone. */
export const isStacked = (): boolean => getComputedStyle(dock).position === "sticky";

const COMMON = [
  tsxLanguage,
  syntaxHighlighting(COLOURS),
  lineNumbers(),
  highlightSpecialChars(),
  EditorView.lineWrapping,
  hangingIndent,
  tint,
  typesOnHover,
  // On a phone the console lies over the foot of the page, and must not hide the cursor.
  EditorView.scrollMargins.of(() => ({ bottom: isStacked() ? dock.offsetHeight : 0 })),
];

/** Each sheet gets a new state, so that Undo never brings in the text of another. */
export function sourceState(doc: string, onEdit: (text: string) => void): EditorState {
  // That key is Run's.
  const keys = [...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap].filter(({ key }) => key !== "Mod-Enter");
  const extensions = [
    COMMON,
    EditorView.contentAttributes.of({ "aria-label": "Source" }),
    history(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    keymap.of(keys),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
  ];
  return EditorState.create({ doc, extensions });
}

export const source = new EditorView({ parent: byId("source") });

export const result = new EditorView({
  parent: byId("result"),
  extensions: [
    COMMON,
    EditorView.contentAttributes.of({ "aria-label": "Result", inputmode: "none" }),
    EditorState.readOnly.of(true),
    keymap.of(standardKeymap.filter(({ key }) => key !== "Enter")),
  ],
});

/** Replaces only from the first difference to the last, so the view keeps its place. */
export function setText(view: EditorView, text: string): void {
  const [before, after] = [view.state.doc.toString(), view.state.toText(text).toString()];
  let [from, to, end] = [0, before.length, after.length];
  while (from < to && before[from] === after[from]) from++;
  for (; to > from && end > from && before[to - 1] === after[end - 1]; to--) end--;
  view.dispatch({ changes: { from, to, insert: after.slice(from, end) } });
}

export function selectAll(view: EditorView): void {
  view.dispatch({ selection: { anchor: view.state.doc.length, head: 0 } });
  view.focus();
}

export function offsetOf({ state: { doc } }: EditorView, line: number, column = 1): number {
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return Math.min(from + column - 1, to);
}

/** A button that puts the cursor on a line of an editor. */
export function lineButton(view: EditorView, line: number, column?: number): HTMLElement {
  return button("link", `Line ${line}${column ? `:${column}` : ""}`, () => {
    view.dispatch({ selection: { anchor: offsetOf(view, line, column) }, scrollIntoView: true });
    view.focus();
  });
}

/** The word of the source that starts at an offset, or else one character. */
export function wordAt(from: number): Range {
  const { state } = source;
  const [token = ""] = /^(?:[\p{ID_Continue}$]+|.)/u.exec(state.sliceDoc(from, state.doc.lineAt(from).to)) ?? [];
  return [from, from + token.length];
}

const layers = new WeakMap<Diagnostic, string>();

/** Replaces the underlines of one layer. The engine and the compiler answer at different times, so each has its own. */
export function underline(view: EditorView, layer: "problem" | "remarks", diagnostics: Diagnostic[]): void {
  const all = [...diagnostics];
  for (const diagnostic of all) layers.set(diagnostic, layer);
  forEachDiagnostic(view.state, (diagnostic, from, to) => {
    if (layers.get(diagnostic) !== layer) all.push(Object.assign(diagnostic, { from, to }));
  });
  view.dispatch(setDiagnostics(view.state, all));
}
