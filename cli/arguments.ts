// Reads the command line.
import { parseArgs } from "node:util";
import type { Options } from "../transform";
import { UsageError } from "./failures";

export const HELP: string = `Usage: partial-call expand <files or folders, or - for standard input> [options]

Expands the macros of partial-call/partialCall.macro. TypeScript and JSX stay as written.

Options:
  --engine swc|babel      The engine to run (default: swc). babel needs @babel/core.
  --output spread|assign  How conditional keys are written (default: spread).
  --out-dir DIR           Write a tree with source maps to DIR instead of printing.
                          Files without the macro are copied unchanged.
  -h, --help              Show this text.
  -v, --version           Show the version.

Exit status: 0 on success, 1 when a file failed, 2 for a mistake on the command line.
`;

export const STDIN = "-";
export type Engine = "swc" | "babel";

export interface Request {
  inputs: string[];
  engine: Engine;
  options: Options;
  outDir: string | undefined;
}

const OPTIONS = {
  engine: { type: "string" },
  output: { type: "string" },
  "out-dir": { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export function readArguments(args: string[]): Request | "help" | "version" {
  // Not strict, because Node's own messages run to several lines.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  if (values.help) return "help";
  if (values.version) return "version";
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(OPTIONS, token.name))
      throw new UsageError(`unknown option ${token.rawName}. See partial-call --help.`);
    const tookAnOption = !token.inlineValue && token.value?.startsWith("-");
    if (!token.value || tookAnOption) throw new UsageError(`${token.rawName} needs a value. See partial-call --help.`);
  }

  const [command, ...inputs] = positionals;
  const outDir = values["out-dir"] as string | undefined;
  if (command !== "expand") {
    const mistake = command === undefined ? "no command given" : `unknown command ${JSON.stringify(command)}`;
    throw new UsageError(`${mistake}. Run partial-call expand <files or folders>, or see partial-call --help.`);
  }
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
function oneOf<const T extends string>(option: string, value: unknown, choices: [T, T]): T {
  const choice = value === undefined ? choices[0] : choices.find((name) => name === value);
  if (choice === undefined)
    throw new UsageError(`${option} cannot be ${JSON.stringify(value)}. Use ${choices.join(" or ")}.`);
  return choice;
}
