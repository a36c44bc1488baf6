// The parts of a summary that `convert` and `eject` share.
import type { Site } from "../../rewrite";
import type { Candidate } from "./candidates";
import { shown } from "../../project/files/paths";
import { aboutFormatting } from "../shared/format";
import { count, writeOut } from "../shared/output";
import type { Verdict } from ".";
import { describeError, shortened } from "./problems";

const OLD_ERRORS_SHOWN = 5;
/** The reasons that come from the setting `forms`. Such sites need nobody's attention, so they are only counted. */
const LEFT_BY_CHOICE: (string | undefined)[] = ["ternary", "asserts", "apart"];

/** The code of the reason for a site whose file some runner would not expand. `convert` groups those by runner. */
export const UNEXPANDED = "unexpanded";

/** A paragraph of the summary. One with an empty list is not printed. */
export type Section = string | [heading: string, lines: string[]];

export function shownPlace({ source }: Candidate, { line, column }: Site): string {
  return `${shown(source.file)}:${line}:${column}`;
}

/** Under `--dry-run` standard output is the diff alone, so that it can be saved or applied. */
export function printSummary(sections: Section[], isDryRun: boolean): void {
  const paragraphs = sections.flatMap((section) => {
    if (typeof section === "string") return section;
    return section[1].length > 0 ? [section[0], ...section[1]].join("\n  ") : [];
  });
  const text = `${paragraphs.join("\n\n")}\n`;
  if (isDryRun) process.stderr.write(`\n${text}`);
  else writeOut(process.stdout.isTTY ? `\n${text}` : text);
}

/** Each site that stays, under its reason. The rarest reasons come first, since they are the likeliest to need a person. */
export function sitesLeft(candidates: Candidate[], { written, refusals }: Verdict): { total: number; lines: string[] } {
  const places = new Map<string, string[]>();
  const byChoice = new Set<string>();
  for (const candidate of candidates)
    for (const site of candidate.plan.sites.filter((it) => !written.has(it) && it.left?.code !== UNEXPANDED)) {
      const why = site.left?.why ?? refusals.get(site)?.why ?? "its file was not changed: see the error above";
      if (LEFT_BY_CHOICE.includes(site.left?.code)) byChoice.add(why);
      places.set(why, [...(places.get(why) ?? []), shownPlace(candidate, site)]);
    }
  const lines = [...places]
    .toSorted(([, a], [, b]) => a.length - b.length)
    .flatMap(([why, all]) => {
      const heading = `${why[0]!.toUpperCase()}${why.slice(1)}:`;
      return byChoice.has(why) ? `${heading} ${count(all.length, "site")}` : [heading, ...all.map((it) => `  ${it}`)];
    });
  return { total: [...places.values()].flat().length, lines };
}

/** What has vouched for the edits, and what has not. */
export function aboutChecks({ edits, evidence }: Verdict): Section[] {
  const files = edits.map((edit) => edit.file);
  const unchecked = files.filter((file) => !evidence.checked.has(file));
  const old = [
    ...new Map(evidence.oldErrors.map((it) => [[it.file, it.line, it.column, it.code].join(), it])).values(),
  ];
  const verdict = `${[...evidence.tools].join(" and ")} found no new error.`;
  const listed = [
    ...old.slice(0, OLD_ERRORS_SHOWN).map((error) => shortened(describeError(error))),
    ...(old.length > OLD_ERRORS_SHOWN ? [`and ${old.length - OLD_ERRORS_SHOWN} more`] : []),
  ];
  const withOld: Section = [`${verdict} The project already had ${count(old.length, "error")}:`, listed];
  return [
    ...(unchecked.length < files.length ? [old.length > 0 ? withOld : verdict] : []),
    unchecked.length > 0 && unchecked.length === files.length
      ? "No compiler has checked these changes, so run your tests."
      : ["No compiler has checked the changes in:", unchecked.map(shown)],
    ["These have a syntax error, so their types were not checked:", [...evidence.unparsed].map(shown)],
    [
      "The compiler cannot emit declarations for these, so their exported types were not compared:",
      [...evidence.undeclared].filter((file) => files.includes(file)).map(shown),
    ],
    ...aboutFormatting(edits),
  ];
}
