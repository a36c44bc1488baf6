// The command `partial-call init`.
import path from "node:path";
import { createInterface } from "node:readline";
import type { CommandLine } from "../shared/command";
import { printDiff, saveEdits, type FileEdit } from "../shared/edits";
import { UsageError, type Failures } from "../../project/failures";
import { contains, isFolder, realPath, shown } from "../../project/files/paths";
import { keepCommitted } from "../../project/files/git";
import { packageManager } from "../../project/installed";
import { writeOut } from "../shared/output";
import { adviseOnScripts } from "./extras/scripts";
import { offerAutoImport, offerSecondCheck, SECOND_CHECK } from "./extras/typescript";
import { Workspace, type Package } from "../../project/workspace";
import { reportCheck, reportPlan } from "./report";
import { canImportUs, changedFiles, packagesIn, survey } from "../../project/setup/survey";
import { editedText } from "../../project/setup/write/apply";
import type { ConfigEdit } from "../../project/setup/write/edits";

export async function run({ inputs, flags }: CommandLine, failures: Failures): Promise<void> {
  const [input = ".", ...more] = inputs;
  if (more.length > 0 || !isFolder(input)) throw new UsageError("init takes one folder, or none for the current one.");
  const folder = realPath(input);
  const project = new Workspace(folder, failures);
  const packages = packagesIn(project, folder);
  if (packages.length === 0) throw new UsageError(`found no package.json for ${JSON.stringify(input)}.`);
  const { outcomes, notes } = survey(project, packages);
  if (flags.has("check")) return reportCheck(outcomes);

  const ready = packages.filter((owner) => canImportUs(owner.folder));
  if (ready.length === 0)
    throw new Error(
      `no config here could load the package. Install it first: ${packageManager(folder).add} partial-call`,
    );
  const changes = [
    ...outcomes.flatMap((outcome) => outcome.changes),
    ...ready.flatMap((owner) => extrasFor(project, owner, notes, failures)),
  ];
  for (const note of ready.flatMap(adviseOnScripts)) notes.add(note);
  const strangers = project.strangers.filter((other) => contains(folder, other)).map(shown);
  if (strangers.length > 0)
    notes.add(`These packages are outside the workspace, and were passed over: ${strangers.join(", ")}.`);
  const edits = changedFiles(changes).map((file): FileEdit => ({
    file,
    source: project.source(file),
    text: editedText(project, file, changes),
  }));
  printDiff(edits);
  reportPlan(outcomes, notes, edits.length > 0);
  if (edits.length === 0) return writeOut("\nNothing to change.\n");
  if (flags.has("dry-run")) return writeOut("\nNothing was written.\n");
  if (!flags.has("yes") && !(process.stdin.isTTY && process.stdout.isTTY))
    return writeOut("\nNothing was written. To make these changes, run `partial-call init --yes`.\n");

  const allowed = withoutUncommitted(edits, flags.has("force"), failures);
  if (allowed.length === 0 || !(flags.has("yes") || (await confirm(`\nWrite ${countFiles(allowed)}? [y/N] `))))
    return writeOut("\nNothing was written.\n");
  if (saveEdits(allowed, failures))
    writeOut(`\nWrote ${countFiles(allowed)}. Next, \`npx partial-call convert\` rewrites your conditional spreads.\n`);
}

function extrasFor(project: Workspace, owner: Package, notes: Set<string>, failures: Failures): ConfigEdit[] {
  const extras = failures.attempt(shown(owner.folder), () => {
    const secondCheck = offerSecondCheck(project, owner);
    if (secondCheck.length > 0)
      notes.add(
        `Under exactOptionalPropertyTypes a required key accepts \`absent\`. The script "${SECOND_CHECK}" catches that, so run it in CI.`,
      );
    return [...offerAutoImport(project, owner), ...secondCheck];
  });
  return extras ?? [];
}

/** Installing partial-call has just changed package.json, and `init` only adds to it, so that file is not refused. */
function withoutUncommitted(edits: FileEdit[], force: boolean, failures: Failures): FileEdit[] {
  const guarded = edits.filter(({ file, source }) => source && path.basename(file) !== "package.json");
  const committed = keepCommitted(
    guarded.map(({ file }) => file),
    force,
    failures,
  );
  // The edits belong together, as a new file does with the tsconfig.json that includes it.
  return committed.length === guarded.length ? edits : [];
}

function countFiles({ length }: FileEdit[]): string {
  return length === 1 ? "1 file" : `${length} files`;
}

/** Ctrl+C and the end of the input count as no. */
function confirm(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  return new Promise((resolve) => {
    terminal.once("close", () => resolve(false));
    terminal.question(question, (answer) => {
      resolve(/^y(?:es)?$/i.test(answer.trim()));
      terminal.close();
    });
  });
}
