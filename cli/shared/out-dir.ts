// The guards of `--out-dir`. It never overwrites an input, or a file that the command did not write.
import fs from "node:fs";
import path from "node:path";
import { describe, UsageError } from "../../project/failures";
import { commonFolder, contains, isFolder, isTaken, realPath } from "../../project/files/paths";
import { isOutputFolder, readManifest, writeManifest } from "../../project/files/manifest";

/** The tree starts at the deepest folder that holds every input, so relative imports still resolve. */
export function treeRoot(inputs: string[]): string {
  return commonFolder(inputs.map((input) => path.resolve(isFolder(input) ? input : path.dirname(input))));
}

export function checkOutDir(outDir: string, inputs: string[]): void {
  if (!fs.existsSync(outDir)) return;
  if (!isFolder(outDir)) throw new UsageError(`--out-dir ${JSON.stringify(outDir)} is a file. Choose a folder.`);
  const holdsSources = !isOutputFolder(outDir) && fs.readdirSync(outDir).length > 0;
  if (holdsSources && inputs.some((input) => contains(realPath(input), realPath(outDir)))) {
    throw new UsageError(
      `--out-dir ${JSON.stringify(outDir)} holds input files, which are never overwritten. Choose a new or empty folder.`,
    );
  }
}

export function refuseInputs(names: string[], inputs: string[], outDir: string): void {
  const real = new Set(inputs.map(realPath));
  const clash = names.map((name) => path.join(outDir, name)).find((target) => real.has(realPath(target)));
  if (clash !== undefined)
    throw new UsageError(`--out-dir would overwrite the input ${JSON.stringify(clash)}. Choose another folder.`);
}

/** Enters the names in the manifest before any is written, so that a run that was cut short can be repeated. */
export function claim(names: string[], outDir: string): void {
  const taken = names.filter((name) => isTaken(path.join(outDir, name)));
  const ours = readManifest(outDir);
  const foreign = taken.find((name) => !ours.has(name));
  if (foreign !== undefined) {
    const file = JSON.stringify(path.join(outDir, foreign));
    throw new UsageError(
      `--out-dir would overwrite ${file}, which this command did not write. Remove it, or choose another folder.`,
    );
  }
  try {
    writeManifest(outDir, new Set([...ours, ...names]));
  } catch (error) {
    throw new UsageError(`cannot write to --out-dir ${JSON.stringify(outDir)}: ${describe(error)}.`);
  }
}
