// Finds the files that the command line names.
import fs from "node:fs";
import path from "node:path";
import type { Failures } from "../../project/failures";
import { isFolder } from "../../project/files/paths";
import { isOutputFolder } from "../../project/files/manifest";

const SKIPPED: ReadonlySet<string> = new Set(["node_modules", ".git"]);

/** Each file once, in the order given and then by name. Links are followed, and trees that the command wrote are not. */
export function listFiles(inputs: string[], failures: Failures): string[] {
  const folders = new Set(inputs.filter(isFolder));
  const files = inputs.flatMap((input) => (folders.has(input) ? walk(input, [], failures) : [input]));
  return [...new Map(files.map((file) => [path.resolve(file), file])).values()];
}

function walk(entry: string, ancestors: string[], failures: Failures): string[] {
  const files = failures.attempt(entry, () => {
    const stats = fs.statSync(entry);
    if (!stats.isDirectory()) return stats.isFile() ? [entry] : [];
    const real = fs.realpathSync(entry);
    if (ancestors.includes(real) || (ancestors.length > 0 && isOutputFolder(entry))) return [];
    const names = fs.readdirSync(entry).filter((name) => !SKIPPED.has(name));
    return names.toSorted().flatMap((name) => walk(path.join(entry, name), [...ancestors, real], failures));
  });
  return files ?? [];
}
