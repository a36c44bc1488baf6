// `partial-call expand`: shows or writes what the macros become in a build.
import type { CommandLine } from "../shared/command";
import type { Failures } from "../../project/failures";
import { loadExpander } from "./expander";
import { print } from "./print";
import { readRequest } from "./request";
import { writeTree } from "./tree";

export async function run(line: CommandLine, failures: Failures): Promise<void> {
  const { inputs, engine, options, outDir } = readRequest(line);
  const expand = loadExpander(engine, options);
  if (outDir === undefined) await print(inputs, expand, failures);
  else writeTree(inputs, outDir, expand, failures);
}
