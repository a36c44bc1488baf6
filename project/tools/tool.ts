// What `init` has to know about a tool. To add one, copy a file in tools/ and list it in tools/index.ts.
import type { ShellCommand } from "../commands";
import type { Package, Workspace } from "../workspace";
import type { Value } from "../setup/read/values";
import type { Change } from "../setup/write/changes";

export interface Tool {
  name: string;
  /** Matches the names of its config files. */
  files: RegExp;
  /** The key of package.json that may hold its config instead. */
  manifestKey?: string;
  /** Its command. A script's `--config` for it names a config, whatever that file is called. */
  program?: string;
  /** The oldest version that our entry works in, and the package that tells the version. */
  needs?: [name: string, version: string];
  blank?: Blank;
  /** A linter runs none of the code, so nothing fails for want of its entry. */
  isLinter?: boolean;
  /** What to add by hand, where `setUp` throws `Unsafe`. */
  lines: string;
  setUp(config: Config): Change[];
}

/** The config to start from, for a package that runs the tool's command with none. */
export interface Blank {
  /** `.js` becomes `.mjs` in a CommonJS package. */
  file: string;
  text: string;
  /** Whether this use of the command loads the package's source. The default is that each does. */
  isFor?(command: ShellCommand, owner: Package): boolean;
  /** Matches other files that the tool falls back on. */
  unless?: RegExp;
}

export interface Config {
  file: string;
  owner: Package;
  project: Workspace;
  /** Each expression that the file may give the tool. There is at least one. */
  exported(): Value[];
  /** Asks for a new config of a tool in another package. */
  create(tool: string, member: Package): void;
  /** Says something that the user should know, at the end of the run. */
  note(text: string): void;
}

/** Matches `NAME.config.js`, in any dialect and with more words, as in `vite.lib.config.mts` or `vite.config.lib.ts`. */
export function configNamed(name: string): RegExp {
  return new RegExp(`^${name}(?:\\.[\\w-]+)*\\.config(?:\\.[\\w-]+)*(?<!\\.d|\\.test|\\.spec)\\.[cm]?[jt]s$`);
}
