// `partial-call check`: finds hidden keys, filters that may lose a condition, and mistakes with the macros.
import { restartWithLargeHeap } from "../../compiler/heap";
import { UsageError } from "../../project/failures";
import type { CommandLine } from "../shared/command";
import { writeOut } from "../shared/output";
import { FORMATS } from "./formats";
import { showProgress } from "./progress";
import { exitStatusOf } from "./report";

export async function run({ inputs, values: { format = "text" } }: CommandLine): Promise<void> {
  if (!Object.hasOwn(FORMATS, format))
    throw new UsageError(`--format cannot be ${JSON.stringify(format)}. Use text, json or github.`);
  if (await restartWithLargeHeap()) return;

  // The first process only waits, and so need not load the checks.
  const { inspect } = require("./inspect") as typeof import("./inspect");
  const progress = showProgress();
  try {
    const report = inspect(inputs, progress);
    progress.end();
    const { stdout, stderr } = FORMATS[format]!(report);
    process.exitCode = exitStatusOf(report);
    writeOut(stdout);
    process.stderr.write(stderr);
  } finally {
    progress.end();
  }
}
