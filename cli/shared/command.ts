// What the folder of a command exports from its index.ts, and what it is given.
import type { Failures } from "../../project/failures";

/** The command line, already checked against the command's options. */
export interface CommandLine {
  /** The words after the command's name that are no options. */
  inputs: string[];
  /** The options that take no value and were given, such as `dry-run`. */
  flags: ReadonlySet<string>;
  /** The options that take a value. */
  values: Readonly<Record<string, string | undefined>>;
}

/** For a command that may leave some of its work undone without failing. */
export interface Shortfall {
  isIncomplete: boolean;
}

export interface Command {
  run(line: CommandLine, failures: Failures): Promise<Shortfall | void>;
}
