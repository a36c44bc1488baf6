// The bar above the console that says what is wrong, and the underline that goes with it.
import type { Failure, Mistake } from "../workers/messages";
import { button, byId, create } from "./dom";
import { lineButton, offsetOf, source, underline } from "./editors";
import { importOf } from "./macros";
import type { Word } from "./syntax";

function show(reason: string, offsets: number[], ...buttons: HTMLElement[]): void {
  underline(offsets, reason);
  byId("problem").replaceChildren(...(reason ? [create("span", "reason", reason), ...buttons] : []));
  // On a phone the bar may have covered the line that is being typed.
  if (reason && source.hasFocus) source.dispatch({ scrollIntoView: true });
}

export const clearProblem = (): void => show("", []);

export function showMistake({ reason, line, column }: Mistake): void {
  if (line === undefined) show(reason, []);
  else show(reason, [offsetOf(line, column)], lineButton(line, column));
}

export function showFailure({ failure }: Failure, retry: () => void): void {
  show(failure, [], button("link", "Try again", retry));
}

export function showUnimported(uses: Word[]): void {
  const names = [...new Set(uses.map(({ text }) => text))];
  const subject = `${new Intl.ListFormat("en").format(names)} ${names.length > 1 ? "are" : "is"}`;
  const addImport = (): void => {
    source.dispatch({ changes: { from: 0, insert: `${importOf(names)}\n` } });
    source.focus();
  };
  show(
    `${subject} not imported. The build expands a macro only where it is imported.`,
    uses.map(({ from }) => from),
    button("link", "Add the import", addImport),
  );
}
