// The texts that a program reads in place of the disk.
import path from "node:path";
import { foldersUp } from "../project/files/paths";

export class Layer {
  private readonly folders: ReadonlySet<string>;

  constructor(readonly texts: ReadonlyMap<string, string> = new Map()) {
    this.folders = new Set([...new Set([...texts.keys()].map((file) => path.dirname(file)))].flatMap(foldersUp));
  }

  /** Takes a path in the compiler's spelling too, which has `/` on Windows. */
  textOf(file: string): string | undefined {
    return this.texts.get(ownSpelling(file));
  }

  hasFolder(folder: string): boolean {
    return this.folders.has(ownSpelling(folder));
  }

  /** The files that read differently under the other layer. */
  differencesFrom(other: Layer): string[] {
    const files = new Set([...this.texts.keys(), ...other.texts.keys()]);
    return [...files].filter((file) => this.texts.get(file) !== other.texts.get(file));
  }
}

export function ownSpelling(file: string): string {
  return path.sep === "/" ? file : path.resolve(file);
}
