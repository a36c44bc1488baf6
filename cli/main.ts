#!/usr/bin/env node
// The command `partial-call`.
import { readArguments } from "./arguments";
import { HELP } from "./commands";
import { Failures, UsageError } from "../project/failures";
import { watchOutput, writeOut } from "./shared/output";

async function main(words: string[]): Promise<void> {
  const failures = new Failures();
  watchOutput(failures);
  const request = readArguments(words);
  if (request === "help") return writeOut(HELP);
  if (request === "version") return writeOut(`${require("partial-call/package.json").version}\n`);
  await request.entry.load().run(request.line, failures);
  failures.summarize();
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(`partial-call: ${error.message}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
