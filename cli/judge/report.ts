// The parts of a summary that `convert` and `eject` share.
import type { Site } from "../../rewrite";
import type { Candidate } from "./candidates";
import { shown } from "../../project/files/paths";
import { aboutFormatting } from "../shared/format";
import { count, writeOut } from "../shared/output";
import type { Verdict } from ".";

/** A paragraph of the summary. One with an empty list is not printed. */
export type Section = string | [heading: string, lines: string[]];

export function placeOf({ source }: Candidate, { line, column }: Site): string {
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
  for (const candidate of candidates)
    for (const site of candidate.plan.sites.filter((it) => !written.has(it))) {
      const why = site.left?.why ?? refusals.get(site)?.why ?? "its file was not changed: see the error above";
      places.set(why, [...(places.get(why) ?? []), placeOf(candidate, site)]);
    }
  const lines = [...places]
    .toSorted(([, a], [, b]) => a.length - b.length)
    .flatMap(([why, all]) => [`${why[0]!.toUpperCase()}${why.slice(1)}:`, ...all.map((place) => `  ${place}`)]);
  return { total: [...places.values()].flat().length, lines };
}

/** What has vouched for the edits, and what has not. */
export function aboutChecks({ edits, judge }: Verdict): Section[] {
  const files = edits.map((edit) => edit.file);
  const unchecked = files.filter((file) => !judge.checked.has(file));
  const old =
    judge.oldErrorCount > 0 ? ` It finds ${count(judge.oldErrorCount, "error")} in the project as it was.` : "";
  const verdict = `${judge.tools.join(" and ")} found no new error.${old}`;
  return [
    ...(unchecked.length < files.length ? [verdict] : []),
    unchecked.length > 0 && unchecked.length === files.length
      ? "No compiler has checked these changes, so run your tests."
      : ["No compiler has checked the changes in:", unchecked.map(shown)],
    ["These have a syntax error, so the compiler ran without them:", [...judge.emptied].map(shown)],
    [
      "The compiler cannot emit declarations for these, so their exported types were not compared:",
      judge.undeclared.filter((file) => files.includes(file)).map(shown),
    ],
    ...aboutFormatting(edits),
  ];
}
