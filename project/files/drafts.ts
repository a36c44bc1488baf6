// Writing without leaving half a file. New content goes to a draft beside the file, which then takes its place in one step.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** The number is the process that writes it. Earlier releases left it out. */
const DRAFT = /^\.partial-call-(?:(\d+)-)?[\da-f-]{36}\.tmp$/;
const sweptFolders = new Set<string>();

/** `write` fills the draft. */
export function writeWhole(file: string, write: (draft: string) => void): void {
  const draft = draftFor(file);
  try {
    write(draft);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** A free name beside the file. The folder is made if need be. */
export function draftFor(file: string): string {
  const folder = path.dirname(file);
  fs.mkdirSync(folder, { recursive: true });
  if (!sweptFolders.has(folder)) sweep(folder);
  return path.join(folder, `.partial-call-${process.pid}-${randomUUID()}.tmp`);
}

/** Removes the drafts of runs that were killed. */
function sweep(folder: string): void {
  sweptFolders.add(folder);
  for (const name of fs.readdirSync(folder)) {
    const match = DRAFT.exec(name);
    if (match && !(match[1] && isRunning(Number(match[1])))) fs.rmSync(path.join(folder, name), { force: true });
  }
}

export function isRunning(pid: number): boolean {
  try {
    // Signal 0 is not sent. It only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
