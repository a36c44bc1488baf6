// What a file in tools/ is given, to say which files its tool loads.
import path from "node:path";
import type { ShellCommand } from "../commands";
import { route } from "../files/paths";
import { isCode } from "../imports/code";
import type { Package, Workspace } from "../workspace";
import { builtEntries, usualEntries } from "./built";
import { filesNamed, namesInFile, NOT_LOADED, type Name, type Named } from "./names";
import { isProgram } from "./program";
import type { SearchedProject } from "./runner";

export interface Loads {
  /** Where the app or the library starts. */
  entries?: string[];
  /** The tests, and what sets them up. */
  tests?: string[];
  /** What the tool builds or runs on its own, without the config's plugins. */
  apart?: string[];
}

/** A command that runs a tool, with the code that its arguments name. */
export interface Use {
  command: ShellCommand;
  named: Named;
}

/** How a test runner picks its tests. Each pattern is matched against the keys of a value in the config. */
interface TestSearch {
  /** The module from which its tests import `test`. */
  module: string;
  /** The globs that it uses unless the config has others. */
  defaults: string[];
  globs?: RegExp;
  regExps?: RegExp;
  /** The folders to which it keeps. */
  folders: RegExp;
  /** Globs, or parts of a path, that it leaves out. */
  leftOut?: RegExp;
  /** Whether it has no globals, so that each of its tests reaches `module` through its imports. */
  needsModule?: boolean;
}

/** A test that imports one of these belongs to that runner, whatever another's patterns say. */
export const TEST_MODULES: RegExp =
  /^(?:vitest|@jest\/globals|@?playwright\/test|(?:node|bun):test|mocha|ava|tape?|uvu)$/;

export class Loading {
  /** The folder of the config. */
  readonly folder: string;
  readonly project: Workspace;
  /** The commands that run the tool with this config. */
  readonly commands: ShellCommand[];
  /** The files that those commands name. */
  readonly given: string[];
  private readonly names: Name[];
  private readonly used = new Set<Name>();

  /** @param key The key that holds the config, if the file is a package.json. */
  constructor(
    readonly file: string,
    readonly owner: Package,
    private readonly uses: Use[],
    private readonly sources: SearchedProject,
    key?: string,
  ) {
    this.folder = path.dirname(file);
    this.project = sources.project;
    this.commands = uses.map(({ command }) => command);
    this.given = this.givenTo(() => true);
    // A config may take its entries from a file that it imports.
    const names = [...sources.graph.reach([file], "certain").keys()].flatMap(namesInFile);
    this.names =
      path.basename(file) === "package.json" ? names.filter(({ keys }) => keys.startsWith(`${key}.`)) : names;
  }

  /** The files that some of its commands name. */
  givenTo(test: (command: ShellCommand) => boolean): string[] {
    return this.uses
      .flatMap(({ command, named }) => (test(command) ? Object.values(named).flat() : []))
      .filter((file) => file !== this.file);
  }

  /** The files that another config names, under the keys that match. */
  namedIn(configs: string, keys: RegExp): string[] {
    return this.project.tree
      .matching(this.folder, configs)
      .flatMap((file) => new Loading(file, this.owner, [], this.sources).named(keys));
  }

  /** Whether the config, or a file that it imports, loads a module that matches. */
  imports(module: RegExp): boolean {
    const { graph } = this.sources;
    return [...graph.reach([this.file], "certain").keys()].some((file) => graph.imports(file, module));
  }

  /** The strings under the keys that match, such as `build.lib.entry`. */
  values(keys: RegExp): string[] {
    return this.take(keys).map(({ text }) => text);
  }

  /** The files that those strings name. A folder stands for its index. */
  named(keys: RegExp, folders: string[] = []): string[] {
    const [wanted, unwanted] = [false, true].map((isNegated) =>
      this.take(keys)
        .filter(({ text }) => text.startsWith("!") === isNegated)
        .flatMap(({ text, file }) => {
          const from = [...folders, this.folder, this.owner.folder, path.dirname(file)];
          const { files, matched, inside } = filesNamed(text.replace(/^!/, ""), from, this.project);
          const depth = Math.min(...inside.map((one) => path.dirname(one).length));
          const indexes = inside.filter(
            (one) => path.dirname(one).length === depth && path.basename(one).startsWith("index."),
          );
          return [...files, ...matched, ...indexes];
        }),
    );
    const leftOut = new Set(unwanted);
    return wanted!.filter((file) => !leftOut.has(file));
  }

