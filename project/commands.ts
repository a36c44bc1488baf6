// Reads the scripts of a package.json, to learn which tools a package runs and with which files.

/** A quoted string, an operator or a plain word. This only finds things: no script is ever rewritten. */
const TOKEN = /(?:"[^"]*"|'[^']*'|[^\s"'&|;()])+|[&|;()]+/g;

/** Programs that start the program named after them. */
const LAUNCHERS: ReadonlySet<string> = new Set(
  "npx bunx pnpm yarn exec cross-env env dotenv dotenvx c8 nyc".split(" "),
);

export interface ShellCommand {
  /** The name of the script that holds it. */
  script: string;
  program: string;
  words: string[];
  /** The same words, with their quotes. */
  written: string[];
}

export function commandsIn(scripts: unknown): ShellCommand[] {
  return Object.entries(scripts ?? {}).flatMap(([script, line]) =>
    typeof line === "string" ? split(line).flatMap((words) => commandOf(script, words)) : [],
  );
}

function split(line: string): string[][] {
  const commands: string[][] = [[]];
  for (const [token] of line.matchAll(TOKEN)) {
    if (/^[&|;()]/.test(token)) commands.push([]);
    else commands.at(-1)!.push(token);
  }
  return commands;
}

function commandOf(script: string, [program, ...words]: string[]): ShellCommand[] {
  if (program === undefined) return [];
  if (/^\w+=/.test(program) || program.startsWith("-")) return commandOf(script, words);
  if (LAUNCHERS.has(program))
    return commandOf(script, words.slice(program.startsWith("dotenv") ? words.indexOf("--") + 1 : 0));
  if (program === "concurrently") return words.flatMap((word) => commandsIn({ [script]: unquote(word) }));
  return [{ script, program, words: words.map(unquote), written: words }];
}

function unquote(word: string): string {
  return word.replace(/["']/g, "");
}

/** The value of an option, spelled `--name value` or `--name=value`. */
export function optionOf({ words }: ShellCommand, ...names: string[]): string | undefined {
  const parts = words.flatMap((word) => (word.startsWith("-") ? word.split("=") : [word]));
  const index = parts.findIndex((part) => names.includes(part));
  return index < 0 ? undefined : parts[index + 1];
}
