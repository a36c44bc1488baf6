// What TypeScript and `partial-call check` find in an editor: the underlines, and the list at its foot.
import type { EditorView } from "@codemirror/view";
import type { Failure, Remark, Verdict } from "../workers/messages";
import { button, byId, create } from "./dom";
import { lineButton, result, source, underline } from "./editors";
import { describeWith, type Reading } from "./hover";
import { compiler } from "./services";

const MAX_LISTED = 20;
const CHECKING = "Checking…";

type Row = (string | Node)[];

class Report {
  readonly element: HTMLElement;

  constructor(
    id: string,
    readonly editor: EditorView,
  ) {
    this.element = byId(id);
  }

  /** For as long as there is no verdict. */
  say(forTypeScript: Row, forCheck: Row = forTypeScript): void {
    underline(this.editor, "remarks", []);
    this.#fill(forTypeScript, forCheck);
  }

  show({ errors, missingModules, findings }: Verdict, convert?: () => void): void {
    const underlines = (remarks: Remark[], finder: string, severity: "error" | "warning") =>
      remarks.map(({ range: [from, to], message, code }) => ({
        from,
        to,
        message,
        severity,
        source: `${finder}, ${code}`,
      }));
    underline(this.editor, "remarks", [
      ...underlines(errors, "TypeScript", "error"),
      ...underlines(findings ?? [], "partial-call check", "warning"),
    ]);

    const imports = new Intl.ListFormat("en").format(missingModules);
    const canConvert = convert && findings?.some(({ code }) => code === "no-hidden-key");
    this.#fill(
      [
        ...this.#list(errors, "No errors."),
        ...(imports ? [create("p", "", `What comes from ${imports} has no types here, and is not checked.`)] : []),
      ],
      [
        ...(findings ? this.#list(findings, "Nothing found.") : ["Not checked, since its parser refuses this code."]),
        ...(canConvert ? [button("convert", "Convert it, so that TypeScript sees the key", convert)] : []),
      ],
    );
  }

  #list(remarks: Remark[], none: string): Row {
    const items = remarks.slice(0, MAX_LISTED).map(({ range: [from], message }) => {
      const line = this.editor.state.doc.lineAt(from);
      return create("p", "remark", lineButton(this.editor, line.number, from - line.from + 1), " ", message);
    });
    const more = remarks.length - items.length;
    return items.length === 0 ? [none] : [...items, more > 0 ? `${more} more are underlined.` : ""];
  }

  #fill(...rows: Row[]): void {
    this.element.querySelectorAll("dd").forEach((cell, index) => cell.replaceChildren(...(rows[index] ?? [])));
    this.element.removeAttribute("aria-busy");
  }
}

const [ofSource, ofResult] = [new Report("source-report", source), new Report("result-report", result)];
/** Each change of the sheet starts a new round, and what an earlier one finds is dropped. */
let round = 0;
/** After a failure the compiler is asked nothing until the visitor says so, or each key would download it again. */
let failure: Failure | undefined;

/** Call it when the sheet changes. The lists stay until `checkTypes` or `skipTypes` replaces them. */
export function outdateTypes(): void {
  round++;
  for (const { element } of [ofSource, ofResult]) element.setAttribute("aria-busy", "true");
}

export function clearTypes(): void {
  for (const report of [ofSource, ofResult]) report.say([CHECKING]);
}

export function skipTypes(why: string): void {
  ofSource.say([why]);
  ofResult.say([CHECKING]);
  ofResult.element.hidden = true;
}

/** `convert` shows the conversion. Without it, the conversion is on show, and is checked as well. */
export async function checkTypes(reading: Reading, convert?: () => void): Promise<void> {
  const own = round;
  const reports = convert ? [ofSource] : [ofSource, ofResult];
  ofResult.element.hidden = Boolean(convert);
  if (convert) ofResult.say([CHECKING]);
  describeWith(reading);

  function retry(): void {
    failure = undefined;
    void checkTypes(reading, convert);
  }

  if (!failure && !compiler.isLoaded) for (const report of reports) report.say([compiler.progress]);
  for (const report of reports) {
    report.element.setAttribute("aria-busy", "true");
    const answer = failure ?? (await compiler.ask("examine", { ...reading, text: report.editor.state.doc.toString() }));
    if (!answer || own !== round) return;
    if ("failure" in answer) {
      failure = answer;
      const why = create("span", "failure", `${answer.failure} No types are checked, and all else works. `);
      report.say([why, button("link", "Try again", retry)], ["Not checked, since it needs the compiler."]);
    } else report.show(answer, convert);
  }
}
