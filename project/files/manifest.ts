// The list of what the command has written into a folder. It replaces those files, and no others.
import fs from "node:fs";
import path from "node:path";
import { writeWhole } from "./drafts";

const MANIFEST = ".partial-call-files";

export function isManifest(file: string): boolean {
  return path.basename(file) === MANIFEST;
}

export function isOutputFolder(folder: string): boolean {
  return fs.existsSync(path.join(folder, MANIFEST));
}

/** Paths from the folder, with `/` between their parts. A damaged list vouches for nothing. */
export function readManifest(folder: string): Set<string> {
  try {
    const names = JSON.parse(fs.readFileSync(path.join(folder, MANIFEST), "utf8")) as string[];
    // Earlier releases wrote Windows' own separator there.
    return new Set(names.map((name) => name.replaceAll(path.sep, "/")));
  } catch {
    return new Set();
  }
}

export function writeManifest(folder: string, names: Set<string>): void {
  writeWhole(path.join(folder, MANIFEST), (draft) =>
    fs.writeFileSync(draft, `${JSON.stringify([...names].toSorted(), null, 2)}\n`),
  );
}
