// Questions about paths.
import fs from "node:fs";
import path from "node:path";
import { describe, UsageError } from "../failures";

/** Throws a `UsageError` for a path that cannot be read. */
export function isFolder(input: string): boolean {
  try {
    return fs.statSync(input).isDirectory();
  } catch (error) {
    throw new UsageError(`cannot read ${JSON.stringify(input)}: ${describe(error)}.`);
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
  const way = route(folder, file);
  return way.split("/")[0] !== ".." && !path.isAbsolute(way);
}

/** The folder and each one above it, nearest first. */
export function foldersUp(folder: string): string[] {
  const absolute = path.resolve(folder);
  const parent = path.dirname(absolute);
  return parent === absolute ? [absolute] : [absolute, ...foldersUp(parent)];
}

/** The way from a folder to a file, with `/` between its parts on every platform. */
export function route(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, "/");
}

/** A path as messages show it: from the current folder. */
export function shown(file: string): string {
  return route(process.cwd(), file) || ".";
}

/** The deepest folder that holds all of these. */
export function commonFolder([first, ...others]: string[]): string {
  const common = foldersUp(first!).find((folder) => others.every((other) => contains(folder, other)));
  if (common === undefined) throw new UsageError("the inputs must be on one drive.");
  return common;
}
