// `partial-call check`: finds hidden keys, filters that may lose a condition, and mistakes with the macros.
import { UsageError } from "../../project/failures";
import type { CommandLine, Shortfall } from "../shared/command";
import { writeOut } from "../shared/output";
import { FORMATS } from "./formats";
import { inspect } from "./inspect";
import { showProgress } from "../shared/progress";
import { exitStatusOf } from "./report";

export async function run({ inputs, values: { format = "text" } }: CommandLine): Promise<Shortfall> {
  if (!Object.hasOwn(FORMATS, format))
    throw new UsageError(`--format cannot be ${JSON.stringify(format)}. Use text, json or github.`);
  const progress = showProgress();
  try {
    const report = inspect(inputs, progress);
    progress.end();
    const { stdout, stderr } = FORMATS[format]!(report);
    writeOut(stdout);
    // A status is set by now only if the report could not be written.
    process.exitCode = process.exitCode ? 2 : exitStatusOf(report);
    process.stderr.write(stderr);
    return { isIncomplete: report.gaps.length > 0 };
  } finally {
    progress.end();
  }
}
