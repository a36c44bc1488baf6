// `partial-call eject`: takes the macros out for good, and writes what a person would have written.
import { planEject } from "../../rewrite";
import { mayImportMacro, seemsToImportMacro } from "../../transform/mentions";
import { judge, type Verdict } from "../judge";
import { isRewritable, listInputs, readCandidates } from "../judge/candidates";
import { aboutChecks, printSummary, sitesLeft, type Section } from "../judge/report";
import type { CommandLine } from "../shared/command";
import { readScript, skim } from "../../project/files/decode";
import { printDiff, saveEdits } from "../shared/edits";
import type { Failures } from "../../project/failures";
import { shown } from "../../project/files/paths";
import { checkOutDir } from "../shared/out-dir";
import { count, progress } from "../shared/output";
import { writeCopy } from "./copy";
import { adviceOnLeaving } from "./remaining";
import { stylesOf } from "./style";

const PAGE_FILE = /\.(?:astro|mdx|html)$/;

export async function run({ inputs, flags, values }: CommandLine, failures: Failures): Promise<void> {
  const isDryRun = flags.has("dry-run");
  const outDir = values["out-dir"];
  const paths = inputs.length > 0 ? inputs : ["."];
  const files = listInputs(paths, failures);
  if (outDir !== undefined) checkOutDir(outDir, paths);
  progress(`Reading ${count(files.length, "file")}`);
  const withMacros = files.filter((file) => failures.attempt(shown(file), () => mayHoldMacros(file)));
  const checks = !flags.has("no-check");
  const styles = await stylesOf(withMacros, checks);
  const candidates = readCandidates(withMacros, (parsed) => planEject(parsed, styles.get(parsed.name)), failures);

  const force = isDryRun || outDir !== undefined || flags.has("force");
  const verdict = await judge(candidates, { command: "eject", checks, force }, failures);
  if (isDryRun) printDiff(verdict.edits);
  else if (outDir !== undefined) writeCopy(paths, files, verdict.edits, outDir, failures);
  else if (!saveEdits(verdict.edits, failures)) return;

  const { written, edits, changedTypes } = verdict;
  const left = sitesLeft(candidates, verdict);
  if (left.total > 0) process.exitCode = 1;
  const total = written.size + left.total;
  const verb = isDryRun ? "Would eject" : "Ejected";
  const copy = outDir === undefined || isDryRun ? "" : ` The copy is in ${outDir}.`;
  const sections: Section[] = [
    (total > 0
      ? `${verb} ${written.size} of ${count(total, "site")}, in ${count(edits.length, "file")}.`
      : `Found no macro to eject.${outDir === undefined ? " `npx partial-call init --undo` takes the set-up out." : ""}`) +
      copy,
    ...aboutChecks(verdict),
    [
      "These exported types change, so compile the code that uses them:",
      [...new Set(changedTypes.map(({ subject }) => subject!))],
    ],
    [`${count(left.total, "site")} must be rewritten by hand:`, left.lines],
    ["Next:", outDir === undefined && edits.length > 0 ? nextSteps(verdict, isDryRun) : []],
  ];
  printSummary(sections, isDryRun);
}

/** Throws for a file with macros that only a bundler can expand. */
function mayHoldMacros(file: string): boolean {
  if (isRewritable(file)) return mayImportMacro(skim(readScript(file)));
  if (PAGE_FILE.test(file) && seemsToImportMacro(skim(readScript(file))))
    throw new Error(
      "eject cannot rewrite this kind of file. Move the code with the macros into a script, and eject that.",
    );
  return false;
}

function nextSteps({ edits }: Verdict, isDryRun: boolean): string[] {
  const first = isDryRun ? "Run this again without --dry-run." : "Read `git diff`, and run your tests.";
  return [first, ...adviceOnLeaving(edits)];
}
