// Runs the project's own tools, and leaves none of them running when the command is stopped.
import { spawn } from "node:child_process";
import { once } from "node:events";
import os from "node:os";
import { text } from "node:stream/consumers";

export interface Outcome {
  /** `null` when a signal ended it. */
  status: number | null;
  stdout: string;
  stderr: string;
}

const HAS_GROUPS = process.platform !== "win32";
/** A compiler can take gigabytes, so more cores do not mean more of them. */
const AT_ONCE = Math.min(4, os.availableParallelism());
const cleanUps = new Set<() => void>();
let isWatching = false;

/**
 * Has `cleanUp` run if the command ends first, by Ctrl+C too. It gives a function that runs it now instead.
 * From the first call on, a signal waits for synchronous code to finish, so it never lands between two saved files.
 */
export function atExit(cleanUp: () => void): () => void {
  if (!isWatching) {
    isWatching = true;
    process.on("exit", () => [...cleanUps].reverse().forEach((each) => each()));
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
      process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
  }
  cleanUps.add(cleanUp);
  return () => void (cleanUps.delete(cleanUp) && cleanUp());
}

/** Runs a script with this Node. That needs no shell, so it is the same on Windows. */
export async function runScript(script: string, args: string[], cwd: string, input = ""): Promise<Outcome> {
  // The script of a native tool starts that tool as its own child. In a group of their own, both can be stopped.
  const child = spawn(process.execPath, [script, ...args], { cwd, detached: HAS_GROUPS });
  const stop = atExit(() => {
    if (!child.pid || child.exitCode !== null || child.signalCode !== null) return;
    try {
      process.kill(HAS_GROUPS ? -child.pid : child.pid, "SIGKILL");
    } catch {
      // It has ended just now.
    }
  });
  child.stdin.on("error", () => {}).end(input);
  try {
    const [[status], stdout, stderr] = await Promise.all([
      once(child, "close"),
      text(child.stdout),
      text(child.stderr),
    ]);
    return { status, stdout, stderr };
  } finally {
    stop();
  }
}

/** `Promise.all` over `items.map(work)`, with only a few at work at a time. */
export async function inParallel<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
  return results;
}
