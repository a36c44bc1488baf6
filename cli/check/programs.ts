// Gives each file its types from the project's own TypeScript. A program is opened only when a check first asks.
import path from "node:path";
import { type Compiler, type Config, Configs, emptyConfig, findCompiler, type Program } from "../../compiler";
import type { Types } from "../../compiler/types";
import { typesIn } from "../../compiler/types/open";
import { packageOf, readPackage } from "../../project/files/list";
import { contains, shown } from "../../project/files/paths";
import type { Script } from "../../syntax/read/source";
import { syntaxOf } from "../../transform/syntax";
import type { Progress } from "./progress";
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
export interface Group {
  /** The config that names them or, for those that none names, the nearest. */
  config: Config | undefined;
  /** Where its TypeScript is looked for. */
  folder: string;
}

/** What a file is to the compiler. */
interface Entry {
  group: Group;
  name: string;
  /** The text of a file that is not on disk. */
  text?: string;
}

export type Typed = { group: Group; version: string; types: Types } | { whyNot: string };

/** A component's scripts as one module, each at its own offsets. The import brings globals such as `defineProps`. */
function moduleOf(file: string, text: string, scripts: Script[]): { name: string; text: string } {
  const languages = scripts.map(({ language }) => language).join();
  const extension = `${languages.includes("ts") ? "ts" : "js"}${languages.includes("x") ? "x" : ""}`;
  const blank = (start: number, end: number): string => text.slice(start, end).replace(/./g, " ");
  // The semicolon stands where the closing tag starts, and keeps one script from continuing the other.
  const code = scripts.reduce((before, it) => `${before}${blank(before.length, it.start)}${it.code};`, "");
  // A `Name.svelte.ts` may be a file of the user's.
  return { name: `${file}.script.${extension}`, text: `${code}\nimport "${path.extname(file).slice(1)}";\n` };
}

export class Programs {
  private readonly configs: Configs;
  private readonly groups = new Map<string, Group>();
  private readonly entries = new Map<string, Entry>();
  private readonly open = new Map<Group, Program | Error>();

  /** @param sources Every file that may be asked about. */
  constructor(
    private readonly root: string,
    private readonly sources: readonly string[],
    private readonly texts: Texts,
    private readonly progress: Progress,
  ) {
    this.configs = new Configs(root);
  }

  groupOf(file: string): Group {
    return this.entryOf(file).group;
  }

  typesOf(file: string): Typed {
    const { group, name } = this.entryOf(file);
    const compiler = group.config?.compiler ?? findCompiler(group.folder);
    if ("whyNot" in compiler) return compiler;
    if (!this.open.has(group)) {
      const what = group.config
        ? shown(group.config.file)
        : `the files in ${shown(group.folder)} that have no tsconfig`;
      this.progress.step(`Opening ${what} with TypeScript ${compiler.version}`);
      try {
        this.open.set(group, this.load(group, compiler));
      } catch (error) {
        this.open.set(group, error as Error);
      }
    }
    const program = this.open.get(group)!;
    if (program instanceof Error) throw program;
    const types = typesIn(program, name, this.texts.read(file).text);
    return types ? { group, version: compiler.version, types } : { whyNot: "TypeScript does not take such a file" };
  }

  /** Frees every program. One that is asked about later is opened anew. */
  close(): void {
    for (const program of this.open.values()) if (!(program instanceof Error)) program.close();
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
      return scripts ? moduleOf(file, this.texts.read(file).text, scripts) : { name: file };
    } catch {
      // It cannot be parsed either, which is what gets reported.
      return { name: `${file}.script.ts`, text: "" };
    }
  }

  /** Opens the group's config, with the files that it does not name added to it. */
  private load(group: Group, compiler: Compiler): Program {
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
