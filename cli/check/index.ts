// `partial-call check`: finds hidden keys, filters that may lose a condition, and mistakes with the macros.
import { restartWithLargeHeap } from "../../compiler/heap";
import { UsageError } from "../../project/failures";
import type { CommandLine } from "../shared/command";
import { writeOut } from "../shared/output";
import { FORMATS } from "./formats";
import { showProgress } from "../shared/progress";
import { exitStatusOf } from "./report";

/** The statuses of a process that V8 has aborted, and of one that the system has killed. */
const OUT_OF_MEMORY = [134, 137];

export async function run({ inputs, values: { format = "text" } }: CommandLine): Promise<void> {
  if (!Object.hasOwn(FORMATS, format))
    throw new UsageError(`--format cannot be ${JSON.stringify(format)}. Use text, json or github.`);
  if (await restartWithLargeHeap()) {
    if (!OUT_OF_MEMORY.includes(Number(process.exitCode))) return;
    throw new Error("check was stopped, most likely for want of memory. Give it one package of the project at a time.");
  }

  // The first process only waits, and so need not load the checks.
  const { inspect } = require("./inspect") as typeof import("./inspect");
  const progress = showProgress();
  try {
    const report = inspect(inputs, progress);
    progress.end();
    const { stdout, stderr } = FORMATS[format]!(report);
    writeOut(stdout);
    // A status is set by now only if the report could not be written.
    process.exitCode = process.exitCode ? 2 : exitStatusOf(report);
    process.stderr.write(stderr);
  } finally {
    progress.end();
  }
}
