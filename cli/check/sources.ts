// A project's sources as the checks see them: parsed when they are asked for, and with types when those are.
import path from "node:path";
import { type Modules, type Subject, subjectOf } from "../../checks/check";
import { packageOf } from "../../project/files/list";
import { findPackage } from "../../project/installed";
import { readPackage } from "../../project/files/list";
import { readSettings } from "../../project/settings";
import { parse } from "../../syntax/parse";
import type { Surroundings } from "../../checks/check";
import type { Programs } from "./programs";
import type { Texts } from "./texts";

/** A tree takes about a hundred times the memory of its text, so only those of this many characters are kept. */
const MOST_KEPT = 1_000_000;

function surroundingsIn(home: string): Surroundings {
  const { filterMethods } = readSettings(home);
  const versions = new Map<string, string | undefined>();
  return {
    settings: { "partial-call": { filterMethods } },
    versionOf(name) {
      if (!versions.has(name)) {
        const folder = findPackage(name, home);
        versions.set(name, folder && (readPackage(folder)?.version as string | undefined));
      }
      return versions.get(name);
    },
  };
}

export class Sources implements Modules {
  /** The one that was asked for last comes last. */
  private readonly kept = new Map<string, Subject>();
  private keptLength = 0;
  private readonly byPackage = new Map<string, Surroundings>();

  constructor(
    readonly paths: readonly string[],
    private readonly texts: Texts,
    private readonly programs: Programs,
  ) {}

  textOf(file: string): string {
    const { text, error } = this.texts.read(file);
    return error ? "" : text;
  }

  read(file: string): Subject | undefined {
    try {
      return this.subjectOf(file);
    } catch {
      return undefined;
    }
  }

  resolve(specifier: string, from: string): string | undefined {
    const base = path.resolve(from, "..", specifier);
    return [base, `${base}.ts`, `${base}.tsx`, `${base}.js`].find((file) => this.paths.includes(file));
  }

  /** @throws For a file that cannot be read or parsed. */
  subjectOf(file: string): Subject {
    const subject = this.kept.get(file) ?? this.parse(file);
    if (!this.kept.delete(file)) this.keptLength += subject.file.source.text.length;
    for (const [oldest, { file: parsed }] of this.kept) {
      if (this.keptLength <= MOST_KEPT) break;
      this.kept.delete(oldest);
      this.keptLength -= parsed.source.text.length;
    }
    this.kept.set(file, subject);
    return subject;
  }

  /** Drops every tree, since each may hold on to the program that gave it types. */
  forget(): void {
    this.kept.clear();
    this.keptLength = 0;
  }

  private parse(file: string): Subject {
    const { text, error } = this.texts.read(file);
    if (error) throw error;
    const home = packageOf(path.dirname(file));
    if (!this.byPackage.has(home)) this.byPackage.set(home, surroundingsIn(home));
    return subjectOf(parse(text, file, { scripts: this.texts.scriptsOf(file) }), {
      ...this.byPackage.get(home),
      modules: this,
      openTypes: () => {
        const typed = this.programs.typesOf(file);
        return "types" in typed ? typed.types : undefined;
      },
    });
  }
}
