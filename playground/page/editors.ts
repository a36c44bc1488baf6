// The two editors. Neither binds Tab, so the keyboard can always leave them.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { tsxLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { button, byId } from "./dom";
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

const COMMON = [
  tsxLanguage,
  syntaxHighlighting(COLOURS),
  lineNumbers(),
  highlightSpecialChars(),
  EditorView.lineWrapping,
  hangingIndent,
  tint,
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
    // On a phone the console lies over the foot of the page, and must not hide the cursor.
    EditorView.scrollMargins.of(() => ({
      bottom: getComputedStyle(dock).position === "sticky" ? dock.offsetHeight : 0,
    })),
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

export function offsetOf(line: number, column = 1): number {
  const { doc } = source.state;
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return Math.min(from + column - 1, to);
}

function goTo(offset: number): void {
  source.dispatch({ selection: { anchor: offset }, scrollIntoView: true });
  source.focus();
}

/** A button that puts the cursor on a line of the source. */
export function lineButton(line: number, column?: number): HTMLElement {
  return button("link", `Line ${line}${column ? `:${column}` : ""}`, () => goTo(offsetOf(line, column)));
}

/** Underlines the word that starts at each offset, or else one character. */
export function underline(offsets: number[], message: string): void {
  const { state } = source;
  const diagnostics = offsets.map((from) => {
    const [token = ""] = /^(?:[\p{ID_Continue}$]+|.)/u.exec(state.sliceDoc(from, state.doc.lineAt(from).to)) ?? [];
    return { from, to: from + token.length, severity: "error" as const, message };
  });
  source.dispatch(setDiagnostics(state, diagnostics));
}
