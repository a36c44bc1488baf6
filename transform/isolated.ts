// Runs the SWC engine in a process of its own, so that a native stack overflow cannot take the user's tool down.
import { spawnSync } from "node:child_process";
import type { Options } from "../macro/options";
import { tooDeep } from "./depth";
import { ExpandError } from "./error";
import type { Expansion } from "./expansion";
import type { Position } from "./frame";
import { seemsToImportMacro } from "./mentions";

export type Question = [source: string, file: string, options: Options];
export type Answer = { expansion: Expansion | null } | { reason: string; position: Position | undefined };

const OVERFLOW_SIGNALS: ReadonlySet<unknown> = new Set(["SIGSEGV", "SIGBUS", "SIGILL"]);
const WINDOWS_STACK_OVERFLOW = 0xc00000fd;

export function expandIsolated(...question: Question): Expansion | null {
  const [source, file] = question;
  const { status, signal, error, output } = spawnSync(process.execPath, [require.resolve("./isolated-child")], {
    input: JSON.stringify(question),
    encoding: "utf8",
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (OVERFLOW_SIGNALS.has(signal) || status === WINDOWS_STACK_OVERFLOW) {
    if (!seemsToImportMacro(source)) return null;
    throw tooDeep(source, file);
  }
  if (status !== 0) {
    const cause = signal ?? error?.message ?? `status ${status}`;
    throw new ExpandError(`partial-call: the compiler's process ended with ${cause}. It may have run out of memory.`, file);
  }
  // A module that NODE_OPTIONS preloads may have printed lines of its own.
  const answer = JSON.parse(output[1]?.split("\0")[1] ?? "") as Answer;
  if ("expansion" in answer) return answer.expansion;
  throw new ExpandError(answer.reason, file, answer.position && { ...answer.position, source });
}
