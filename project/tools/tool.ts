// What `init` has to know about a tool. To add one, copy a file in tools/ and list it in tools/index.ts.
import type { ShellCommand } from "../commands";
import type { Loading, Loads } from "../runners/loading";
import type { Package, Workspace } from "../workspace";
import type { Traced } from "../setup/read/trace";
import type { TakeOut } from "../setup/undo/entries";
import type { ConfigEdit } from "../setup/write/edits";

export interface Tool {
  name: string;
  /** Matches the names of its config files. */
  files: RegExp;
  /** The key of package.json that may hold its config instead. */
  manifestKey?: string;
  /** Its command. A script's `--config` for it names a config, whatever that file is called. */
  program?: string;
  /** The options of that command that name a config, if they are not `--config` and `-c`. */
  configFlags?: string[];
  /** Its configs that some other file of the package names, as absolute paths. */
  namedConfigs?(owner: Package, project: Workspace): string[];
  /** Whether the package uses it, for a tool whose command is not the only sign, and whose config others read too. */
  isUsedBy?(owner: Package, project: Workspace): boolean;
  /** Whether a run in a package with no config takes that of a folder above. Most tools do not. */
  readsParents?(owner: Package): boolean;
  /** The modules from which its configs import `defineConfig`, `mergeConfig` and their types. */
  helpers?: string[];
  /** The oldest version that our entry works in, and the package that tells the version. */
  needs?: [name: string, version: string];
  /** The version in use, for a tool that is seldom installed as a package. */
  version?(owner: Package): string | undefined;
  blank?: Blank;
  /** A linter runs none of the code, so nothing fails for want of its entry. */
  isLinter?: boolean;
  /** What to add by hand, where `setUp` throws `Unsafe`. */
  lines: string;
  /** Whether a command runs it with its config. The default is that each command of `program` does. */
  runs?(command: ShellCommand): boolean;
  /** The files that it loads by itself. Only these, and what they import, may hold macros. A linter loads none. */
  loads?(config: Loading): Loads;
  setUp(config: SetUpContext): ConfigEdit[];
  /**
   * For `init --undo`, which by itself removes our imports, list items and wrappers. A tool whose `setUp` writes more
   * than that takes the rest out here.
   */
  takeOut?: TakeOut;
}

/** The config to start from, for a package that runs the tool's command with none. */
export interface Blank {
  /** `.js` becomes `.mjs` in a CommonJS package. */
  file: string;
  text: string | ((owner: Package, project: Workspace) => string);
  /** Whether this use of the command loads the package's source. The default is that each does. */
  isFor?(command: ShellCommand, owner: Package): boolean;
  /** Matches the other names that the tool looks for when it is given no config. */
  unless?: RegExp;
}

export interface SetUpContext {
  file: string;
  owner: Package;
  project: Workspace;
  /** Each expression that the file may give the tool. There is at least one. */
  exported(): Traced[];
  /** Asks for a new config of a tool in another package. */
  create(tool: string, member: Package): void;
  /** What another tool's config in this package needs, or `undefined` if that config cannot have the entry. */
  editsOf(tool: Tool, file: string): ConfigEdit[] | undefined;
  /** Says something that the user should know, at the end of the run. */
  note(text: string): void;
}

/** Matches `NAME.config.js`, in any dialect and with more words, as in `vite.lib.config.mts` or `vite.config.lib.ts`. */
export function configNamed(name: string): RegExp {
  return new RegExp(`^${name}(?:\\.[\\w-]+)*\\.config(?:\\.[\\w-]+)*(?<!\\.d|\\.test|\\.spec)\\.[cm]?[jt]s$`);
}
