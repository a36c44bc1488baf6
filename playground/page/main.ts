// Joins the controls to the editors, the engine and the console.
import type { Example } from "../build/examples";
import { expand } from "../engine/client";
import type { Input, Result } from "../engine/messages";
import { clearConsole, outdateConsole, runInConsole } from "./console";
import { byId } from "./dom";
import { expansionEditor, offsetOf, setText, sourceEditor, underline } from "./editors";
import { tintChanges } from "./lines";
import { forgetLink, openLink, share } from "./share";
import { setUpTheme } from "./theme";

declare const EXAMPLES: [Example, ...Example[]];

const menu = byId<HTMLSelectElement>("examples");
const [spread, assign] = [byId<HTMLInputElement>("spread"), byId<HTMLInputElement>("assign")];
const source = sourceEditor(byId("source"), EXAMPLES[0].source, refresh);
const expansion = expansionEditor(byId("expansion"));
/** The last source that was no example. It stays in the menu, so that looking at an example loses nothing. */
const own = new Option("Your code");
let latest: Promise<Result | undefined> | undefined;

const currentInput = (): Input => ({
  source: source.state.doc.toString(),
  output: assign.checked ? "assign" : "spread",
});

function showResult(result: Result): void {
  const mistake = "reason" in result ? result : undefined;
  underline(source, mistake);
  byId("reason").textContent = mistake?.reason ?? "";
  byId("place").textContent = mistake?.line ? `Line ${mistake.line}:${mistake.column}` : "";
  byId("place").onclick = () => {
    source.dispatch({ selection: { anchor: (mistake && offsetOf(source.state, mistake)) ?? 0 }, scrollIntoView: true });
    source.focus();
  };
  byId("expansion").classList.toggle("stale", mistake !== undefined);
  byId("expansion").removeAttribute("aria-busy");
  byId("unchanged").hidden = "reason" in result || result.code !== null;
  if ("code" in result) setText(expansion, result.code ?? currentInput().source);
  tintChanges(source, (mistake ? source : expansion).state.doc);
  if (!mistake) tintChanges(expansion, source.state.doc);
}

function refresh(): void {
  const input = currentInput();
  const index = EXAMPLES.findIndex((example) => example.source === input.source);
  if (index < 0) menu.add(Object.assign(own, { value: input.source }));
  menu.selectedIndex = index < 0 ? own.index : index;
  forgetLink();
  outdateConsole();
  byId("expansion").setAttribute("aria-busy", "true");
  latest = expand(input);
  void latest.then((result) => result && showResult(result));
}

function show(input: Input): void {
  (input.output === "assign" ? assign : spread).checked = true;
  setText(expansion, "");
  setText(source, input.source);
  source.dispatch({ selection: { anchor: 0 }, scrollIntoView: true });
  clearConsole();
  refresh();
}

async function run(): Promise<void> {
  const result = await latest;
  if (!result) return;
  if ("reason" in result) clearConsole("Nothing ran. Mend the error first.");
  else runInConsole(result.code ?? currentInput().source);
}

setUpTheme();
menu.append(...EXAMPLES.map((example) => new Option(example.title, example.source)));
menu.addEventListener("change", () => show({ ...currentInput(), source: menu.value }));
for (const radio of [spread, assign]) radio.addEventListener("change", refresh);
byId("run").addEventListener("click", run);
byId("share").addEventListener("click", () => share(currentInput()));
if (/Mac|iP/.test(navigator.platform)) byId("shortcut").textContent = "⌘ Enter";
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (!event.repeat) void run();
});
addEventListener("hashchange", () => openLink(location.hash, show));

const { hash } = location;
refresh();
void openLink(hash, show);
