// A checker for a large project needs more memory than Node allows by default, and only a new process can have more.
import { spawn } from "node:child_process";
import { once } from "node:events";
import os from "node:os";
import v8 from "node:v8";

const MEGABYTE = 1024 * 1024;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A checker makes many short-lived objects, so a larger young generation saves time. */
const FLAGS = ["--max-semi-space-size=64", "--expose-gc"];
/** The statuses of a process that V8 has aborted, and of one that the system has killed. */
const OUT_OF_MEMORY = [134, 137];
/** Marks the second process. */
const RESTARTED = "PARTIAL_CALL_RESTARTED";

/**
 * Runs this command again in a process that may use most of the machine's memory, and takes over its exit status. Gives
 * false if this is that process already: the caller then does the work. A limit that the user has set is kept.
 */
export async function restartWithLargeHeap(command: string): Promise<boolean> {
  if (process.env[RESTARTED]) {
    delete process.env[RESTARTED];
    // The first process was killed, so nobody waits for the result.
    process.once("disconnect", () => process.exit(1));
    process.channel?.unref();
    return false;
  }
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  const limit = Math.max(memory * 0.8, v8.getHeapStatistics().heap_size_limit);
  const isSet = /--max[-_]old[-_]space[-_]size/.test([process.env.NODE_OPTIONS, ...process.execArgv].join(" "));
  const flags = isSet ? FLAGS : [...FLAGS, `--max-old-space-size=${Math.floor(limit / MEGABYTE)}`];
  const child = spawn(process.execPath, [...flags, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
    env: { ...process.env, [RESTARTED]: "1" },
  });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  const [status, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
  process.exitCode = status ?? 128 + os.constants.signals[signal];
  if (!OUT_OF_MEMORY.includes(process.exitCode)) return true;
  throw new Error(
    `${command} was stopped, most likely for want of memory. Give it one package of the project at a time.`,
  );
}

let sizeAfterLast = 0;

/** With a high limit, Node leaves a dead checker in memory while the next one grows. A small one is not worth the time. */
export function collectGarbage(): void {
  const size = (): number => v8.getHeapStatistics().used_heap_size;
  if (!globalThis.gc || size() < Math.max(sizeAfterLast * 1.5, 400 * MEGABYTE)) return;
  globalThis.gc();
  sizeAfterLast = size();
}
