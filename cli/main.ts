#!/usr/bin/env node
// The command `partial-call`.
import { HELP, readArguments } from "./arguments";
import { loadExpander } from "./expand/expander";
import { Failures, UsageError } from "./failures";
import { print } from "./expand/print";
import { writeTree } from "./expand/tree";

async function main(words: string[], failures: Failures): Promise<void> {
  const request = readArguments(words);
  if (request === "help") return void process.stdout.write(HELP);
  if (request === "version") return void process.stdout.write(`${require("partial-call/package.json").version}\n`);
  const expand = loadExpander(request.engine, request.options);
  if (request.outDir === undefined) await print(request.inputs, expand, failures);
  else writeTree(request.inputs, request.outDir, expand, failures);
  failures.summarize();
}

const failures = new Failures();

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code !== "EPIPE") failures.report(error, "standard output");
});

main(process.argv.slice(2), failures).catch((error: Error) => {
  console.error(`partial-call: ${error.message}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
