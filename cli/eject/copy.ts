// `eject --out-dir`: a copy of the inputs with no macro in it, for a library that ships its sources.
import fs from "node:fs";
import path from "node:path";
import { writeWhole } from "../../project/files/drafts";
import type { FileEdit } from "../shared/edits";
import type { Failures } from "../../project/failures";
import { realPath, route, shown } from "../../project/files/paths";
import { isManifest } from "../../project/files/manifest";
import { claim, refuseInputs, treeRoot } from "../shared/out-dir";

/** @param files Everything in the inputs. What has no edit is copied byte for byte. */
export function writeCopy(
  inputs: string[],
  files: string[],
  edits: FileEdit[],
  outDir: string,
  failures: Failures,
): void {
  const root = treeRoot(inputs.map(realPath));
  const names = new Map(files.filter((file) => !isManifest(file)).map((file) => [file, route(root, file)]));
  const ejected = new Map(edits.map(({ file, source, text }) => [file, source!.encode(text)]));
  refuseInputs([...names.values()], files, outDir);
  claim([...names.values()], outDir);
  for (const [file, name] of names) {
    const target = path.join(outDir, name);
    const write = (draft: string): void =>
      fs.writeFileSync(draft, ejected.get(file) ?? fs.readFileSync(file), { mode: fs.statSync(file).mode });
    failures.attempt(shown(target), () => writeWhole(target, write));
  }
}
