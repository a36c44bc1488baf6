// A runner is anything that loads a project's files: a bundler, a test runner, a compiler, `node`.
import type { ImportGraph } from "../imports/graph";
import type { Workspace } from "../workspace";

export interface Runner {
  /** A noun phrase, such as `tsx, in the script "seed"`. */
  name: string;
  /** Whether it is set up to expand the macros, and new enough. */
  expands: boolean;
  /** What a user can do so that it holds no file back, in whole sentences. */
  step: string;
  /** An `aside` is a config, an asset or the like, which does not tell how its package is run. */
  role: "app" | "tests" | "aside";
  /** The package that it belongs to. */
  home: string;
  /** The files that it loads by itself. It reaches the rest through their imports. */
  roots: string[];
  /** The files of each folder or glob that it may only read. They count as roots, unless the app is among them. */
  guesses?: string[][];
  /** The sources of built output that it loads. They count as roots unless another runner is known to build them. */
  built?: string[];
  /** Whether nothing is known of it but its name, so that it may load any file which no other runner claims. */
  isUnknown?: boolean;
  /** Whether nothing shows that it exists. It holds no file back in a package in which nothing says how it is run. */
  isAssumed?: boolean;
  /** Whether it starts its roots as programs, and does not compile them. */
  runsPrograms?: boolean;
  /** Whether its files look like any other source, so that a lint rule should say why it offers no fix in them. */
  looksBuilt?: boolean;
}

/** What the search for runners works on. */
export interface SearchedProject {
  project: Workspace;
  graph: ImportGraph;
}

/** The last resort in many a step. */
export const OVERRULE: string = 'list the files under "partial-call": { "expanded": [...] } in package.json';

export const BUILD_WITH_A_PLUGIN: string = `Build with a tool that \`npx partial-call init\` sets up, such as tsdown or SWC. If yours expands the macros already, ${OVERRULE}.`;

/** Matches the name or the folder of a test, or of a helper for tests, in a path from its package. */
export const TEST_PATH: RegExp =
  /[._-](?:test[-_]?(?:support|utils?|helpers?|fixtures?)|test|spec|e2e|bench|cy)\.\w+$|(?:^|\/)_*(?:tests?|testing|test-?utils|specs?|e2e|mocks?|fixtures?|playwright|cypress)_*[/.]/i;
