// What `convert` says at the end: likely bugs, the counts, each site that was left, and what to do next.
import path from "node:path";
import type { ToolStatus } from "../init/status";
import type { Candidate } from "../judge/candidates";
import type { Verdict } from "../judge";
import { aboutChecks, placeOf, sitesLeft, type Section } from "../judge/report";
import type { FileEdit } from "../shared/edits";
import { contains, shown } from "../../project/files/paths";
import { count } from "../shared/output";
import { packageOf } from "../../project/files/list";

interface Circumstances {
  isDryRun: boolean;
  tools: ToolStatus[];
  notInstalled: string | undefined;
}

export function summaryOf(candidates: Candidate[], verdict: Verdict, circumstances: Circumstances): Section[] {
  const { written, edits } = verdict;
  const left = sitesLeft(candidates, verdict);
  if (written.size + left.total === 0)
    return ["Converted nothing: no file that was read has a conditional spread or an `if` ladder."];
  const verb = circumstances.isDryRun ? "Would convert" : "Converted";
  return [
    ["Likely bugs:", likelyBugs(candidates, verdict)],
    `${verb} ${written.size} of ${count(written.size + left.total, "site")}, in ${count(edits.length, "file")}.`,
    ...aboutChecks(verdict),
    [`Left ${count(left.total, "site")}:`, left.lines],
    ["Next:", edits.length > 0 ? nextSteps(edits, circumstances) : []],
  ];
}

/** The surest first: an undeclared key, then a dropped `0`, then a dropped `false`, which is often meant. */
function likelyBugs(candidates: Candidate[], { evidence: { bugs } }: Verdict): string[] {
  const sites = candidates.flatMap((candidate) => candidate.plan.sites.map((site) => ({ candidate, site })));
  const undeclared = sites.flatMap(({ candidate, site }) =>
    (bugs?.hiddenKeys.get(site) ?? []).map(({ range, suggestion, mend }) => {
      const key = candidate.source.text.slice(...range);
      return `${placeOf(candidate, site)}  The target does not declare the key ${key}.${suggestion ? ` ${mend}` : ""}`;
    }),
  );
  const dropping = (value: string): string[] =>
    sites.flatMap(({ candidate, site }) =>
      site.notes
        .filter((note) => bugs?.droppedValues.get(note) === value)
        .map(
          ({ key }) =>
            `${placeOf(candidate, site)}  ${key} is left out when it is ${value}, not only when it is missing.`,
        ),
    );
  return [...undeclared, ...dropping("0"), ...dropping("false")];
}

function setUpSteps(edits: FileEdit[], tools: ToolStatus[]): string[] {
  if (tools.length === 0)
    return ["Run `npx partial-call init`. The macros need a build step, and no tool here is set up for one."];
  const lacking = tools.filter((tool) => !tool.hasEntry);
  const own = lacking.filter((tool) => edits.some(({ file }) => contains(packageOf(path.dirname(tool.file)), file)));
  const others = lacking.length - own.length;
  return [
    ...(own.length > 0
      ? ["Run `npx partial-call init`. These lack the entry of partial-call, and a build without it fails:"]
      : []),
    ...own.map(({ tool, file }) => `  ${shown(file)} (${tool})`),
    ...(others > 0
      ? [
          `In other packages, \`npx partial-call init --check\` names ${count(others, "config")} without the entry. One needs it if it builds the converted sources.`,
        ]
      : []),
  ];
}

function nextSteps(edits: FileEdit[], { isDryRun, tools, notInstalled }: Circumstances): string[] {
  return [
    ...(notInstalled ? [notInstalled] : []),
    ...setUpSteps(edits, tools),
    isDryRun
      ? "Run this again without --dry-run. Lines above are those of the files as they are."
      : "Read `git diff`, and run your tests. `npx partial-call eject` takes the macros out again.",
  ];
}
