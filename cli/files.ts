// Paths, and writing without leaving half a file.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** `write` fills a draft beside the file, which then takes the file's place in one step. */
export function writeWhole(file: string, write: (draft: string) => void): void {
  const folder = path.dirname(file);
  const draft = path.join(folder, `.partial-call-${randomUUID()}.tmp`);
  fs.mkdirSync(folder, { recursive: true });
  try {
    write(draft);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Whether anything has this name, a broken link too. */
export function isTaken(file: string): boolean {
  try {
    fs.lstatSync(file);
    return true;
  } catch {
    return false;
  }
}

/** The path with its links resolved, as far as it exists. */
export function realPath(file: string): string {
  const absolute = path.resolve(file);
  try {
    return fs.realpathSync.native(absolute);
  } catch {
    const parent = path.dirname(absolute);
    return parent === absolute ? absolute : path.join(realPath(parent), path.basename(absolute));
  }
}

export function contains(folder: string, file: string): boolean {
  const route = path.relative(folder, file);
  return route.split(path.sep)[0] !== ".." && !path.isAbsolute(route);
}
