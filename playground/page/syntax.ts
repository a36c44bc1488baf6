// Questions about the source, answered from the tree that the editor keeps for its colours.
import { ensureSyntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import { isMacro } from "./macros";

const PATIENCE_MILLISECONDS = 300;

export interface Word {
  text: string;
  from: number;
}

/** Finds none in a source that takes too long to parse. */
function nodesWhere(state: EditorState, test: (name: string, parent: string | undefined) => boolean): Word[] {
  const found: Word[] = [];
  ensureSyntaxTree(state, state.doc.length, PATIENCE_MILLISECONDS)?.iterate({
    enter({ name, node, from, to }) {
      if (test(name, node.parent?.name)) found.push({ text: state.sliceDoc(from, to), from });
    },
  });
  return found;
}

/** Each use of a macro's name that nothing in the source declares. The engine takes those for global variables. */
export function unimportedMacros(state: EditorState): Word[] {
  const declarations = nodesWhere(
    state,
    (name, parent) => name === "VariableDefinition" || (name === "PropertyName" && parent === "PatternProperty"),
  );
  const declared = new Set(declarations.map(({ text }) => text));
  return nodesWhere(
    state,
    (name, parent) => name === "VariableName" && parent !== "ImportGroup" && parent !== "ExportGroup",
  ).filter(({ text }) => isMacro(text) && !declared.has(text));
}

/** The path of an import that was meant for the macros and does not lead to them, with its quotes. */
export function wrongMacroPath(state: EditorState): Word | undefined {
  return nodesWhere(state, (name, parent) => name === "String" && parent === "ImportDeclaration").find(({ text }) => {
    const path = text.slice(1, -1);
    return /^partial-?call(?:[./].*macro.*)?$/i.test(path) && !/(?:^|\/)partialCall\.macro(?:\.c?js)?$/.test(path);
  });
}

export const hasNamespaceOrDecorator = (state: EditorState): boolean =>
  nodesWhere(state, (name) => name === "NamespaceDeclaration" || name === "Decorator").length > 0;