  /** The folders that the strings under those keys name. */
  folders(keys: RegExp): string[] {
    return this.values(keys)
      .map((text) => path.join(this.folder, text.replace(/^(?:<rootDir>|…)/, ".")))
      .filter((folder) => this.project.tree.under(folder).length > 0);
  }

  /** The code that the globs match. */
  glob(patterns: string[], folder: string = this.folder): string[] {
    return patterns.flatMap((pattern) => this.project.tree.matching(folder, pattern)).filter(isCode);
  }

  /** The same, without tests and programs. It is for a folder from which a framework takes modules as it needs them. */
  modules(patterns: string[], folder: string = this.folder): string[] {
    return this.glob(patterns, folder).filter(
      (file) => !/\.(?:test|spec|stories|cy)\.|__tests__/.test(route(folder, file)) && !isProgram(file),
    );
  }

  /** The entries of a bundler: those that its config or its command names, or else those that the package suggests. */
  entries(keys: RegExp): string[] {
    const named = [...this.named(keys), ...this.given];
    if (named.length > 0) return named;
    const built = builtEntries(this.owner, this.project);
    return built.length > 0 ? built : usualEntries(this.owner, this.project).filter((file) => !this.isAtTop(file));
  }

  tests({ module, defaults, globs, regExps, folders, leftOut, needsModule }: TestSearch): string[] {
    const { graph } = this.sources;
    const within = this.folders(folders);
    const bases = within.length > 0 ? within : [this.folder];
    const all = bases.flatMap((base) => this.glob(["**"], base));
    const chosen = [
      ...(globs ? [this.folder, ...within].flatMap((base) => this.named(globs, [base])) : []),
      ...(regExps ? this.values(regExps).flatMap((source) => all.filter(matcherOf(source))) : []),
    ];
    // What one of several projects leaves out, another may take.
    const hasProjects = this.names.some(({ keys }) => /\b(?:projects|workspace)\./.test(keys));
    const omitted = leftOut && !hasProjects ? this.values(leftOut) : [];
    const isOmitted = omitted.map((text) => {
      const { files, matched, inside } = filesNamed(text, [this.folder], this.project);
      const named = new Set([...files, ...matched, ...inside]);
      return (file: string): boolean => named.has(file);
    });
    const byDefault = (): string[] => bases.flatMap((base) => this.glob(defaults, base));
    const own = new RegExp(`^${module}$`);
    const withOwnModule = (): string[] => byDefault().filter((file) => graph.imports(file, own));
    const reachesModule = (file: string): boolean =>
      graph.imports(file, own) || [...graph.reach([file], "certain").keys()].some((other) => graph.imports(other, own));
    return (chosen.length > 0 ? [...chosen, ...(hasProjects ? withOwnModule() : [])] : byDefault())
      .filter((file) => !isOmitted.some((test) => test(file)))
      .filter((file) => !graph.imports(file, TEST_MODULES) || graph.imports(file, own))
      .filter((file) => !needsModule || reachesModule(file));
  }

  /** The scripts that the config or a command names, perhaps for some other end, such as a reporter or a loader. The tool loads them as they are. */
  otherScripts(): string[] {
    const inConfig = this.names
      .filter((name) => name.file === this.file && !this.used.has(name) && !NOT_LOADED.test(name.keys))
      .flatMap(({ text }) => filesNamed(text, [this.folder, this.owner.folder], this.project).files);
    const inCommands = this.uses.flatMap(({ named }) => named.files);
    return [...inConfig, ...inCommands].filter((file) => !file.endsWith(".html"));
  }

  private isAtTop(file: string): boolean {
    return path.dirname(file) === this.owner.folder;
  }

  private take(keys: RegExp): Name[] {
    const names = this.names.filter((name) => keys.test(name.keys));
    for (const name of names) this.used.add(name);
    return names;
  }
}

function matcherOf(source: string): (file: string) => boolean {
  try {
    const pattern = new RegExp(source);
    return (file) => pattern.test(file.replaceAll(path.sep, "/"));
  } catch {
    return () => false;
  }
}
