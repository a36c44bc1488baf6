// Every command, with its options and its part of the help. A command's code is loaded only when it runs.
import type { Command } from "./shared/command";

export interface CommandEntry {
  /** The options that take no value. */
  flags: string[];
  /** The options that take one. */
  values: string[];
  help: string;
  /** The exit status when the command itself fails, where 1 has another meaning. */
  failureStatus?: number;
  /** Whether it opens a compiler, and so runs in a second process that may use more memory. */
  needsLargeHeap?: boolean;
  /** Whether a failure ends by naming the troubleshooting page. */
  namesTroubleshooting?: boolean;
  load(): Command;
}

export const COMMANDS: Readonly<Record<string, CommandEntry>> = {
  check: {
    flags: [],
    values: ["format"],
    load: () => require("./check"),
    needsLargeHeap: true,
    namesTroubleshooting: true,
    failureStatus: 2,
    help: `check [files or folders]
  Finds misspelled keys that TypeScript misses, and database filters that may lose a condition.
  Where there are macros, it checks those too. It needs no set-up, and changes no file.
  '!GLOB'                 Leave out what matches, as in '!examples'.
  --format text|json|github  How to print what it finds (default: text).`,
  },
  init: {
    flags: ["yes", "check", "undo", "dry-run", "force"],
    values: [],
    load: () => require("./init"),
    namesTroubleshooting: true,
    help: `init [folder]
  Adds partial-call to the config of each tool in the project. Shows the diff, and asks.
  --yes                   Do not ask. With no terminal and no --yes, it only shows.
  --check                 Write nothing, and exit with 1 if a config lacks the entry,
                          or if a file with macros is run without it.
  --undo                  Take out all that init put in. Run eject first.
  --dry-run               Only show the diff.
  --force                 Also change files that are not committed to git. With --undo,
                          go on although files import the macros.`,
  },
  convert: {
    flags: ["dry-run", "force", "no-check"],
    values: ["filter-methods", "forms"],
    load: () => require("./convert"),
    needsLargeHeap: true,
    namesTroubleshooting: true,
    help: `convert [files or folders]
  Rewrites conditional spreads and if ladders with the macros, as far as your compiler agrees.
  --dry-run               Print the diff, and change nothing.
  --force                 Also change files that are not committed to git.
  --no-check              Do not ask the compiler.
  --forms short|all       short writes only what clearly reads better (default: the setting, else all).
  --filter-methods A,B:1  Your own methods that take a database filter, which is never converted.`,
  },
  eject: {
    flags: ["dry-run", "force", "no-check"],
    values: ["out-dir"],
    load: () => require("./eject"),
    needsLargeHeap: true,
    namesTroubleshooting: true,
    help: `eject [files or folders]
  Takes the macros out for good, and writes the spreads that a person would write.
  --out-dir DIR           Write a copy to DIR, and leave the inputs as they are.
  --dry-run, --force, --no-check  As for convert.`,
  },
  expand: {
    flags: [],
    values: ["engine", "output", "out-dir"],
    load: () => require("./expand"),
    help: `expand <files or folders, or - for standard input>
  Prints what the macros become in a build. TypeScript and JSX stay as written.
  --engine swc|babel      The engine to run (default: swc). babel needs @babel/core.
  --output spread|assign  How conditional keys are written (default: spread).
  --out-dir DIR           Write a tree with source maps to DIR instead of printing.
                          Files without the macro are copied unchanged.`,
  },
};

export const HELP: string = `Usage: partial-call <command> [options]

${Object.values(COMMANDS)
  .map(({ help }) => help)
  .join("\n\n")}

-h, --help                Show this text.
-v, --version             Show the version.

Exit status: 0 on success, 1 when a file failed, 2 for a mistake on the command line.
check exits with 1 if it found something, and else with 2 if it could not check.
`;
