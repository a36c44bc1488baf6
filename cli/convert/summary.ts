// What `convert` says at the end: likely bugs, the counts, each site that was left, and what to do next.
import type { Candidate } from "../judge/candidates";
import type { Verdict } from "../judge";
import { aboutChecks, shownPlace, sitesLeft, type Section } from "../judge/report";
import type { FileEdit } from "../shared/edits";
import { count } from "../shared/output";
import { sitesHeld, warningsFor, type RunnersVerdict } from "./runners";

interface Circumstances {
  isDryRun: boolean;
  runners: RunnersVerdict;
  notInstalled: string | undefined;
}

export function summaryOf(candidates: Candidate[], verdict: Verdict, circumstances: Circumstances): Section[] {
  const { written, edits } = verdict;
  const held = circumstances.runners.held.flatMap(({ sites }) => sites);
  const left = sitesLeft(candidates, verdict);
  const total = written.size + left.total + held.length;
  if (total === 0) return ["Converted nothing: no file that was read has a conditional spread or an `if` ladder."];
  const verb = circumstances.isDryRun ? "Would convert" : "Converted";
  return [
    ["Likely bugs:", likelyBugs(candidates, verdict)],
    `${verb} ${written.size} of ${count(total, "site")}, in ${count(edits.length, "file")}.`,
    ...aboutChecks(verdict),
    [`Left ${count(left.total, "site")}:`, left.lines],
    sitesHeld(circumstances.runners),
    ["Next:", edits.length > 0 ? nextSteps(edits, circumstances) : []],
  ];
}

/** The surest first: an undeclared key, then a dropped `0`, then a dropped `false`, which is often meant. */
function likelyBugs(candidates: Candidate[], { evidence: { bugs } }: Verdict): string[] {
  const sites = candidates.flatMap((candidate) => candidate.plan.sites.map((site) => ({ candidate, site })));
  const undeclared = sites.flatMap(({ candidate, site }) =>
    (bugs?.hiddenKeys.get(site) ?? []).map(({ range, suggestion, mend }) => {
      const key = candidate.source.text.slice(...range);
      return `${shownPlace(candidate, site)}  The target does not declare the key ${key}.${suggestion ? ` ${mend}` : ""}`;
    }),
  );
  const dropping = (value: string): string[] =>
    sites.flatMap(({ candidate, site }) =>
      site.notes
        .filter((note) => bugs?.droppedValues.get(note) === value)
        .map(
          ({ key }) =>
            `${shownPlace(candidate, site)}  ${key} is left out when it is ${value}, not only when it is missing.`,
        ),
    );
  return [...undeclared, ...dropping("0"), ...dropping("false")];
}

function nextSteps(edits: FileEdit[], { isDryRun, runners, notInstalled }: Circumstances): string[] {
  return [
    ...(notInstalled ? [notInstalled] : []),
    ...warningsFor(
      edits.map(({ file }) => file),
      runners,
    ),
    isDryRun
      ? "Run this again without --dry-run. Lines above are those of the files as they are."
      : "Read `git diff`, and run your tests. `npx partial-call eject` takes the macros out again.",
  ];
}
