#!/usr/bin/env node
// The command `partial-call`.
import { readArguments } from "./arguments";
import { HELP } from "./commands";
import { Failures, UsageError } from "../project/failures";
import { inert } from "./shared/inert";
import { watchOutput, writeOut } from "./shared/output";

let failureStatus = 1;

async function main(words: string[]): Promise<void> {
  const failures = new Failures();
  watchOutput(failures);
  const request = readArguments(words);
  if (request === "help") return writeOut(HELP);
  if (request === "version") return writeOut(`${require("partial-call/package.json").version}\n`);
  failureStatus = request.entry.failureStatus ?? failureStatus;
  await request.entry.load().run(request.line, failures);
  failures.summarize();
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(inert(`partial-call: ${error.message}`));
  process.exitCode = error instanceof UsageError ? 2 : failureStatus;
});
