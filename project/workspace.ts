// The files and packages that `init` looks at.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { parseYAML } from "confbox/yaml";
import ignore from "ignore";
import type { Failures } from "./failures";
import { foldersUp, realPath, route, shown } from "./files/paths";
import { dependsOn } from "./installed";
import { listProjectFiles, projectRoot, readPackage } from "./files/list";
import { readTextFile, type TextFile } from "./files/text-file";
import { commandsIn, type ShellCommand } from "./commands";
import { ParsedConfig, SCRIPT_FILE, Unsafe } from "./setup/read/parsed";

/** Configs in these folders are data, which the project does not run. */
const SAMPLES = /(?:^|\/)(?:_*(?:test)?fixtures?_*|templates?|testdata)\//;
const EXTENSIONS = [".ts", ".js", ".mts", ".mjs", ".cts", ".cjs"];

export interface Package {
  folder: string;
  manifest: Record<string, unknown>;
  /** Its own files, without those of the packages inside it. */
  files: string[];
  commands: ShellCommand[];
}

export class Workspace {
  readonly root: string;
  readonly packages: Package[] = [];
  /** Folders with a package.json that are no part of the workspace, and do not depend on partial-call. */
  readonly strangers: string[] = [];
  private readonly files: ReadonlySet<string>;
  private readonly sources = new Map<string, TextFile>();
  private readonly drafts = new Map<string, string>();
  private readonly scripts = new Map<string, ParsedConfig>();

  constructor(folder: string, failures: Failures) {
    this.root = projectRoot(folder);
    const files = listProjectFiles([this.root], failures);
    this.files = new Set(files);
    const owned = new Map<string, string[]>();
    for (const file of files) if (path.basename(file) === "package.json") owned.set(path.dirname(file), []);
    for (const file of files) {
      const owner = foldersUp(path.dirname(file)).find((parent) => owned.has(parent));
      if (owner && !SAMPLES.test(route(owner, file))) owned.get(owner)!.push(file);
    }
    const isMember = membership(this.root, failures);
    for (const [home, own] of owned) {
      if (home === this.root || isMember(home) || dependsOn(home, "partial-call")) {
        const file = path.join(home, "package.json");
        const manifest = failures.attempt(shown(file), () => Object(JSON.parse(this.text(file)))) ?? {};
        this.packages.push({ folder: home, manifest, files: own, commands: commandsIn(manifest.scripts) });
      } else if (!SAMPLES.test(`${route(this.root, home)}/`)) this.strangers.push(home);
    }
    this.packages.sort((a, b) => (a.folder < b.folder ? -1 : 1));
  }

  has(file: string): boolean {
    return this.files.has(file);
  }

  /** Lets a file that does not exist yet be read and edited like any other. */
  draft(file: string, text: string): void {
    this.drafts.set(file, text);
  }

  /** The file as it is on disk. A draft has none. */
  source(file: string): TextFile | undefined {
    if (this.drafts.has(file)) return undefined;
    if (!this.sources.has(file)) this.sources.set(file, readTextFile(file));
    return this.sources.get(file);
  }

  text(file: string): string {
    return this.source(file)?.text ?? this.drafts.get(file)!;
  }

  /** A quick look, for which the file need not be text. */
  holds(file: string, text: string): boolean {
    return fs.readFileSync(file).includes(text);
  }

  parsed(file: string): ParsedConfig {
    if (!this.scripts.has(file)) this.scripts.set(file, new ParsedConfig(file, this.text(file)));
    return this.scripts.get(file)!;
  }

  imported(from: ParsedConfig, specifier: string): ParsedConfig | undefined {
    const file = this.resolve(from.name, specifier);
    try {
      return file && SCRIPT_FILE.test(file) ? this.parsed(file) : undefined;
    } catch (error) {
      if (error instanceof Unsafe) return undefined;
      throw error;
    }
  }

  /** The file of the project that an import names, as Node or TypeScript would find it. */
  resolve(from: string, specifier: string): string | undefined {
    const base = specifier.startsWith(".") ? path.resolve(from, "..", specifier) : resolvePackage(from, specifier);
    if (base === undefined) return undefined;
    return [
      base,
      base.replace(/js$/, "ts"),
      ...[base, path.join(base, "index")].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
    ].find((file) => this.has(file));
  }
}

/** Finds a file of a package, and runs none of it. */
export function resolvePackage(from: string, specifier: string): string | undefined {
  try {
    return realPath(createRequire(from).resolve(specifier));
  } catch {
    return undefined;
  }
}

/** Whether a folder is in the workspace, by the patterns of pnpm-workspace.yaml or of `workspaces` in package.json. */
function membership(root: string, failures: Failures): (folder: string) => boolean {
  const pnpm = path.join(root, "pnpm-workspace.yaml");
  const declared = fs.existsSync(pnpm)
    ? failures.attempt(shown(pnpm), () => parseYAML<unknown>(readTextFile(pnpm).text))
    : readPackage(root)?.workspaces;
  const patterns = Array.isArray(declared) ? declared : (declared as { packages?: unknown } | undefined)?.packages;
  const matches = globs((Array.isArray(patterns) ? patterns : []).map((pattern) => `${pattern}/package.json`));
  return (folder) => matches(route(root, path.join(folder, "package.json")));
}

/** Tests a relative path against globs. One that starts with `!` takes matches away again. */
export function globs(patterns: string[]): (relative: string) => boolean {
  const anchored = patterns.map((pattern) =>
    pattern.replace(/^(!?)(.*)/, (_, not, rest) => not + path.posix.join("/", rest)),
  );
  const rules = ignore({ ignorecase: false }).add(anchored);
  return (relative) => ignore.isPathValid(relative) && rules.ignores(relative);
}

/** The package's own script that a command is given. A build's output is ignored by git, and does not count. */
export function sourceRunBy({ words }: ShellCommand, { folder, files }: Package): string | undefined {
  return words.find((word) => SCRIPT_FILE.test(word) && files.includes(path.resolve(folder, word)));
}
