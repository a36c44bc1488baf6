// Joins the controls to the open sheet, the result, the types and the console.
import { clearConsole, outdateConsole, runInConsole } from "./console";
import { setUpCopy } from "./copy";
import { byId } from "./dom";
import { isDraft } from "./drafts";
import { isStacked, result, selectAll, source, sourceState } from "./editors";
import { EXAMPLES } from "./examples";
import { setUpInstall } from "./install";
import { Journey } from "./journey";
import { revealTint } from "./lines";
import { fillMenu, onChoice } from "./menu";
import { clearResult, type Outcome, showResult } from "./result";
import { engine } from "./services";
import { clearNotice, linkedSheet, say, share } from "./share";
import type { Sheet } from "./sheet";
import { setUpTheme } from "./theme";
import { checkTypes, clearTypes, outdateTypes, skipTypes } from "./types";

const NOT_RUN = {
  mistake: "Nothing ran. Mend the error first.",
  failure: "Nothing ran.",
  piece: "Nothing ran. This is only a piece of a program.",
};
const NOT_CHECKED = {
  mistake: "Not checked. Mend the error first.",
  failure: "Not checked.",
  piece: "Not checked. This is only a piece of a program.",
};

const journey = new Journey(window, { welcome: EXAMPLES[0].sheet, linkedSheet, clearNotice, show });
const exact = byId<HTMLInputElement>("exact");
let outcome: Promise<Outcome> | undefined;

async function refresh(): Promise<void> {
  const { sheet } = journey;
  const { view, exactOptionalPropertyTypes } = sheet;
  for (const id of [sheet.output, view]) byId<HTMLInputElement>(id).checked = true;
  exact.checked = exactOptionalPropertyTypes;
  byId("outputs").hidden = view !== "expansion";
  byId("copy-result").hidden = view !== "converted";
  fillMenu(sheet, journey.drafts);
  outdateConsole();
  outdateTypes();
  outcome = showResult(sheet, { retry, openSample, open: (other) => journey.open(other) });

  // The compiler is first asked for here, so that it does not hold up the first result.
  const shown = await outcome;
  if (typeof shown === "string") skipTypes(NOT_CHECKED[shown]);
  else if (shown)
    void checkTypes({ name: shown.name, exactOptionalPropertyTypes }, view === "expansion" ? convert : undefined);
}

function retry(): void {
  clearResult();
  clearTypes();
  void refresh();
}

function change(changes: Partial<Sheet>): Promise<void> {
  journey.change(changes);
  return refresh();
}

function show(sheet: Sheet): void {
  source.setState(sourceState(sheet.source, (text) => change({ source: text })));
  source.scrollDOM.scrollTop = 0;
  clearConsole();
  retry();
}

async function run(): Promise<void> {
  clearConsole(engine.progress);
  const runnable = await outcome;
  if (typeof runnable === "string") clearConsole(NOT_RUN[runnable]);
  else if (runnable) await runInConsole(runnable, journey.sheet.view === "converted" ? result : source);
}

async function convert(): Promise<void> {
  const radio = byId("converted");
  radio.focus({ preventScroll: true });
  await change({ view: "converted" });
  if (isStacked()) radio.closest("section")?.scrollIntoView();
  else revealTint(source);
  revealTint(result);
}

/** An example is also selected, so that a paste replaces it. On a phone that would bring up the keyboard. */
function convertOwnCode(): void {
  void convert();
  const isExample = !isDraft(journey.sheet) && EXAMPLES.some(({ sheet }) => sheet.source === journey.sheet.source);
  if (isExample && !isStacked()) selectAll(source);
}

/** An example keeps the visitor's settings, but has its own view. */
function openChoice(sheet: Sheet): void {
  const { output, exactOptionalPropertyTypes } = journey.sheet;
  journey.open(isDraft(sheet) ? sheet : { ...sheet, output, exactOptionalPropertyTypes });
}

function openSample(): void {
  openChoice((EXAMPLES.find(({ sheet }) => sheet.view === "converted") ?? EXAMPLES[0]).sheet);
}

function deleteOpenDraft(): void {
  journey.deleteOpenDraft();
  say("That code is deleted. The browser's Back button restores it.");
  byId("menu").focus();
}

setUpTheme();
setUpInstall();
setUpCopy(
  byId("copy-result"),
  () => result.state.doc.toString(),
  () => selectAll(result),
);
onChoice(openChoice);
for (const output of ["spread", "assign"] as const) byId(output).addEventListener("change", () => change({ output }));
for (const view of ["expansion", "converted"] as const) byId(view).addEventListener("change", () => change({ view }));
exact.addEventListener("change", () => change({ exactOptionalPropertyTypes: exact.checked }));
byId("run").addEventListener("click", run);
byId("convert").addEventListener("click", convertOwnCode);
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
