// Which files a changed export may break.
import fs from "node:fs";
import { Importers, type Program } from "../../compiler";
import { skim } from "../../project/files/decode";
import type { Difference } from "./declarations";

export class ChangeReach {
  private known: Importers | undefined;

  constructor(private readonly program: Program) {}

  /** A rewrite adds no import of the project's own files, so the answer holds for every attempt. */
  private get importers(): Importers {
    return (this.known ??= new Importers(this.program));
  }

  /** All that could break: these files, and each from which a chain of imports leads to one. */
  from(files: Iterable<string>): Set<string> {
    return this.importers.reaching(files);
  }

  /**
   * The few that are likely to: the importers that mention a changed name, also behind an `export *`. This only saves
   * time. A file that it misses is found by the check of the whole project.
   */
  likelyUsers(changes: ReadonlyMap<string, Difference[]>): string[] {
    return [...changes].flatMap(([changed, differences]) => {
      if (differences.length === 0) return [];
      // A default export is imported under any name.
      const names = differences.map(({ names: [name = ""] }) => (name === "_default" ? "" : name));
      const users: string[] = [];
      const exporters = new Set([changed]);
      for (const exporter of exporters)
        for (const file of this.importers.of(exporter)) {
          const text = skim(fs.readFileSync(file));
          if (text.includes("export *")) exporters.add(file);
          if (names.some((name) => text.includes(name))) users.push(file);
        }
      return users;
    });
  }
}
