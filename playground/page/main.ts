// Joins the controls to the open sheet, the result and the console.
import { clearConsole, outdateConsole, runInConsole } from "./console";
import { byId } from "./dom";
import { isDraft } from "./drafts";
import { source, sourceState } from "./editors";
import { EXAMPLES } from "./examples";
import { setUpInstall } from "./install";
import { Journey } from "./journey";
import { fillMenu, onChoice } from "./menu";
import { clearResult, engine, type Outcome, showResult } from "./result";
import { clearNotice, linkedSheet, say, share } from "./share";
import type { Sheet } from "./sheet";
import { setUpTheme } from "./theme";

const journey = new Journey(window, { welcome: EXAMPLES[0].sheet, linkedSheet, clearNotice, show });
let outcome: Promise<Outcome> | undefined;

function refresh(): void {
  fillMenu(journey.sheet, journey.drafts);
  byId("outputs").hidden = journey.sheet.view !== "expansion";
  outdateConsole();
  outcome = showResult(journey.sheet, { retry, open: (sheet) => journey.open(sheet) });
}

function retry(): void {
  clearResult();
  refresh();
}

function change(changes: Partial<Sheet>): void {
  journey.change(changes);
  refresh();
}

function show(sheet: Sheet): void {
  for (const id of [sheet.output, sheet.view]) byId<HTMLInputElement>(id).checked = true;
  source.setState(sourceState(sheet.source, (text) => change({ source: text })));
  source.scrollDOM.scrollTop = 0;
  clearConsole();
  retry();
}

async function run(): Promise<void> {
  clearConsole(engine.progress);
  const runnable = await outcome;
  if (runnable === "mistake") clearConsole("Nothing ran. Mend the error first.");
  else if (runnable === "failure") clearConsole("Nothing ran.");
  else if (runnable) await runInConsole(runnable);
}

function openConverter(): void {
  journey.open((EXAMPLES.find(({ sheet }) => sheet.view === "converted") ?? EXAMPLES[0]).sheet);
  // Selected, so that a paste replaces it.
  source.dispatch({ selection: { anchor: source.state.doc.length, head: 0 } });
  source.focus();
}

function deleteOpenDraft(): void {
  journey.deleteOpenDraft();
  say("That code is deleted. The browser's Back button restores it.");
  byId("menu").focus();
}

setUpTheme();
setUpInstall();
onChoice((sheet) => journey.open(isDraft(sheet) ? sheet : { ...sheet, output: journey.sheet.output }));
for (const output of ["spread", "assign"] as const) byId(output).addEventListener("change", () => change({ output }));
for (const view of ["expansion", "converted"] as const) byId(view).addEventListener("change", () => change({ view }));
byId("run").addEventListener("click", run);
byId("convert").addEventListener("click", openConverter);
byId("delete").addEventListener("click", deleteOpenDraft);
byId("share").addEventListener("click", () => share(journey.sheet));
if (/Mac|iP/.test(navigator.platform)) byId("shortcut").textContent = "⌘ Enter";
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (!event.repeat) void run();
});
void journey.start();
// After the journey's own listener, which may restore a draft.
addEventListener("storage", () => fillMenu(journey.sheet, journey.drafts));
