// The second pane: the source with its macros expanded, or with its spreads converted.
import type { Conversion, Expansion, Failure, Mistake } from "../workers/messages";
import { button, byId, create } from "./dom";
import { lineButton, result, setText, source } from "./editors";
import { changedLines, linesIn, tintLines } from "./lines";
import { clearProblem, showFailure, showMistake, showUnimported, showWrongPath } from "./problem";
import { converter, engine } from "./services";
import { readSheet, type Sheet } from "./sheet";
import { unimportedMacros, wrongMacroPath } from "./syntax";

const NO_IMPORT = "This source does not import partial-call/partialCall.macro, so it stays as it is.";
const SAME_OUTPUT =
  '"assign" writes the same code here. It changes only how a plain object literal inside a function leaves out a named key, so not JSX, arguments, spreads or top-level code.';
const NOTHING_FOUND =
  "There is nothing to convert. Paste code with a spread of one key, such as ...(page != null && { page }).";
const JUDGED = "In your project, partial-call convert keeps only what your compiler accepts.";

const [pane, notes] = [byId("result"), byId("notes")];
let newest: Sheet | undefined;

export interface Actions {
  retry(): void;
  open(sheet: Sheet): void;
  openSample(): void;
}

/**
 * The expansion of what the pane shows, for Run, or else why there is none. A `piece` has been converted, but is not a
 * whole program. There is no outcome once the sheet has changed.
 */
export type Outcome = Expansion | "mistake" | "failure" | "piece" | undefined;

function showExpansion({ text, importsMacro, ignoresOutput }: Expansion): void {
  setText(result, text);
  tintLines(source, changedLines(source.state.doc, result.state.doc));
  tintLines(result, changedLines(result.state.doc, source.state.doc));
  const note = ignoresOutput ? SAME_OUTPUT : !importsMacro && NO_IMPORT;
  notes.replaceChildren(...(note ? [create("p", "", note)] : []));
}

function showConversion({ text, before, after, left }: Conversion, actions: Actions, use?: () => void): void {
  setText(result, text);
  tintLines(source, linesIn(source.state.doc, before));
  tintLines(result, linesIn(result.state.doc, after));
  const count = create("strong", "", `Converted ${before.length} of ${before.length + left.length}. `);
  const summary =
    before.length > 0
      ? [count, JUDGED, " ", use ? button("link", "Use it as the source", use) : ""]
      : left.length > 0
        ? [count]
        : [NOTHING_FOUND, " ", button("link", "Open a sample", actions.openSample)];
  notes.replaceChildren(
    create("p", "", ...summary),
    ...left.map(({ line, why }) => create("p", "", lineButton(source, line), ` is left as it is: ${why}.`)),
  );
}

async function fill(sheet: Sheet, actions: Actions): Promise<Outcome> {
  /** Gives nothing once the sheet has changed. */
  async function wait<Answer>(service: { progress: string }, answer: Promise<Answer>): Promise<Answer | undefined> {
    byId("progress").textContent = service.progress;
    return answer.then((value) => (sheet === newest ? value : undefined));
  }
  const expand = (text: string) => wait(engine, engine.ask("expand", { source: text, output: sheet.output }));

  function stop(answer: Mistake | Failure | undefined): Outcome {
    if (!answer) return undefined;
    if ("failure" in answer) showFailure(answer, actions.retry);
    else showMistake(answer);
    return "failure" in answer ? "failure" : "mistake";
  }

  // A link's source may have other line breaks than the editor's, in which all offsets count.
  const text = source.state.doc.toString();
  const expansion = await expand(text);
  if (expansion && "isSyntaxError" in expansion && sheet.view === "converted") {
    const piece = await wait(converter, converter.ask("convertPiece", text));
    if (!isAnswer(piece)) return stop(piece && "reason" in piece ? expansion : piece);
    showConversion(piece, actions);
    return "piece";
  }
  if (!isAnswer(expansion)) return stop(expansion);

  const wrongPath = wrongMacroPath(source.state);
  const unimported = sheet.view === "expansion" ? unimportedMacros(source.state) : [];
  if (wrongPath) showWrongPath(wrongPath);
  else if (unimported.length > 0) showUnimported(unimported);
  if (wrongPath || unimported.length > 0) return "mistake";
  if (sheet.view === "expansion") {
    showExpansion(expansion);
    return expansion;
  }

  const conversion = await wait(converter, converter.ask("convertProgram", { name: expansion.name, text }));
  if (!isAnswer(conversion)) return stop(conversion);
  const runnable = await expand(conversion.text);
  if (!isAnswer(runnable)) return stop(runnable);
  // The new sheet has the settings of this one, and is not its draft.
  const converted: Sheet = { ...readSheet(sheet)!, source: conversion.text, view: "expansion" };
  showConversion(conversion, actions, () => actions.open(converted));
  return runnable;
}

const isAnswer = <Answer extends object>(reply: Answer | Mistake | Failure | undefined): reply is Answer =>
  reply !== undefined && !("reason" in reply) && !("failure" in reply);

export async function showResult(sheet: Sheet, actions: Actions): Promise<Outcome> {
  newest = sheet;
  pane.setAttribute("aria-busy", "true");
  const outcome = await fill(sheet, actions);
  if (!outcome) return undefined;
  const isShown = outcome !== "mistake" && outcome !== "failure";
  pane.removeAttribute("aria-busy");
  byId("progress").textContent = "";
  byId<HTMLButtonElement>("copy-result").disabled = !isShown;
  pane.classList.toggle("stale", !isShown);
  if (isShown) clearProblem();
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
