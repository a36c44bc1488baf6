// The trials as one Markdown table.
import type { Run, Runs } from "./clone.mjs";
import { type Listed, STEPS } from "./list.mjs";
import type { Trial } from "./trial.mjs";

const NOT_RUN = "not run";
const HEAD = [
  "project",
  "converted",
  "left: runner, compiler, filter, choice",
  "findings",
  "CPU s: type check, `check`, `convert`",
  "CPU s of the build: before, after",
  "compared",
  "broken once adopted",
  "broken after leaving",
  "traces",
];

const seconds = (...runs: (Run | undefined)[]): string =>
  runs.map((run) => (run ? run.seconds.toFixed(0) : NOT_RUN)).join(", ");
const listed = (names: readonly string[] | undefined): string => (names ? names.join(", ") || "none" : NOT_RUN);

/** The steps that passed before, and fail now. */
function broken(before: Runs | undefined, after: Runs | undefined): string[] | undefined {
  return before && after && STEPS.filter((step) => before[step]?.status === 0 && after[step]?.status !== 0);
}

/** A step that has no command, or that failed in the untouched project, vouches for nothing. */
function compared(before: Runs = {}): string {
  const groups = {
    "": STEPS.filter((step) => before[step]?.status === 0),
    "failed before: ": STEPS.filter((step) => before[step] && before[step].status !== 0),
    [`${NOT_RUN}: `]: STEPS.filter((step) => !before[step]),
  };
  return Object.entries(groups)
    .flatMap(([label, steps]) => (steps.length > 0 ? label + steps.join(", ") : []))
    .join("; ");
}

export function hasPassed({ before, adopted, left, traces }: Trial): boolean {
  return [broken(before, adopted), broken(before, left), traces].every((faults) => faults?.length === 0);
}

function rowOf({ repository, commit, about }: Listed, trial: Trial): string[] {
  const { before, adopted, left, sites, stopped } = trial;
  return [
    `${repository} at ${commit.slice(0, 8)}: ${about}${stopped ? `. **Stopped: ${stopped}**` : ""}`,
    String(sites?.converted ?? NOT_RUN),
    sites ? [sites.runner, sites.compiler, sites.filter, sites.choice].join(", ") : NOT_RUN,
    String(trial.findings ?? NOT_RUN),
    seconds(before?.typecheck, trial.check, trial.convert),
    seconds(before?.build, adopted?.build),
    compared(before),
    listed(broken(before, adopted)),
    listed(broken(before, left)),
    listed(trial.traces),
  ];
}

export function tableOf(trials: [Listed, Trial][]): string {
  const rows = [HEAD, HEAD.map(() => "---"), ...trials.map(([project, trial]) => rowOf(project, trial))];
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
