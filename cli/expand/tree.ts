// `--out-dir`: writes a tree that compiles in place of the inputs.
import fs from "node:fs";
import path from "node:path";
import type { MappedCode } from "../../transform/maps/expand";
import { decode, readScript } from "../shared/decode";
import { mayHoldMacros, type Expander } from "./expander";
import { describe, UsageError, type Failures } from "../shared/failures";
import { writeWhole } from "../shared/drafts";
import { contains, isFolder, isTaken, realPath } from "../shared/files";
import { listFiles } from "./inputs";
import { isManifest, isOutputFolder, readManifest, writeManifest } from "./manifest";
import { mapForTree } from "./tree-map";

interface Job {
  input: string;
  /** Its path in the tree. */
  name: string;
  /** `null` for a copy. */
  expansion: MappedCode | null;
}

export function writeTree(inputs: string[], outDir: string, expand: Expander, failures: Failures): void {
  const root = commonFolder(inputs);
  checkOutDir(outDir, inputs);
  const files = listFiles(inputs, failures).filter((file) => !isManifest(file));
  const nameOf = (file: string): string => path.relative(root, file);
  refuseInputs(files.map(nameOf), files, outDir);

  const all = files.flatMap((input): Job | [] => {
    const expansion = mayHoldMacros(input)
      ? failures.attempt(input, () => expandInto(path.join(outDir, nameOf(input)), input, expand))
      : null;
    return expansion === undefined ? [] : { input, name: nameOf(input), expansion };
  });
  // A map that an earlier tool left beside a file no longer describes it.
  const maps = new Set(all.filter((job) => job.expansion).map((job) => `${job.name}.map`));
  const jobs = all.filter((job) => !maps.has(job.name));

  refuseInputs([...maps], files, outDir);
  claim([...jobs.map((job) => job.name), ...maps], outDir);
  for (const job of jobs) {
    const target = path.join(outDir, job.name);
    failures.attempt(job.expansion ? target : `${job.input} -> ${target}`, () => write(job, target));
  }
}

function expandInto(target: string, input: string, expand: Expander): MappedCode | null {
  const bytes = readScript(input);
  const expansion = expand(bytes, input);
  return expansion && mapForTree(expansion, decode(bytes), input, target);
}

/** The tree starts at the deepest folder that holds every input, so relative imports still resolve. */
function commonFolder(inputs: string[]): string {
  return inputs
    .map((input) => path.resolve(isFolder(input) ? input : path.dirname(input)))
    .reduce((common, folder) => {
      while (!contains(common, folder)) {
        if (common === path.dirname(common)) throw new UsageError("the inputs must be on one drive.");
        common = path.dirname(common);
      }
      return common;
    });
}

function checkOutDir(outDir: string, inputs: string[]): void {
  if (!fs.existsSync(outDir)) return;
  if (!isFolder(outDir)) throw new UsageError(`--out-dir ${JSON.stringify(outDir)} is a file. Choose a folder.`);
  const holdsSources = !isOutputFolder(outDir) && fs.readdirSync(outDir).length > 0;
  if (holdsSources && inputs.some((input) => contains(realPath(input), realPath(outDir)))) {
    throw new UsageError(
      `--out-dir ${JSON.stringify(outDir)} holds input files, which are never overwritten. Choose a new or empty folder.`,
    );
  }
}

function refuseInputs(names: string[], inputs: string[], outDir: string): void {
  const real = new Set(inputs.map(realPath));
  const clash = names.map((name) => path.join(outDir, name)).find((target) => real.has(realPath(target)));
  if (clash !== undefined)
    throw new UsageError(`--out-dir would overwrite the input ${JSON.stringify(clash)}. Choose another folder.`);
}

/** Enters the names in the manifest before any is written, so that a run that was cut short can be repeated. */
function claim(names: string[], outDir: string): void {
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

function write({ input, expansion }: Job, target: string): void {
  if (!expansion) return writeWhole(target, (draft) => fs.copyFileSync(input, draft));
  writeWhole(`${target}.map`, (draft) => fs.writeFileSync(draft, JSON.stringify(expansion.map)));
  writeWhole(target, (draft) => fs.writeFileSync(draft, expansion.code, { mode: fs.statSync(input).mode }));
}
