// The files and packages of a project.
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import type { Failures } from "./failures";
import { repositoryOf } from "./files/git";
import { realPath, route, shown } from "./files/paths";
import { FileTree } from "./files/tree";
import { globs } from "./globs";
import { Resolver } from "./imports/resolve";
import { dependsOn } from "./installed";
import { listProjectFiles, projectRoot, readPackage } from "./files/list";
import { readTextFile, type TextFile } from "./files/text-file";
import { parseYAML } from "./parsers";
import { commandsIn, type ShellCommand } from "./commands";
import { ParsedConfig, SCRIPT_FILE, Unsafe } from "./setup/read/parsed";

/** Configs in these folders are data, which the project does not run. */
export const SAMPLES: RegExp = /(?:^|\/)(?:_*(?:test)?fixtures?_*|templates?|testdata)\//;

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
  readonly tree: FileTree;
  readonly resolver: Resolver;
  private readonly owners = new Map<string, Package>();
  private readonly sources = new Map<string, TextFile>();
  private readonly drafts = new Map<string, string>();
  private readonly scripts = new Map<string, ParsedConfig>();

  /** @param scope With `repository`, every package in the git repository counts, since any of them may load another's files. */
  constructor(folder: string, failures: Failures, scope: "workspace" | "repository" = "workspace") {
    const workspace = projectRoot(folder);
    this.root = scope === "workspace" ? workspace : outermostRoot(folder);
    let files = listProjectFiles([this.root], failures);
    // The repository may ignore the whole of the workspace.
    if (workspace !== this.root && !files.includes(path.join(workspace, "package.json")))
      files = [...new Set([...files, ...listProjectFiles([workspace], failures)])];
    this.tree = new FileTree(files);
    const isMember = membership(workspace, failures);
    const homes = files.filter((file) => path.basename(file) === "package.json").map(path.dirname);
    // An inner package comes after the one around it, and so takes its files from that.
    for (const home of homes.toSorted()) {
      const isSample = SAMPLES.test(`${route(this.root, home)}/`);
      const counts = home === workspace || isMember(home) || dependsOn(home, "partial-call");
      const file = path.join(home, "package.json");
      const owner: Package = { folder: home, manifest: {}, files: [], commands: [] };
      if (counts || (scope === "repository" && !isSample)) {
        owner.manifest = failures.attempt(shown(file), () => Object(JSON.parse(this.text(file)))) ?? {};
        owner.commands = commandsIn(owner.manifest.scripts);
        this.packages.push(owner);
      } else if (!isSample) this.strangers.push(home);
      for (const own of this.tree.under(home)) this.owners.set(own, owner);
    }
    for (const [file, owner] of this.owners)
      if (!SAMPLES.test(file.slice(owner.folder.length).replaceAll(path.sep, "/"))) owner.files.push(file);
    this.resolver = new Resolver(this.tree, this.packages);
  }

  has(file: string): boolean {
    return this.tree.has(file);
  }

  /** The nearest package around a file of the project. */
  ownerOf(file: string): Package | undefined {
    return this.owners.get(file);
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

  /** The file of the project that an import names. A link in node_modules may lead back to one. */
  resolve(from: string, specifier: string): string | undefined {
    const [file = resolvePackage(from, specifier)] = this.resolver.resolve(specifier, from);
    return file !== undefined && this.has(file) ? file : undefined;
  }
}

/** The top of the git repository, or else of the workspace. A repository of dot-files in the home folder does not count. */
export function outermostRoot(folder: string): string {
  const top = repositoryOf(folder);
  return top !== undefined && top !== os.homedir() ? top : projectRoot(folder);
}

/** Asks Node for a file of a package, and runs none of it. */
function resolvePackage(from: string, specifier: string): string | undefined {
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

/** The package's own script that a command is given. A build's output is ignored by git, and does not count. */
export function sourceRunBy({ words }: ShellCommand, { folder, files }: Package): string | undefined {
  return words.find((word) => SCRIPT_FILE.test(word) && files.includes(path.resolve(folder, word)));
}
