// The command `partial-call init`.
import path from "node:path";
import type { CommandLine } from "../shared/command";
import { printDiff, saveEdits, type FileEdit } from "../shared/edits";
import { UsageError, type Failures } from "../../project/failures";
import { contains, isFolder, realPath, shown } from "../../project/files/paths";
import { keepCommitted } from "../../project/files/git";
import { packageManager } from "../../project/installed";
import { formatEdits } from "../shared/format";
import { count, writeOut } from "../shared/output";
import { agrees, mayWrite } from "./consent";
import { DECLARATION, hasExactOptionalTypes, offerAutoImport } from "./extras/auto-import";
import { chooseShortForms } from "./extras/manifest";
import { outlookFor, unexpandedIn } from "./runners";
import { undo } from "./undo";
import { mentionsIn } from "./undo/mentions";
import { recordRun } from "./undo/record";
import { Workspace } from "../../project/workspace";
import { reportCheck, reportPlan } from "./report";
import { canImportUs, changedFiles, packagesIn, survey } from "../../project/setup/survey";
import { editedText } from "../../project/setup/write/apply";

export async function run({ inputs, flags }: CommandLine, failures: Failures): Promise<void> {
  const [input = ".", ...more] = inputs;
  if (more.length > 0 || !isFolder(input)) throw new UsageError("init takes one folder, or none for the current one.");
  if (flags.has("undo") && flags.has("check")) throw new UsageError("init takes --undo or --check, but not both.");
  const folder = realPath(input);
  const project = new Workspace(folder, failures);
  const packages = packagesIn(project, folder);
  if (packages.length === 0) throw new UsageError(`found no package.json for ${JSON.stringify(input)}.`);
  if (flags.has("undo")) return undo(project, packages, flags, failures);
  const { outcomes, notes } = survey(project, packages);
  if (flags.has("check")) return reportCheck(outcomes, unexpandedIn(folder, packages));

  const ready = packages.filter((owner) => canImportUs(owner.folder));
  if (ready.length === 0)
    throw new Error(
      `no config here could load the package. Install it first: ${packageManager(folder).add} partial-call`,
    );
  const { hasUse, advice } = outlookFor(folder, packages);
  const changes = [
    ...outcomes.flatMap((outcome) => outcome.changes),
    ...(hasUse ? ready : []).flatMap(
      (owner) => failures.attempt(shown(owner.folder), () => offerAutoImport(project, owner)) ?? [],
    ),
    ...chooseShortForms(project, packages.some((owner) => owner.folder === project.root) ? packages : ready),
  ];
  if (ready.some(hasExactOptionalTypes))
    notes.add(
      "Under exactOptionalPropertyTypes, tsc lets `absent` through to a required key. `npx partial-call check` catches that, so run it in CI.",
    );
  if (advice) notes.add(advice);
  if (!hasUse)
    notes.add(
      "Nothing here expands macros, so `convert` would change no file. `npx partial-call check` finds bugs with no set-up.",
    );
  const strangers = project.strangers.filter((other) => contains(folder, other)).map(shown);
  if (strangers.length > 0)
    notes.add(`These packages are outside the workspace, and were passed over: ${strangers.join(", ")}.`);
  const drafts = changedFiles(changes).map((file): FileEdit => ({
    file,
    source: project.source(file),
    text: editedText(project, file, changes),
  }));
  const edits = await formatEdits(drafts, { onlyIfFormatted: true });
  printDiff(edits);
  reportPlan(outcomes, notes, edits.length > 0);
  if (edits.length === 0) return writeOut("\nNothing to change.\n");
  if (!mayWrite(flags, "init")) return;
  if (!areCommitted(edits, flags.has("force"), failures)) return writeOut("\nNothing was written.\n");
  if (!(await agrees(flags, edits))) return;

  const mentions = mentionsIn(project.packages).map(({ file }) => file);
  if (!saveEdits(edits, failures)) return;
  const hasRun = mentions.some((file) => path.basename(file) === DECLARATION);
  recordRun(
    project.root,
    edits.map(({ file, source }) => ({ file, bytes: source?.bytes })),
    mentions,
    hasRun,
  );
  const next = hasUse ? " Next, `npx partial-call convert` rewrites your conditional spreads." : "";
  writeOut(`\nWrote ${count(edits.length, "file")}.${next}\n`);
}

/** Installing partial-call has just changed package.json, and `init` only adds to it, so that file is not refused. */
function areCommitted(edits: FileEdit[], force: boolean, failures: Failures): boolean {
  const guarded = edits.filter(({ file, source }) => source && path.basename(file) !== "package.json");
  const committed = keepCommitted(
    guarded.map(({ file }) => file),
    force,
    failures,
  );
  // The edits belong together, as a new file does with the tsconfig.json that includes it.
  return committed.length === guarded.length;
}
