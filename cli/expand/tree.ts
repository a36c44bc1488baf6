// `--out-dir`: writes a tree that compiles in place of the inputs.
import fs from "node:fs";
import path from "node:path";
import type { MappedCode } from "../../transform/maps/expand";
import { decode, readScript } from "../../project/files/decode";
import { mayHoldMacros, type Expander } from "./expander";
import type { Failures } from "../../project/failures";
import { writeWhole } from "../../project/files/drafts";
import { route } from "../../project/files/paths";
import { listFiles } from "./inputs";
import { isManifest } from "../../project/files/manifest";
import { checkOutDir, claim, refuseInputs, treeRoot } from "../shared/out-dir";
import { mapForTree } from "./tree-map";

interface Job {
  input: string;
  /** Its path in the tree. */
  name: string;
  /** `null` for a copy. */
  expansion: MappedCode | null;
}

export function writeTree(inputs: string[], outDir: string, expand: Expander, failures: Failures): void {
  const root = treeRoot(inputs);
  checkOutDir(outDir, inputs);
  const files = listFiles(inputs, failures).filter((file) => !isManifest(file));
  const nameOf = (file: string): string => route(root, file);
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

function write({ input, expansion }: Job, target: string): void {
  if (!expansion) return writeWhole(target, (draft) => fs.copyFileSync(input, draft));
  writeWhole(`${target}.map`, (draft) => fs.writeFileSync(draft, JSON.stringify(expansion.map)));
  writeWhole(target, (draft) => fs.writeFileSync(draft, expansion.code, { mode: fs.statSync(input).mode }));
}
