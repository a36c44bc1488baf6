// The files that import the macros, and whether all that runs them expands those. This is a question about the whole
// project, so it is no lint rule, and the setting `expanded` answers it where a comment would silence a rule.
import type { Subject } from "../../checks/check";
import { type Hindrance, runnersByFile, shownChain } from "../../project/runners";
import { OVERRULE } from "../../project/runners/runner";
import { shown } from "../../project/files/paths";
import { listed } from "./account";
import type { Gap, PlacedFinding } from "./report";

/** Where a file imports the macros. */
type Place = Pick<PlacedFinding, "file" | "text" | "range">;

function findingOf(place: Place, { runner, chain }: Hindrance): PlacedFinding {
  const way = chain.length > 1 ? ` It gets there by ${shownChain(chain)}.` : "";
  return {
    ...place,
    rule: "unexpanded-macro",
    problem: `This file is loaded by ${runner.name}, and that does not expand macros, so the import throws or the build fails.${way}`,
    mend: `${runner.step} To take the macros out instead, run \`npx partial-call eject ${shown(place.file)}\`.`,
  };
}

export class MacroFiles {
  private readonly places: Place[] = [];

  get size(): number {
    return this.places.length;
  }

  /** Notes the file if it imports the macros. */
  add({ file: { name, source }, macros: { declarations } }: Subject): void {
    const [first] = declarations;
    if (first) this.places.push({ file: name, text: source.text, range: first.range });
  }

  /** A file that no runner is seen to load may be fine, so it is a gap and no finding. */
  unexpanded(): { findings: PlacedFinding[]; gaps: Gap[] } {
    const runnersOf = runnersByFile();
    const findings: PlacedFinding[] = [];
    const unknown: string[] = [];
    for (const place of this.places) {
      const runners = runnersOf(place.file);
      const hindrances = runners.hindrancesOf(place.file);
      const seen = hindrances.find(({ chain }) => chain.length > 0);
      if (seen) findings.push(findingOf(place, seen));
      else if (hindrances.length > 0 || runners.isUnexplained(place.file)) unknown.push(shown(place.file));
    }
    const text = `Whether the macros in ${listed(unknown)} get expanded, because nothing is seen to run that code. If its runner is set up, ${OVERRULE}.`;
    return { findings, gaps: unknown.length > 0 ? [{ text, isFailure: false }] : [] };
  }
}
