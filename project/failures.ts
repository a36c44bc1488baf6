// The two ways in which a command fails. Neither prints a stack trace.
import { getSystemErrorMap } from "node:util";
import { ExpandError } from "../transform/error";

/** A mistake on the command line: one line, exit status 2, and nothing is written. */
export class UsageError extends Error {}

/** The same, where the mistake is in the project, such as a wrong setting. */
export class ProjectError extends UsageError {}

/** Files that could not be read, understood or written: each is reported, the others go on, and the exit status is 1. */
export class Failures {
  private count = 0;

  report(error: unknown, file: string): void {
    const message = error instanceof ExpandError ? error.message : `partial-call: ${file}: ${describe(error)}`;
    console.error(this.count++ === 0 ? message : `\n${message}`);
    process.exitCode = 1;
  }

  /** What `work` returns, or `undefined` once its error is reported. */
  attempt<T>(file: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.report(error, file);
      return undefined;
    }
  }

  summarize(): void {
    if (this.count > 1) console.error(`\npartial-call: ${this.count} files failed.`);
  }
}

/** For a look around the project, where a file that cannot be read is no failure of the command. */
export class Unreported extends Failures {
  override report(): void {}
}

/** "permission denied" for a system error, without its code, system call and temporary path. */
export function describe(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
