// Reads the command line.
import { parseArgs } from "node:util";
import { COMMANDS, type CommandEntry } from "./commands";
import type { CommandLine } from "./shared/command";
import { UsageError } from "../project/failures";

const SEE_HELP = "See partial-call --help.";

/** An option may stand before the command's name, so the parser has to know those of every command. */
const OPTIONS = {
  ...Object.fromEntries(
    Object.values(COMMANDS).flatMap(({ values }) => values.map((name) => [name, { type: "string" } as const])),
  ),
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

interface Invocation {
  name: string;
  entry: CommandEntry;
  line: CommandLine;
}

export function readArguments(args: string[]): Invocation | "help" | "version" {
  // Not strict, because Node's own messages run to several lines.
  const parsed = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  if (parsed.values.help) return "help";
  if (parsed.values.version) return "version";

  const [name, ...inputs] = parsed.positionals;
  if (name === undefined || !Object.hasOwn(COMMANDS, name)) {
    const mistake = name === undefined ? "no command given" : `unknown command ${JSON.stringify(name)}`;
    throw new UsageError(`${mistake}. The commands are ${Object.keys(COMMANDS).join(", ")}. ${SEE_HELP}`);
  }
  const entry = COMMANDS[name]!;
  const flags = new Set<string>();
  const values: Record<string, string> = {};
  for (const token of parsed.tokens) {
    if (token.kind !== "option") continue;
    if (entry.flags.includes(token.name)) {
      if (token.value !== undefined) throw new UsageError(`${token.rawName} takes no value. ${SEE_HELP}`);
      flags.add(token.name);
    } else if (entry.values.includes(token.name)) {
      const tookAnOption = !token.inlineValue && token.value?.startsWith("-");
      if (!token.value || tookAnOption) throw new UsageError(`${token.rawName} needs a value. ${SEE_HELP}`);
      values[token.name] = token.value;
    } else throw new UsageError(`unknown option ${token.rawName} for ${name}. ${SEE_HELP}`);
  }
  return { name, entry, line: { inputs, flags, values } };
}
