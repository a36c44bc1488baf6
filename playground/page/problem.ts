// The bar above the console that says what is wrong, and the underline that goes with it.
import type { Failure, Mistake, Range } from "../workers/messages";
import { button, byId, create } from "./dom";
import { lineButton, offsetOf, source, underline, wordAt } from "./editors";
import { importOf, MACRO_PATH } from "./macros";
import type { Word } from "./syntax";

function show(reason: string, ranges: Range[], ...buttons: HTMLElement[]): void {
  underline(
    source,
    "problem",
    ranges.map(([from, to]) => ({ from, to, severity: "error", message: reason })),
  );
  byId("problem").replaceChildren(...(reason ? [create("span", "reason", reason), ...buttons] : []));
  // On a phone the bar may have covered the line that is being typed.
  if (reason && source.hasFocus) source.dispatch({ scrollIntoView: true });
}

const rangeOf = ({ from, text }: Word): Range => [from, from + text.length];

export const clearProblem = (): void => show("", []);

export function showMistake({ reason, line, column }: Mistake): void {
  if (line === undefined) show(reason, []);
  else show(reason, [wordAt(offsetOf(source, line, column))], lineButton(source, line, column));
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
    uses.map(rangeOf),
    button("link", "Add the import", addImport),
  );
}

export function showWrongPath(path: Word): void {
  const [from, to] = rangeOf(path);
  const mend = (): void => {
    source.dispatch({ changes: { from: from + 1, to: to - 1, insert: MACRO_PATH } });
    source.focus();
  };
  show(
    `The macros are not in ${path.text}. Import them from "${MACRO_PATH}".`,
    [[from, to]],
    button("link", "Mend the path", mend),
  );
}
