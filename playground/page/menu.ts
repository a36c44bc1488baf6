// The menu of examples and drafts.
import { byId, create } from "./dom";
import { type Draft, type Drafts, isDraft } from "./drafts";
import { EXAMPLES } from "./examples";
import type { Sheet } from "./sheet";

const menu = byId<HTMLSelectElement>("menu");
const sheets = new WeakMap<HTMLOptionElement, Sheet>();

/** Drafts of one example start alike, so the time tells them apart. */
function titleOf({ source, edited }: Draft): string {
  const time = new Date(edited).toLocaleString("en", {
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
  });
  const [line = ""] = /^(?!import\b)\S.{0,39}/m.exec(source) ?? [];
  return `Your code, ${time}: ${line}`;
}

function option(title: string, sheet: Sheet, isOpen: boolean): HTMLOptionElement {
  const element = new Option(title, undefined, isOpen, isOpen);
  sheets.set(element, sheet);
  return element;
}

export function fillMenu(open: Sheet, drafts: Drafts): void {
  const id = isDraft(open) ? open.id : undefined;
  const examples = EXAMPLES.map(({ title, sheet }) => option(title, sheet, !id && sheet.source === open.source));
  const others = drafts.all().map((draft) => option(titleOf(draft), draft, draft.id === id));
  if (!id && !examples.some(({ selected }) => selected)) others.unshift(option("Opened code", open, true));
  menu.replaceChildren(...others, Object.assign(create("optgroup", "", ...examples), { label: "Examples" }));
  byId("delete").hidden = !id;
  byId("unstored").hidden = drafts.unstored.length === 0;
}

export function onChoice(open: (sheet: Sheet) => void): void {
  menu.addEventListener("change", () => {
    const sheet = sheets.get(menu.selectedOptions[0] as HTMLOptionElement);
    if (sheet) open(sheet);
  });
}
