// What `expand` is asked to do.
import type { Options } from "../../transform";
import type { CommandLine } from "../shared/command";
import { UsageError } from "../../project/failures";

export const STDIN = "-";
export type Engine = "swc" | "babel";

interface ExpandRequest {
  inputs: string[];
  engine: Engine;
  options: Options;
  outDir: string | undefined;
}

export function readRequest({ inputs, values }: CommandLine): ExpandRequest {
  const outDir = values["out-dir"];
  if (inputs.length === 0) throw new UsageError("expand needs files or folders, or - for standard input.");
  if (inputs.includes(STDIN) && inputs.length > 1)
    throw new UsageError("standard input (-) cannot be combined with other inputs.");
  if (inputs.includes(STDIN) && outDir !== undefined)
    throw new UsageError("--out-dir needs files or folders: standard input has no name to write.");
  return {
    inputs,
    outDir,
    engine: oneOf("--engine", values.engine, ["swc", "babel"]),
    options: { output: oneOf("--output", values.output, ["spread", "assign"]) },
  };
}

/** The first choice is the default. */
function oneOf<const T extends string>(option: string, value: string | undefined, choices: [T, T]): T {
  const choice = value === undefined ? choices[0] : choices.find((name) => name === value);
  if (choice === undefined)
    throw new UsageError(`${option} cannot be ${JSON.stringify(value)}. Use ${choices.join(" or ")}.`);
  return choice;
}
