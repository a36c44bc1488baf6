// The one answer to "who runs this file?". A file may hold a macro only if a runner that expands reaches it, and no
// other runner does. So a tool that we have never heard of is safe with no code for it.
import path from "node:path";
import { MACRO_SPECIFIER } from "../../macro/specifier";
import { Unreported } from "../failures";
import { packageOf } from "../files/list";
import { route, shown } from "../files/paths";
import { isCode } from "../imports/code";
import { chainTo, ImportGraph, type Reach } from "../imports/graph";
import { readSettings, type Settings } from "../settings";
import { outermostRoot, Workspace } from "../workspace";
import { looksLikeConfig } from "./configs";
import { findConfigured, type Configured } from "./configured";
import { findRunners } from "./find";
import { OVERRULE, type Runner } from "./runner";

export type { Runner };

/** One reason why a macro in a file would not be expanded. */
export interface Hindrance {
  /** The same object for every file that it holds back. */
  runner: Pick<Runner, "name" | "step" | "looksBuilt">;
  /** From the file that the runner loads by itself, through each import, to this one. It is empty if nothing loads the file. */
  chain: string[];
  /** A clause in lower case, with no full stop. */
  why: string;
}

export interface RunnersOptions {
  /** Answers as if `init` had been run. */
  asAfterInit?: boolean;
}

const NOBODY = {
  name: "no runner that partial-call can see",
  step: `They may be unused. If a runner that is set up does load them, ${OVERRULE}.`,
};
const BY_NAME = {
  name: "a tool, as its config",
  step: `If it is no config, ${OVERRULE}.`,
};

export class Runners {
  /** The configs of the tools that `init` can set up, whether they are or not. */
  readonly configs: Configured[];
  readonly all: Runner[];
  private readonly project: Workspace;
  private readonly graph: ImportGraph;
  private readonly expanded: Reach;
  private readonly plain = new Map<string, { runner: Runner; reach: Reach }[]>();
  /** The packages in which something says how they are run. */
  private readonly explained = new Set<string>();
  private readonly settings = new Map<string, Settings>();

  /**
   * Reads the whole repository around the folder. It runs none of the project's code.
   *
   * @throws {UsageError} For a wrong setting.
   */
  constructor(folder: string, { asAfterInit = false }: RunnersOptions = {}) {
    this.project = new Workspace(folder, new Unreported(), "repository");
    this.graph = new ImportGraph(this.project.resolver);
    const sources = { project: this.project, graph: this.graph };
    this.configs = findConfigured(sources, asAfterInit);
    this.all = findRunners(this.configs, sources);
    const rootsOf = (test: (runner: Runner) => boolean): string[] =>
      this.all.filter(test).flatMap(({ roots }) => roots);
    this.expanded = this.graph.reach(
      rootsOf(({ expands }) => expands),
      "certain",
    );

    for (const runner of this.all.filter(({ expands }) => !expands)) {
      // The user's word on a file also holds for what is loaded through it.
      const reach = this.graph.reach(
        runner.roots.filter((root) => !this.isVouchedFor(root)),
        "possible",
      );
      for (const file of reach.keys())
        if (!this.plain.get(file)?.push({ runner, reach })) this.plain.set(file, [{ runner, reach }]);
    }
    const telling = this.all.filter(({ role, isAssumed }) => role !== "aside" && !isAssumed);
    const reached = this.graph.reach(
      telling.flatMap(({ roots }) => roots),
      "certain",
    );
    for (const home of [
      ...telling.map((runner) => runner.home),
      ...[...reached.keys()].map((file) => this.homeOf(file)),
    ])
      this.explained.add(home);
    // The top of a workspace is explained by its members, and a package.json with no name by the package around it.
    if (this.explained.size > 0) this.explained.add(this.project.root);
    for (const { folder: home, manifest } of this.project.packages)
      if (
        manifest.workspaces ? this.explained.size > 0 : !manifest.name && !manifest.scripts && this.isInExplained(home)
      )
        this.explained.add(home);
  }

  /** Each reason why a macro in the file would not be expanded. With none, the file may hold macros. The path is real. */
  hindrancesOf(file: string): Hindrance[] {
    if (this.isVouchedFor(file)) return [];
    const isExplained = this.isExplained(file);
    const found = (this.plain.get(file) ?? []).filter(({ runner, reach }) => {
      return isExplained || !runner.isAssumed || this.isExplained(chainTo(file, reach)[0]!);
    });
    // A runner that is known comes before one that is only assumed.
    const known = found.filter(({ runner }) => !runner.isAssumed);
    const hindrances = [...known, ...found.filter(({ runner }) => runner.isAssumed)].map(({ runner, reach }) => ({
      runner,
      chain: chainTo(file, reach),
      why: `it is loaded by ${runner.name}, and that does not expand macros`,
    }));
    if (hindrances.length > 0 || this.expanded.has(file)) return hindrances;
    if (isExplained) return [{ runner: NOBODY, chain: [], why: "no runner that expands macros is seen to load it" }];
    const isConfig = looksLikeConfig(route(this.homeOf(file), file));
    return isConfig ? [{ runner: BY_NAME, chain: [file], why: "it is a config, which its tool loads as it is" }] : [];
  }

  /** Whether a macro in the file rests on no more than hope: nothing in its package says how it is run. */
  isUnexplained(file: string): boolean {
    return !this.isExplained(file) && !this.isVouchedFor(file);
  }

  /** Each file that imports the macros although a runner that does not expand them is seen to load it. */
  unexpandedMacros(): (Hindrance & { file: string })[] {
    return this.filesWithMacros().flatMap((file) => {
      const [first] = this.hindrancesOf(file).filter(({ chain }) => chain.length > 0);
      return first ? { file, ...first } : [];
    });
  }

  filesWithMacros(): string[] {
    return this.project.tree.files.filter((file) => isCode(file) && this.graph.imports(file, MACRO_SPECIFIER));
  }

  /** The names of the runners that are set up and load one of the files, so that they must stay set up. */
  expandersOf(files: string[]): string[] {
    const loadsOne = ({ roots }: Runner): boolean => {
      const reach = this.graph.reach(roots, "possible");
      return files.some((file) => reach.has(file));
    };
    return this.all
      .filter((runner) => runner.expands && runner.role !== "aside" && loadsOne(runner))
      .map(({ name }) => name);
  }

  private isExplained(file: string): boolean {
    return this.explained.has(this.homeOf(file));
  }

  private isInExplained(home: string): boolean {
    return home !== this.project.root && this.explained.has(packageOf(path.dirname(home)));
  }

  private homeOf(file: string): string {
    return this.project.ownerOf(file)?.folder ?? packageOf(path.dirname(file));
  }

  private isVouchedFor(file: string): boolean {
    const home = this.homeOf(file);
    if (!this.settings.has(home)) this.settings.set(home, readSettings(home));
    return this.settings.get(home)!.isExpanded(file);
  }
}

/** Gives the runners for any file, and reads each repository once. */
export function runnersByFile(options?: RunnersOptions): (file: string) => Runners {
  const byRoot = new Map<string, Runners>();
  return (file) => {
    const root = outermostRoot(path.dirname(file));
    if (!byRoot.has(root)) byRoot.set(root, new Runners(path.dirname(file), options));
    return byRoot.get(root)!;
  };
}

/** `scripts/seed.ts → lib/db.ts → lib/query.ts` */
export function shownChain(chain: string[]): string {
  return chain.map(shown).join(" → ");
}
