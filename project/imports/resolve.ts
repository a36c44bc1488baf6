// Finds the files of the project that a specifier names. It is the only resolver, and it never looks at what is installed.
import { isBuiltin } from "node:module";
import path from "node:path";
import { SCRIPT_EXTENSIONS } from "../../transform/kinds";
import { isPattern, type FileTree } from "../files/tree";
import { withReferences, type Tsconfig } from "../tsconfig";

export interface Home {
  folder: string;
  manifest: Record<string, unknown>;
}

/** A bundler's alias: a specifier that is `name`, or starts with `name/`, continues from `target`. */
export interface Alias {
  name: string;
  /** Absolute. */
  target: string;
}

const EXTENSIONS = ["ts", "tsx", ...SCRIPT_EXTENSIONS, "vue", "svelte"].filter(
  (one, at, all) => all.indexOf(one) === at,
);
const DEPENDENCIES = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
/** The aliases that frameworks define without a config: `@/`, `~/`, `~~/`, `@@/`, `$lib/` and `#shared/`. */
const SIGIL = /^(?:[@~]{1,2}\/|[@~$#])/;

export class Resolver {
  private readonly byFolder: ReadonlyMap<string, Home>;
  private readonly byName: ReadonlyMap<unknown, Home>;
  private readonly homes = new Map<string, Home | undefined>();
  private readonly tsconfigs = new Map<string, Tsconfig[]>();
  private readonly aliases = new Map<Home | undefined, Alias[]>();
  private readonly answers = new Map<string, string[]>();

  constructor(
    private readonly tree: FileTree,
    packages: Home[],
  ) {
    this.byFolder = new Map(packages.map((home) => [home.folder, home]));
    this.byName = new Map(packages.map((home) => [home.manifest.name, home]));
  }

  /** Makes the aliases of a config count for the files of its package. */
  addAliases(config: string, aliases: Alias[]): void {
    const home = this.homeOf(path.dirname(config));
    this.aliases.set(home, [...(this.aliases.get(home) ?? []), ...aliases]);
    this.answers.clear();
  }

  /**
   * The likeliest comes first. There are several for a pattern, and where runners could disagree, as between the
   * conditions of `exports`. There is none for built output that git ignores, since its source is built on its own.
   */
  resolve(specifier: string, from: string): string[] {
    const folder = path.dirname(from);
    const key = `${folder}\0${specifier}`;
    if (!this.answers.has(key)) this.answers.set(key, [...new Set(this.search(specifier, folder))]);
    return this.answers.get(key)!;
  }

  /** As bundlers and TypeScript do: the extension may be left out, or be that of the compiled file. */
  filesAt(folder: string, name: string): string[] {
    if (isPattern(name))
      return [name, name.replace(/js$/, "ts")].flatMap((pattern) => this.tree.matching(folder, pattern));
    const target = path.resolve(folder, name);
    if (this.tree.has(target)) return [target];
    for (const stem of [target.replace(/\.[cm]?jsx?$/, ""), `${target}${path.sep}index`]) {
      const files = EXTENSIONS.map((extension) => `${stem}.${extension}`).filter((file) => this.tree.has(file));
      if (files.length > 0) return files;
    }
    return [];
  }

  private search(specifier: string, folder: string): string[] {
    const home = this.homeOf(folder);
    if (/^\.\.?(?:\/|$)/.test(specifier)) {
      const files = this.filesAt(folder, specifier);
      const nested = files.length === 0 && this.byFolder.get(path.resolve(folder, specifier));
      return nested ? this.exportedBy(nested, ".") : files;
    }
    if (isBuiltin(specifier) || /^(?:[…!]|\w+:|\/\/|$)/.test(specifier)) return [];
    const inFolders = (folders: string[], name: string): string[] => folders.flatMap((one) => this.filesAt(one, name));
    // To a dev server, `/` is the folder of the page or of the package.
    if (specifier.startsWith("/")) return inFolders([folder, home?.folder ?? folder], `.${specifier}`);

    const [name = "", subpath = ""] = specifier.match(/^((?:@[^/]+\/)?[^/]+)(.*)/)?.slice(1) ?? [];
    const member = this.byName.get(name);
    const aliased = (this.aliases.get(home) ?? []).filter((alias) => `${specifier}/`.startsWith(`${alias.name}/`));
    const found = [
      ...this.tsconfigsFor(folder)
        .flatMap((tsconfig) => tsconfig.pathsOf(specifier))
        .flatMap((target) => this.filesAt(folder, path.relative(folder, target).replaceAll(path.sep, "/") || ".")),
      ...aliased.flatMap((alias) => this.filesAt(alias.target, `.${specifier.slice(alias.name.length)}`)),
      ...(home ? mapped(home.manifest.imports, specifier).flatMap((target) => this.filesAt(home.folder, target)) : []),
      ...(member ? this.exportedBy(member, `.${subpath}`) : []),
    ];
    if (found.length > 0 || member || !home) return found;
    if (DEPENDENCIES.some((list) => Object.hasOwn(Object(home.manifest[list]), name))) return [];
    // No config that could be read explains it, so it is looked for where such aliases lead by custom.
    if (subpath === "" && !SIGIL.test(specifier)) return [];
    const roots = ["src", "app", "."].map((root) => path.join(home.folder, root));
    return inFolders(roots, specifier.replace(SIGIL, ""));
  }

  private exportedBy({ folder, manifest }: Home, subpath: string): string[] {
    const { exports, main, module, browser } = manifest;
    const isBySubpath = Object.keys(Object(exports)).some((key) => key.startsWith("."));
    const targets = exports
      ? mapped(isBySubpath ? exports : { ".": exports }, subpath)
      : subpath === "."
        ? targetsIn([main ?? ".", module, browser])
        : [subpath];
    return targets.flatMap((target) => this.filesAt(folder, target));
  }

  private homeOf(folder: string): Home | undefined {
    if (!this.homes.has(folder)) {
      const parent = path.dirname(folder);
      this.homes.set(folder, this.byFolder.get(folder) ?? (parent === folder ? undefined : this.homeOf(parent)));
    }
    return this.homes.get(folder);
  }

  /** The nearest tsconfig, and those in its folder that it refers to. */
  private tsconfigsFor(folder: string): Tsconfig[] {
    if (!this.tsconfigs.has(folder)) {
      const own = ["tsconfig.json", "jsconfig.json", "tsconfig.base.json"]
        .map((name) => path.join(folder, name))
        .find((file) => this.tree.has(file));
      const parent = path.dirname(folder);
      const inherited = (): Tsconfig[] => (parent === folder ? [] : this.tsconfigsFor(parent));
      const isBeside = ({ file }: Tsconfig): boolean => path.dirname(file) === folder;
      this.tsconfigs.set(folder, own ? withReferences(own).filter(isBeside) : inherited());
    }
    return this.tsconfigs.get(folder)!;
  }
}

/** Where the `exports` or `imports` of a package.json lead, under any condition. */
function mapped(map: unknown, key: string): string[] {
  return Object.entries(Object(map)).flatMap(([pattern, value]) => {
    const [start = "", end] = pattern.split("*");
    if (end === undefined) return pattern === key ? targetsIn(value) : [];
    if (!key.startsWith(start) || !key.endsWith(end)) return [];
    return targetsIn(value).map((target) => target.replaceAll("*", key.slice(start.length, key.length - end.length)));
  });
}

/** The paths in a value of a package.json, without those that only lead to types. */
export function targetsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return Object.entries(Object(value)).flatMap(([key, inner]) => (key.startsWith("types") ? [] : targetsIn(inner)));
}
