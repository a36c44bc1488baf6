// Finds the configs that check a file, in a workspace with any number of them.
import fs from "node:fs";
import path from "node:path";
import { parse as parseJson } from "jsonc-parser";
import { contains, foldersUp, realPath } from "../project/files/paths";
import { readTextFile } from "../project/files/text-file";
import type { Config } from "./compiler";
import { findCompiler, type NoCompiler } from "./find";

const CONFIG = /^(?:tsconfig(?:\..+)?|jsconfig)\.json$/;
const MAIN_CONFIG = /^[tj]sconfig\.json$/;
/** Two configs that differ only in these find the same errors. */
const ABOUT_OUTPUT =
  /^(?:out|declaration|emit|noEmit|source|inline|rootDir$|composite|incremental|tsBuild|removeComments|configFile)/;

export class Configs {
  /** The configs that were met and have no usable compiler. */
  readonly unread = new Map<string, NoCompiler>();
  private readonly known = new Map<string, Config | undefined>();
  private readonly byFolder = new Map<string, Config[]>();

  /** @param root No config above this folder is looked for. */
  constructor(private readonly root: string) {}

  /** Nothing where there is no usable compiler. */
  read(file: string): Config | undefined {
    if (!this.known.has(file)) {
      const compiler = findCompiler(path.dirname(file));
      if ("whyNot" in compiler) this.unread.set(file, compiler);
      this.known.set(file, "whyNot" in compiler ? undefined : compiler.readConfig(file));
    }
    return this.known.get(file);
  }

  /**
   * The one config to ask about a file: the nearest that names it. A file that none names, such as a Vue component, gets
   * the one that names the most files near it. Its program has the file only if something there imports it.
   */
  ownerOf(file: string): Config | undefined {
    const configs = this.checking(file);
    const owner = configs.find((config) => config.files.has(file));
    if (owner) return owner;
    for (const folder of foldersUp(path.dirname(file))) {
      const counts = configs.map(({ files }) => [...files].filter((it) => it.startsWith(folder + path.sep)).length);
      if (counts.some(Boolean)) return configs[counts.indexOf(Math.max(...counts))];
    }
    return configs[0];
  }

  /**
   * Every config that a change of the file may break: all those of the nearest folder that has any, since the tests beside
   * a file may import it. A file that none of them names may belong to a config further up.
   */
  checking(file: string): Config[] {
    const chosen: Config[] = [];
    for (const folder of foldersUp(path.dirname(file)).filter((parent) => contains(this.root, parent))) {
      const configs = this.startingIn(folder);
      const isNearest = chosen.length === 0;
      chosen.push(...configs.filter((it) => it.files.has(file) || (isNearest && path.dirname(it.file) === folder)));
      if (configs.some((it) => it.files.has(file))) break;
    }
    // A config that only refers to others checks nothing. One that seems to have no files may have components.
    const useful = [...new Set(chosen)].filter((it) => it.files.size > 0 || it.references.length === 0 || it.fault);
    return useful.filter((config, index) => !useful.slice(0, index).some((other) => this.repeats(config, other)));
  }

  /** The folder's configs and all that they refer to. */
  startingIn(folder: string): Config[] {
    if (!this.byFolder.has(folder)) {
      const files = new Set(configsIn(folder));
      for (const file of files)
        for (const reference of this.read(file)?.references ?? []) files.add(realPath(reference));
      this.byFolder.set(
        folder,
        [...files].flatMap((file) => this.read(file) ?? []),
      );
    }
    return this.byFolder.get(folder)!;
  }

  private readonly repeated = new Map<string, boolean>();

  /** Whether a config would only repeat another's work, as a tsconfig.build.json often does. */
  private repeats(config: Config, other: Config): boolean {
    const key = `${config.file}\n${other.file}`;
    if (!this.repeated.has(key))
      this.repeated.set(
        key,
        !config.fault &&
          path.dirname(config.file) === path.dirname(other.file) &&
          checksOf(config) === checksOf(other) &&
          [...config.files].every((file) => other.files.has(file)),
      );
    return this.repeated.get(key)!;
  }
}

function checksOf({ options }: Config): string {
  return JSON.stringify(
    Object.entries(options)
      .filter(([name]) => !ABOUT_OUTPUT.test(name))
      .toSorted(),
  );
}

/** The main one first. One that another here extends, such as tsconfig.base.json, is no project of its own. */
function configsIn(folder: string): string[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  const configs = names.filter((name) => CONFIG.test(name)).map((name) => path.join(folder, name));
  const bases = configs.flatMap(basesOf).map((base) => path.resolve(folder, base.replace(/(?<!\.json)$/, ".json")));
  const isMain = (config: string): boolean => MAIN_CONFIG.test(path.basename(config));
  return [...configs.filter(isMain), ...configs.filter((config) => !isMain(config) && !bases.includes(config))];
}

function basesOf(config: string): string[] {
  try {
    return [parseJson(readTextFile(config).text)?.extends ?? []].flat().map(String);
  } catch {
    // The compiler will say what is wrong with it.
    return [];
  }
}
