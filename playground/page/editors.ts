// The two editors. Neither binds Tab, so the keyboard can always leave them.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory, standardKeymap } from "@codemirror/commands";
import { tsxLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Mistake } from "../engine/messages";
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

const COMMON = [
  tsxLanguage,
  syntaxHighlighting(COLOURS),
  lineNumbers(),
  highlightSpecialChars(),
  EditorView.lineWrapping,
  hangingIndent,
  tint,
];

function editor(
  parent: HTMLElement,
  doc: string,
  attributes: Record<string, string>,
  extensions: Extension,
): EditorView {
  return new EditorView({ parent, doc, extensions: [COMMON, EditorView.contentAttributes.of(attributes), extensions] });
}

export function sourceEditor(parent: HTMLElement, text: string, onChange: () => void): EditorView {
  // That key is Run's.
  const keys = [...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap].filter(({ key }) => key !== "Mod-Enter");
  const listener = EditorView.updateListener.of((update) => update.docChanged && onChange());
  return editor(parent, text, { "aria-label": "Source" }, [
    history(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    keymap.of(keys),
    listener,
  ]);
}

export function expansionEditor(parent: HTMLElement): EditorView {
  const keys = standardKeymap.filter(({ key }) => key !== "Enter");
  return editor(parent, "", { "aria-label": "Expansion", inputmode: "none" }, [
    EditorState.readOnly.of(true),
    keymap.of(keys),
  ]);
}

/** Replaces only from the first difference to the last, so the view keeps its place. */
export function setText(view: EditorView, text: string): void {
  const [before, after] = [view.state.doc.toString(), view.state.toText(text).toString()];
  let [from, to, end] = [0, before.length, after.length];
  while (from < to && before[from] === after[from]) from++;
  for (; to > from && end > from && before[to - 1] === after[end - 1]; to--) end--;
  view.dispatch({ changes: { from, to, insert: after.slice(from, end) }, annotations: isolateHistory.of("full") });
}

export function offsetOf({ doc }: EditorState, { line, column = 1 }: Mistake): number | undefined {
  if (line === undefined) return undefined;
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}

/** The engine gives a point. The word that starts there is underlined, or else one character. */
export function underline(view: EditorView, mistake: Mistake | undefined): void {
  const { state } = view;
  const from = mistake && offsetOf(state, mistake);
  if (!mistake || from === undefined) return view.dispatch(setDiagnostics(state, []));
  const [token = ""] = /^(?:[\p{ID_Continue}$]+|.)/u.exec(state.sliceDoc(from, state.doc.lineAt(from).to)) ?? [];
  view.dispatch(setDiagnostics(state, [{ from, to: from + token.length, severity: "error", message: mistake.reason }]));
}
