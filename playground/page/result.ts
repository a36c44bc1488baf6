// The second pane: the source with its macros expanded, or with its spreads converted.
import { Service } from "../workers/client";
import type { Conversion, Expansion, Failure, File, Input, Mistake } from "../workers/messages";
import { button, byId, create } from "./dom";
import { lineButton, result, setText, source } from "./editors";
import { changedLines, linesIn, tintLines } from "./lines";
import { clearProblem, showFailure, showMistake, showUnimported } from "./problem";
import { DEFAULT_SETTINGS, type Sheet } from "./sheet";
import { unimportedMacros } from "./syntax";

const NO_IMPORT = "This source does not import partial-call/partialCall.macro, so it stays as it is.";
const SAME_OUTPUT =
  '"assign" writes the same code here. It changes only how a plain object literal inside a function leaves out a named key, so not JSX, arguments, spreads or top-level code.';
const NOTHING_FOUND =
  "There is nothing to convert. Paste code with a spread of one key, such as ...(page != null && { page }).";
const UNCHECKED =
  "No compiler has checked this. In your project, partial-call convert takes back each change that yours refuses.";

export const engine = new Service<Input, Expansion | Mistake>("engine.js", "engine");
const converter = new Service<File, Conversion | Mistake>("convert.js", "converter");
const [pane, notes] = [byId("result"), byId("notes")];
let newest: Sheet | undefined;

export interface Actions {
  retry(): void;
  open(sheet: Sheet): void;
}

/** What Run is to do: run this code, or say why it cannot. There is none once the sheet has changed. */
export type Outcome = Expansion | "mistake" | "failure" | undefined;

function showExpansion({ text, importsMacro, ignoresOutput }: Expansion): void {
  setText(result, text);
  tintLines(source, changedLines(source.state.doc, result.state.doc));
  tintLines(result, changedLines(result.state.doc, source.state.doc));
  const note = ignoresOutput ? SAME_OUTPUT : !importsMacro && NO_IMPORT;
  notes.replaceChildren(...(note ? [create("p", "", note)] : []));
}

function showConversion({ text, before, after, left }: Conversion, expand: () => void): void {
  setText(result, text);
  tintLines(source, linesIn(source.state.doc, before));
  tintLines(result, linesIn(result.state.doc, after));
  const count = create("strong", "", `Converted ${before.length} of ${before.length + left.length}. `);
  const summary =
    before.length > 0
      ? [count, UNCHECKED, " ", button("link", "Use it as the source", expand)]
      : [left.length > 0 ? count : NOTHING_FOUND];
  notes.replaceChildren(
    create("p", "", ...summary),
    ...left.map(({ line, why }) => create("p", "", lineButton(line), ` is left as it is: ${why}.`)),
  );
}

async function fill(sheet: Sheet, actions: Actions): Promise<Outcome> {
  async function ask<Question, Answer extends object>(
    service: Service<Question, Answer | Mistake>,
    question: Question,
  ): Promise<Answer | Exclude<Outcome, Expansion>> {
    byId("progress").textContent = service.progress;
    const answer: Answer | Mistake | Failure | undefined = await service.ask(question);
    if (!answer || sheet !== newest) return undefined;
    if ("failure" in answer) showFailure(answer, actions.retry);
    else if ("reason" in answer) showMistake(answer);
    else return answer;
    return "failure" in answer ? "failure" : "mistake";
  }

  const expansion = await ask(engine, { source: sheet.source, output: sheet.output });
  if (typeof expansion !== "object") return expansion;
  if (sheet.view === "converted") {
    const conversion = await ask(converter, { name: expansion.name, text: sheet.source });
    if (typeof conversion !== "object") return conversion;
    showConversion(conversion, () =>
      actions.open({ ...DEFAULT_SETTINGS, source: conversion.text, output: sheet.output }),
    );
    return expansion;
  }
  const unimported = unimportedMacros(source.state);
  if (unimported.length > 0) showUnimported(unimported);
  else showExpansion(expansion);
  return unimported.length > 0 ? "mistake" : expansion;
}

export async function showResult(sheet: Sheet, actions: Actions): Promise<Outcome> {
  newest = sheet;
  pane.setAttribute("aria-busy", "true");
  const outcome = await fill(sheet, actions);
  if (!outcome) return undefined;
  pane.removeAttribute("aria-busy");
  byId("progress").textContent = "";
  pane.classList.toggle("stale", typeof outcome !== "object");
  if (typeof outcome === "object") clearProblem();
  else {
    tintLines(source, []);
    notes.replaceChildren();
  }
  return outcome;
}

export function clearResult(): void {
  setText(result, "");
  notes.replaceChildren();
  clearProblem();
}
