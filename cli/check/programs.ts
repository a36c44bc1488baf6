// Gives each file its types from the project's own TypeScript. A program is opened only when a check first asks.
import path from "node:path";
import { type Compiler, type Config, Configs, emptyConfig, findCompiler, type Program } from "../../compiler";
import { scriptsAsModule } from "../../compiler/components";
import type { Types } from "../../compiler/types";
import { typesIn } from "../../compiler/types/open";
import { describe } from "../../project/failures";
import { packageOf, readPackage } from "../../project/files/list";
import { contains, shown } from "../../project/files/paths";
import { syntaxOf } from "../../transform/syntax";
import type { Progress } from "../shared/progress";
import type { Texts } from "../../checks/sources/texts";

/** For files that no tsconfig speaks of. Every version from 5.0 on takes these. */
const DEFAULT_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "preserve",
  esModuleInterop: true,
  resolveJsonModule: true,
};

/** Files that have their types from one program. */
export interface ProgramGroup {
  /** The config that names them or, for those that none names, the nearest. */
  config: Config | undefined;
  /** Where its TypeScript is looked for. */
  folder: string;
}

/** What a file is to the compiler. */
interface Entry {
  group: ProgramGroup;
  name: string;
  /** The text of a file that is not on disk. */
  text?: string;
}

export type Typed = { group: ProgramGroup; version: string; types: Types } | Untyped;

export interface Untyped {
  /** A clause. */
  whyNot: string;
  /** Whether a TypeScript that should have served has failed. */
  isFailure: boolean;
}

export class Programs {
  private readonly configs: Configs;
  private readonly groups = new Map<string, ProgramGroup>();
  private readonly entries = new Map<string, Entry>();
  private readonly open = new Map<ProgramGroup, Program | Untyped>();

  /** @param sources Every file that may be asked about. */
  constructor(
    private readonly root: string,
    private readonly sources: readonly string[],
    private readonly texts: Texts,
    private readonly progress: Progress,
  ) {
    this.configs = new Configs(root);
  }

  groupOf(file: string): ProgramGroup {
    return this.entryOf(file).group;
  }

  typesOf(file: string): Typed {
    const { group, name, text = this.texts.read(file).text } = this.entryOf(file);
    const compiler = group.config?.compiler ?? findCompiler(group.folder);
    if ("whyNot" in compiler) return { whyNot: compiler.whyNot, isFailure: false };
    if (!this.open.has(group)) {
      const what = group.config
        ? shown(group.config.file)
        : `the files in ${shown(group.folder)} that have no tsconfig`;
      this.progress.step(`Opening ${what} with TypeScript ${compiler.version}`);
      try {
        this.open.set(group, this.load(group, compiler));
      } catch (error) {
        const [words] = describe(error).split("\n");
        this.open.set(group, { whyNot: `TypeScript could not open ${what} (${words})`, isFailure: true });
      }
    }
    const program = this.open.get(group)!;
    if ("whyNot" in program) return program;
    const types = typesIn(program, name, text);
    if (types) return { group, version: compiler.version, types };
    return { whyNot: "TypeScript left the file out of its project", isFailure: true };
  }

  /** Frees every program. One that is asked about later is opened anew. */
  close(): void {
    for (const program of this.open.values()) if (!("whyNot" in program)) program.close();
    this.open.clear();
  }

  private entryOf(file: string): Entry {
    if (this.entries.has(file)) return this.entries.get(file)!;
    const source = this.sourceOf(file);
    const config = this.configs.ownerOf(file);
    const home = packageOf(path.dirname(file));
    const isPackage = contains(this.root, home) && readPackage(home) !== undefined;
    const folder = config ? path.dirname(config.file) : isPackage ? home : this.root;
    const key = config?.file ?? folder;
    const group = this.groups.get(key) ?? { config, folder };
    this.groups.set(key, group);
    return this.entries.set(file, { ...source, group }).get(file)!;
  }

  private sourceOf(file: string): Omit<Entry, "group"> {
    try {
      const scripts = this.texts.scriptsOf(file);
      return scripts ? scriptsAsModule(file, this.texts.read(file).text, scripts) : { name: file };
    } catch {
      // It cannot be parsed either, which is what gets reported.
      return { name: `${file}.script.ts`, text: "" };
    }
  }

  /** Opens the group's config, with the files that it does not name added to it. */
  private load(group: ProgramGroup, compiler: Compiler): Program {
    const config = group.config ?? emptyConfig(compiler, group.folder);
    const added = this.sources
      .filter((file) => contains(group.folder, file) && !config.files.has(file))
      .map((file) => this.entryOf(file))
      .filter((entry) => entry.group === group);
    const hasJavaScript = added.some(({ name }) => !syntaxOf(name).typescript);
    const program = compiler.open(config, {
      ...(group.config ? {} : DEFAULT_OPTIONS),
      ...(hasJavaScript ? { allowJs: true } : {}),
    });
    program.overlay(
      new Map(added.flatMap(({ name, text }) => (text === undefined ? [] : [[name, text]]))),
      added.map(({ name }) => name),
    );
    try {
      // It is read here, so that a compiler that fails on it is not tried again for each file.
      program.raw();
      return program;
    } catch (error) {
      program.close();
      throw error;
    }
  }
}
