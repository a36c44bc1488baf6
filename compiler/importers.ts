// Who imports a file.
import type { Program } from "./compiler";

export class Importers {
  private readonly direct = new Map<string, string[]>();

  /** Asks for the imports of every file once, so it does not follow a later `overlay`. */
  constructor(program: Program) {
    for (const file of program.files())
      for (const target of program.importsOf(file)) {
        if (!this.direct.has(target)) this.direct.set(target, []);
        this.direct.get(target)!.push(file);
      }
  }

  of(file: string): string[] {
    return this.direct.get(file) ?? [];
  }

  /** These files, and every file from which a chain of imports leads to one of them. */
  reaching(files: Iterable<string>): Set<string> {
    const found = new Set(files);
    for (const file of found) for (const importer of this.of(file)) found.add(importer);
    return found;
  }
}
