// A project's sources as the checks see them: parsed when they are asked for, and with types when those are.
// This folder reads the disk, so no check imports it.
import path from "node:path";
import v8 from "node:v8";
import { type Modules, type Subject, subjectOf, type Surroundings } from "../check";
import type { Types } from "../../compiler/types";
import { packageOf, readPackage } from "../../project/files/list";
import { FileTree } from "../../project/files/tree";
import { Resolver } from "../../project/imports/resolve";
import { importsInUnparsed } from "../../project/imports/scan";
import { findVersion } from "../../project/installed";
import { readSettings } from "../../project/settings";
import { parseLightly } from "../../syntax/parse";
import { isSource, Texts } from "./texts";

/** A tree takes about this many times the memory of its text. */
const TREE_SIZE = 100;
/** The trees of this many characters are kept beside a compiler, and of at most this many for a search of all files. */
const [KEPT, KEPT_IN_SEARCH] = [1_000_000, 8_000_000];

function surroundingsIn(home: string): Surroundings {
  const { filterMethods, undefinedKeys } = readSettings(home);
  const versions = new Map<string, string | undefined>();
  return {
    settings: { "partial-call": { filterMethods } },
    options: { undefinedKeys },
    versionOf(name) {
      if (!versions.has(name)) versions.set(name, findVersion(name, home));
      return versions.get(name);
    },
  };
}

export class Sources implements Modules {
  readonly paths: readonly string[];
  private readonly resolver: Resolver;
  /** The one that was asked for last comes last. */
  private readonly kept = new Map<string, Subject>();
  private keptLength = 0;
  private mostKept = KEPT;
  private readonly byFolder = new Map<string, Surroundings>();

  /** @param files Every file of the project, its package.json and tsconfig.json files too. */
  constructor(
    files: string[],
    private readonly texts: Texts = new Texts(),
    private readonly typesOf?: (file: string) => Types | undefined,
  ) {
    this.paths = files.filter(isSource);
    const homes = files.filter((file) => path.basename(file) === "package.json").map(path.dirname);
    const packages = homes.map((folder) => ({ folder, manifest: readPackage(folder) ?? {} }));
    this.resolver = new Resolver(new FileTree(files), packages);
  }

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
    return this.resolver.resolve(specifier, from).find(isSource);
  }

  /** These files, and all that they may load. It parses nothing, and so may take in a few too many. */
  reachedFrom(files: string[]): Set<string> {
    const reached = new Set(files);
    for (const file of reached)
      for (const { specifier } of importsInUnparsed(this.textOf(file)))
        reached.add(this.resolve(specifier, file) ?? file);
    return reached;
  }

  /** The settings and the installed versions of the file's package. */
  surroundingsOf(file: string): Surroundings {
    const folder = path.dirname(file);
    if (!this.byFolder.has(folder)) {
      const home = packageOf(folder);
      const surroundings = this.byFolder.get(home) ?? surroundingsIn(home);
      this.byFolder.set(home, surroundings).set(folder, surroundings);
    }
    return this.byFolder.get(folder)!;
  }

  /** @throws For a file that cannot be read or parsed. */
  subjectOf(file: string): Subject {
    const subject = this.kept.get(file) ?? this.parse(file);
    if (!this.kept.delete(file)) this.keptLength += subject.file.source.text.length;
    for (const [oldest, { file: parsed }] of this.kept) {
      if (this.keptLength <= this.mostKept) break;
      this.kept.delete(oldest);
      this.keptLength -= parsed.source.text.length;
    }
    this.kept.set(file, subject);
    return subject;
  }

  /** Runs a search that comes back to the same files often. Until it ends, trees may fill a quarter of the free heap. */
  searching<Result>(search: () => Result): Result {
    const room = v8.getHeapStatistics().total_available_size / 4 / TREE_SIZE;
    this.mostKept = Math.max(KEPT, Math.min(room, KEPT_IN_SEARCH));
    try {
      return search();
    } finally {
      this.mostKept = KEPT;
      this.forget();
    }
  }

  /** Drops every tree, since each may hold on to the program that gave it types. */
  forget(): void {
    this.kept.clear();
    this.keptLength = 0;
  }

  private parse(file: string): Subject {
    const { text, error } = this.texts.read(file);
    if (error) throw error;
    return subjectOf(parseLightly(text, file, this.texts.scriptsOf(file)), {
      ...this.surroundingsOf(file),
      modules: this,
      openTypes: () => this.typesOf?.(file),
    });
  }
}
