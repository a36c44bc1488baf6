#!/usr/bin/env node
// The command `partial-call`.
import { readArguments } from "./arguments";
import { type CommandEntry, HELP } from "./commands";
import { Failures, ProjectError, UsageError } from "../project/failures";
import { inert } from "./shared/inert";
import { watchOutput, writeOut } from "./shared/output";

/** The command that runs, once the command line has been read. */
let entry: CommandEntry | undefined;

function nameTroubleshooting(): void {
  if (entry?.namesTroubleshooting) console.error("For help, see docs/troubleshooting.md in the package.");
}

async function main(words: string[]): Promise<void> {
  const failures = new Failures();
  watchOutput(failures);
  const request = readArguments(words);
  if (request === "help") return writeOut(HELP);
  if (request === "version") return writeOut(`${require("partial-call/package.json").version}\n`);
  entry = request.entry;
  if (entry.needsLargeHeap) {
    const { restartWithLargeHeap } = require("../compiler/heap") as typeof import("../compiler/heap");
    // The first process only waits, and so need not load the command.
    if (await restartWithLargeHeap(request.name)) return;
  }
  const shortfall = await entry.load().run(request.line, failures);
  failures.summarize();
  if (shortfall?.isIncomplete || process.exitCode === (entry.failureStatus ?? 1)) nameTroubleshooting();
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(inert(`partial-call: ${error.message}`));
  if (error instanceof ProjectError || !(error instanceof UsageError)) nameTroubleshooting();
  // A second process that was killed has left its own status.
  process.exitCode = error instanceof UsageError ? 2 : (entry?.failureStatus ?? process.exitCode ?? 1);
});
