// Changes to the user's own files: shown as a diff, or saved so that no work is lost.
import fs from "node:fs";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { draftFor } from "../../project/files/drafts";
import type { Failures } from "../../project/failures";
import { isTaken, realPath, shown } from "../../project/files/paths";
import { writeOut } from "./output";
import { atExit } from "./process";
import type { TextFile } from "../../project/files/text-file";

export interface FileEdit {
  file: string;
  /** The file as it was read. A new file has none. */
  source?: TextFile;
  text: string;
  /** Whether the file is to be removed. Its `text` is empty then. */
  isDeleted?: boolean;
}

/** A unified diff, which `git apply` takes for files in UTF-8. */
export function printDiff(edits: FileEdit[]): void {
  const asSaved = (bytes: Buffer, text: string): string => (bytes.includes(0) ? text : bytes.toString());
  for (const { file, source, text, isDeleted } of edits) {
    writeOut(
      createTwoFilesPatch(
        source ? `a/${shown(file)}` : "/dev/null",
        isDeleted ? "/dev/null" : `b/${shown(file)}`,
        source ? asSaved(source.bytes, source.text) : "",
        source && !isDeleted ? asSaved(source.encode(text), text) : text,
        undefined,
        undefined,
        { context: 3, headerOptions: FILE_HEADERS_ONLY },
      ),
    );
  }
}

/**
 * Saves all the edits or none, because they were checked together: every draft is written before the first one replaces
 * its file. A symbolic link stays a link, and a file keeps its mode and owner. Gives false once a failure is reported.
 */
export function saveEdits(edits: FileEdit[], failures: Failures): boolean {
  // From here on, Ctrl+C waits until every file is saved.
  atExit(() => {});
  const drafts = new Map<string, string>();
  const stage = (edit: FileEdit): true => {
    assertUnchanged(edit);
    if (edit.isDeleted) return true;
    const target = realPath(edit.file);
    const draft = draftFor(target);
    drafts.set(draft, target);
    writeDraft(draft, edit);
    return true;
  };
  try {
    if (!edits.every((edit) => failures.attempt(shown(edit.file), () => stage(edit)))) {
      console.error("No file was changed.");
      return false;
    }
    const isSaved = [...drafts].every(([draft, target]) =>
      failures.attempt(shown(target), () => {
        fs.renameSync(draft, target);
        return true;
      }),
    );
    return (
      isSaved && edits.every(({ file, isDeleted }) => !isDeleted || failures.attempt(shown(file), () => remove(file)))
    );
  } finally {
    for (const draft of drafts.keys()) fs.rmSync(draft, { force: true });
  }
}

function remove(file: string): true {
  fs.rmSync(file);
  return true;
}

function assertUnchanged({ file, source }: FileEdit): void {
  if (source ? !fs.readFileSync(file).equals(source.bytes) : isTaken(file))
    throw new Error("something else changed this file while the command ran. Run the command again.");
}

function writeDraft(draft: string, { file, source, text }: FileEdit): void {
  if (!source) return fs.writeFileSync(draft, text, { flush: true });
  fs.accessSync(file, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(file);
  fs.writeFileSync(draft, source.encode(text), { mode, flush: true });
  // Only root can give a file away. It runs the command in containers, where the files belong to the user outside.
  if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
  fs.chmodSync(draft, mode);
}
