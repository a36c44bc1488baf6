// Whether `init` and `init --undo` may write what they have shown.
import { createInterface } from "node:readline";
import type { FileEdit } from "../shared/edits";
import { count, writeOut } from "../shared/output";

/** False, after saying so, for a run that only shows: a dry run, or one with no --yes and no terminal to ask in. */
export function mayWrite(flags: ReadonlySet<string>, command: string): boolean {
  if (flags.has("dry-run")) writeOut("\nNothing was written.\n");
  else if (flags.has("yes") || (process.stdin.isTTY && process.stdout.isTTY)) return true;
  else writeOut(`\nNothing was written. To make these changes, run \`partial-call ${command} --yes\`.\n`);
  return false;
}

export async function agrees(flags: ReadonlySet<string>, edits: FileEdit[]): Promise<boolean> {
  if (flags.has("yes") || (await confirm(`\nWrite ${count(edits.length, "file")}? [y/N] `))) return true;
  writeOut("\nNothing was written.\n");
  return false;
}

/** Ctrl+C and the end of the input count as no. */
function confirm(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  return new Promise((resolve) => {
    terminal.once("close", () => resolve(false));
    terminal.question(question, (answer) => {
      resolve(/^y(?:es)?$/i.test(answer.trim()));
      terminal.close();
    });
  });
}
