// `partial-call init --undo`: takes out all that `init` put in.
import fs from "node:fs";
import path from "node:path";
import type { Failures } from "../../../project/failures";
import { contains, shown } from "../../../project/files/paths";
import { readTextFile } from "../../../project/files/text-file";
import { packageManager } from "../../../project/installed";
import { Unsafe } from "../../../project/setup/read/parsed";
import { filesWithEntries, isBlank, withoutEntries } from "../../../project/setup/undo";
import type { Package, Workspace } from "../../../project/workspace";
import { printDiff, saveEdits, type FileEdit } from "../../shared/edits";
import { formatEdits } from "../../shared/format";
import { count, writeOut } from "../../shared/output";
import { agrees, mayWrite } from "../consent";
import { DECLARATION, takeIncludeOut, withoutReference } from "../extras/auto-import";
import { takeFormsOut, takeSecondCheckOut } from "../extras/manifest";
import { textBeforeInit } from "./history";
import { mentionsIn, namesUs } from "./mentions";
import { hashOf, readRecord, writeRecord, type FileRecord, type InitRecord } from "./record";

const EXTRAS = [takeIncludeOut, takeFormsOut, takeSecondCheckOut];
const HOLDS_EXTRAS = /^(?:package|[jt]sconfig(?:\..+)?)\.json$/;
const LISTED = 10;

/** An edit that gives a file its recorded bytes again. No formatter may touch it. */
type Reversal = FileEdit & { isExact?: boolean };

export async function undo(
  project: Workspace,
  packages: Package[],
  flags: ReadonlySet<string>,
  failures: Failures,
): Promise<void> {
  const record: InitRecord = readRecord(project.root) ?? new Map();
  const ownerOf = (file: string): Package | undefined =>
    project.packages.findLast(({ folder }) => contains(folder, file));
  const recorded = [...record.keys()].filter((file) => packages.includes(ownerOf(file)!));
  const mentions = mentionsIn(packages);
  const files = new Set([
    ...filesWithEntries(project, packages),
    ...recorded.filter((file) => record.get(file)!.before !== undefined && fs.existsSync(file)),
    ...mentions
      .map(({ file }) => file)
      .filter((file) => path.basename(file) === DECLARATION || HOLDS_EXTRAS.test(path.basename(file))),
  ]);
  const reversals = [...files].map((file) =>
    failures.attempt(shown(file), () => reverse(project, ownerOf(file) ?? packages[0]!, file, record.get(file))),
  );
  // Half an undo could leave a config that names a file which is gone.
  if (reversals.includes(undefined)) return writeOut("Nothing was written.\n");
  const edits = await formatted(reversals.flatMap((found) => found!));

  // A file that had macros before `init` ran did not work then either, and is no reason to refuse.
  const isAsFound = (file: string): boolean =>
    record.get(file)?.before === undefined && record.get(file)?.after === hashOf(fs.readFileSync(file));
  const importers = mentions.filter(({ importsMacros }) => importsMacros).map(({ file }) => file);
  const left = mentions
    .filter(
      ({ file, importsMacros }) =>
        !importsMacros && namesUs(edits.find((edit) => edit.file === file)?.text ?? "partial-call"),
    )
    .map(({ file }) => file);

  printDiff(edits);
  list(
    "These files import the macros, and cannot run without the entries. `npx partial-call eject` takes them out:",
    importers,
  );
  const older = left.filter(
    (file) => files.has(file) && (isAsFound(file) || edits.some((edit) => edit.file === file && edit.isExact)),
  );
  list(
    "These named partial-call before `init` ran, and keep that. A second `init --undo` takes their entries out too:",
    older,
  );
  list(
    "These name partial-call in a way that `init` does not write. Edit them before you remove the package:",
    left.filter((file) => !older.includes(file)),
  );

  const forget = (): void =>
    writeRecord(project.root, new Map([...record].filter(([file]) => !recorded.includes(file))));
  if (edits.length === 0) {
    if (!flags.has("dry-run")) forget();
    return writeOut("\nNothing to change.\n");
  }
  if (!mayWrite(flags, "init --undo")) return;
  if (!flags.has("force") && !importers.every(isAsFound))
    throw new Error(
      "nothing was written, because files still import the macros. Run `npx partial-call eject` first, or pass --force.",
    );
  if (!(await agrees(flags, edits)) || !saveEdits(edits, failures)) return;
  forget();
  const { remove } = packageManager(project.root);
  writeOut(`\nRestored ${count(edits.length, "file")}. \`${remove} partial-call\` removes the package itself.\n`);
}

/** The edit that takes `init` out of one file, if it needs one. */
function reverse(project: Workspace, owner: Package, file: string, recorded: FileRecord | undefined): Reversal[] {
  const source = readTextFile(file);
  const { before, after, isRepeat } = recorded ?? {};
  const isAsLeft = after === hashOf(source.bytes);
  if (isAsLeft && before === undefined) return [];
  const original = typeof before === "string" ? readTextFile(file, Buffer.from(before, "base64")) : undefined;
  const earlier = before === null ? undefined : original && !isRepeat ? original.text : textBeforeInit(file);

  const start = (isAsLeft && original) || source;
  const text = isAsLeft && original && !isRepeat ? original.text : stripped(file, start.text, earlier);
  if (text === original?.text)
    // A change of the encoding or the line endings since then is the user's, and stays.
    return text === source.text
      ? []
      : [{ file, source: { ...source, encode: isAsLeft ? () => original.bytes : source.encode }, text, isExact: true }];
  if (text === source.text) return [];
  const name = path.basename(file);
  const isEmpty =
    name === DECLARATION
      ? text.trim() === ""
      : earlier === undefined && ((isAsLeft && before === null) || isBlank(project, owner, file, text));
  const isNamed = owner.commands.some(({ words }) => words.some((word) => word.endsWith(name)));
  return [isEmpty && !isNamed ? { file, source, text: "", isDeleted: true, isExact: true } : { file, source, text }];
}

function stripped(file: string, text: string, earlier: string | undefined): string {
  try {
    return path.basename(file) === DECLARATION ? withoutReference(text) : withoutEntries(file, text, earlier, EXTRAS);
  } catch (error) {
    if (!(error instanceof Unsafe)) throw error;
    throw new Error(
      `its entries cannot be taken out, because ${error.message}. Mend that, and run the command again.`,
      { cause: error },
    );
  }
}

async function formatted(edits: Reversal[]): Promise<Reversal[]> {
  const loose = await formatEdits(
    edits.filter(({ isExact }) => !isExact),
    { onlyIfFormatted: true },
  );
  return edits.map((edit) => loose.find(({ file }) => file === edit.file) ?? edit);
}

function list(heading: string, files: string[]): void {
  const more = files.length > LISTED ? [`and ${files.length - LISTED} more`] : [];
  const lines = [...files.slice(0, LISTED).map(shown), ...more];
  if (lines.length > 0) writeOut(`\n${heading}\n${lines.map((line) => `    ${line}\n`).join("")}`);
}
