// What `init` says about each config.
import path from "node:path";
import { isTaken, shown } from "../../project/files/paths";
import { writeOut } from "../shared/output";
import { changedFiles, isSetUp, OPT_OUT, type ConfigPlan } from "../../project/setup/survey";
import type { Unexpanded } from "./runners";

export function reportPlan(outcomes: ConfigPlan[], notes: ReadonlySet<string>, followsDiff: boolean): void {
  const byHand = outcomes.flatMap(({ tool, file, reason, isTooOld }) =>
    reason === undefined
      ? []
      : isTooOld
        ? `${shown(file)} was left alone, because ${reason}. Update it, and run \`init\` again.`
        : `${shown(file)} was left alone, because ${reason}. It needs:\n${tool.lines.replace(/^(?=.)/gm, "    ")}`,
  );
  const summary = outcomes.length > 0 ? table(outcomes, "gets the entry") : NONE_FOUND;
  writeOut(`${followsDiff ? "\n" : ""}${[summary, ...byHand, ...notes].join("\n\n")}\n`);
}

export function reportCheck(outcomes: ConfigPlan[], unexpanded: Unexpanded[]): void {
  const summary = outcomes.length > 0 ? table(outcomes, "lacks the entry") : NONE_FOUND;
  const failed = outcomes.filter((outcome) => !isSetUp(outcome));
  const start = failed.some(({ isTooOld }) => isTooOld) ? "Update what is too old, and run" : "Run";
  const mend = `${start} \`npx partial-call init\`. If a config needs no entry, put the comment "${OPT_OUT}" in it.`;
  writeOut(
    `${[summary, ...(failed.length > 0 ? [mend] : []), ...unexpanded.map(({ paragraph }) => paragraph)].join("\n\n")}\n`,
  );
  if (failed.length > 0 || unexpanded.some(({ isCertain }) => isCertain)) process.exitCode = 1;
}

const NONE_FOUND = "Found no config of a tool that `init` knows. docs/setup.md in the package has the other entries.";

function table(outcomes: ConfigPlan[], whenChanged: string): string {
  const rows = outcomes.map(({ tool, file, changes, reason, isTooOld }) => {
    const changed = changedFiles(changes);
    const others = changed.filter((other) => other !== file).map(shown);
    const where = others.length > 0 && !changed.includes(file) ? ` in ${others.join(" and ")}` : "";
    const state = isTooOld
      ? `is too old: ${reason}`
      : reason !== undefined
        ? "needs the entry by hand"
        : changed.length > 0
          ? whenChanged + where
          : "is set up";
    // Jest may need no config of its own, since the Babel config serves it.
    const name = changed.includes(file) || isTaken(file) ? shown(file) : `${shown(path.dirname(file))} (no config)`;
    return [tool.name, name, state] as const;
  });
  const width = (column: 0 | 1): number => Math.max(...rows.map((row) => row[column].length));
  const [tools, files] = [width(0), width(1)];
  return rows.map(([tool, file, state]) => `${tool.padEnd(tools)}  ${file.padEnd(files)}  ${state}`).join("\n");
}
