// Reads shell lines, to learn which programs a project starts and with which files. No line is ever run or rewritten.
import path from "node:path";
import { forEachChild, parseShell, type ShellNode } from "./parsers";

/** Stands in a word or a path for a part that is known only at run time, such as `$NAME` or `${name}`. */
export const UNKNOWN = "…";

export interface ShellCommand {
  /** The name of the script that holds it. */
  script: string;
  /** Without the launcher, so `npx vite` and `node_modules/.bin/vite` both give `vite`. */
  program: string;
  /** Its arguments, without their quotes. */
  words: string[];
  /** The variables that the line sets for it. */
  env: Record<string, string>;
  /** Where an earlier `cd` has led, from the folder in which the line starts. */
  folder: string;
}

/** Programs that start the program named after their own options. */
const LAUNCHERS =
  /^(?:npx|bunx|pnpx|exec|command|cross-env(?:-shell)?|env|c8|nyc|time|nohup|sudo|xargs|tini|dumb-init)$/;
/** These do too, and may end their own options with `--`. */
const ENV_LOADERS = /^(?:dotenv(?:x|-flow|-cli)?|env-cmd|doppler|infisical|op)$/;
const PACKAGE_MANAGERS = /^(?:npm|pnpm|yarn|bun)$/;
/** These take whole shell lines as arguments. */
const TAKES_LINES = /^(?:concurrently|conc|start-server-and-test|start-test|(?:ba|z)?sh)$/;
/** The options of all those programs that are followed by a value. */
const HAS_VALUE =
  /^(?:-[efrvpFC]|--(?:package|filter|dir|cwd|prefix|workspace|reporter|include|exclude|env-file|file))$/;
const NODEMON_HAS_VALUE = /^(?:-[weid]|--(?:watch|ext|ignore|delay|signal|config))$/;

/** The commands of all the scripts of a package.json. */
export function commandsIn(scripts: unknown): ShellCommand[] {
  const lines = Object.entries(scripts ?? {}).filter(([, line]) => typeof line === "string");
  return lines.flatMap(([script, line]) => commandsOf(line, script, new Map(lines)));
}

/**
 * Each command in a line or a file of shell code, wherever it stands: in a pipe, a condition or a substitution.
 *
 * @param scripts Those of the package.json, which the line may call.
 */
export function commandsOf(
  line: string,
  script: string,
  scripts: ReadonlyMap<string, string> = new Map(),
): ShellCommand[] {
  const commands: ShellCommand[] = [];
  const exported: Record<string, string> = {};
  let folder = ".";
  const visit = (node: ShellNode): void => {
    const outer = folder;
    forEachChild(node, visit);
    if (node.type === "Subshell" || node.type === "CommandExpansion") folder = outer;
    if (node.type !== "Command" || !node.name) return;
    const assignments = node.prefix.filter((part) => part.type === "Assignment");
    const [program, ...words] = [node.name, ...node.args].map(valueOf) as [string, ...string[]];
    if (program === "cd") folder = path.posix.join(folder, words[0] ?? ".");
    else if (program === "export") Object.assign(exported, envOf(words));
    else {
      const env = { ...exported, ...envOf(assignments.map(valueOf)) };
      commands.push(...unwrap({ script, program, words, env, folder }, scripts));
    }
  };
  visit(parseShell(line.replaceAll("\r\n", "\n")));
  return commands;
}

function valueOf(node: ShellNode): string {
  if (node.type === "Assignment") return `${node.name}=${valueOf(node.value)}`;
  if ((node.type === "Word" || node.type === "DoubleQuoted") && node.parts) return node.parts.map(valueOf).join("");
  if (node.type === "BraceExpansion" || node.type === "ExtendedGlob") return node.text;
  return "value" in node && typeof node.value === "string" ? node.value : UNKNOWN;
}

function envOf(assignments: string[]): Record<string, string> {
  return Object.fromEntries(assignments.map((assignment) => assignment.split(/=(.*)/s)));
}

/** The commands that do the work, without the programs that only start them. */
function unwrap(command: ShellCommand, scripts: ReadonlyMap<string, string>): ShellCommand[] {
  const program = command.program.replace(/^.*node_modules\/\.bin\/|(?<=^[\w-]+)@.*/, "");
  const { words, env, script } = command;
  const start = (rest: string[]): ShellCommand[] => {
    const at = indexOfOperand(rest);
    if (at < 0) return [];
    const own = envOf(rest.slice(0, at).filter((word) => /^\w+=/.test(word)));
    const inner = { ...command, program: rest[at]!, words: rest.slice(at + 1), env: { ...env, ...own } };
    return inner.program.includes(" ") ? inLine(inner.program, inner.words, inner.env) : unwrap(inner, scripts);
  };
  const inLine = (line: string, more: string[] = [], outerEnv = env, known = scripts): ShellCommand[] =>
    commandsOf([line, ...more.map(quoted)].join(" "), script, known).map((inner) => ({
      ...inner,
      env: { ...outerEnv, ...inner.env },
      folder: path.posix.join(command.folder, inner.folder),
    }));

  if (LAUNCHERS.test(program)) return start(words);
  if (ENV_LOADERS.test(program)) return start(words.slice(words.indexOf("--") + 1));
  const lines = TAKES_LINES.test(program) ? words.filter((word) => word.includes(" ")) : [];
  if (lines.length > 0) return lines.flatMap((line) => inLine(line));
  if (program === "nodemon") {
    const rest = words.filter((_, index) => ![index, index - 1].some((at) => NODEMON_HAS_VALUE.test(words[at] ?? "")));
    const at = rest.findIndex((word) => word === "--exec" || word === "-x");
    if (at < 0) return [{ ...command, program, words: rest }];
    return inLine(rest[at + 1] ?? "", rest.toSpliced(at, 2));
  }
  if (!PACKAGE_MANAGERS.test(program)) return [{ ...command, program }];

  const [verb = "", ...afterVerb] = words.slice(Math.max(0, indexOfOperand(words)));
  if (/^(?:exec|dlx|x)$/.test(verb)) return start(afterVerb);
  const [name = "", ...more] =
    verb === "run" ? afterVerb.slice(Math.max(0, indexOfOperand(afterVerb))) : [verb, ...afterVerb];
  const isBuiltIntoBun = program === "bun" && /^(?:test|build)$/.test(verb);
  const called = isBuiltIntoBun ? undefined : scripts.get(name);
  // With no arguments it is the same run as that of the script itself, which is read on its own.
  if (called !== undefined && more.length === 0) return [{ ...command, program: "npm", words: ["run", name] }];
  if (called !== undefined) {
    const others = new Map([...scripts].filter(([other]) => other !== name));
    return inLine(called, more[0] === "--" ? more.slice(1) : more, env, others);
  }
  // Yarn and pnpm take any other word for an installed program. With an option first, it is another package's script.
  const startsProgram = /^(?:yarn|pnpm)$/.test(program) && verb === words[0] && !OWN_VERBS.test(name);
  return startsProgram ? start([name, ...more]) : [{ ...command, program }];
}

const OWN_VERBS =
  /^(?:|-.*|i|install|add|remove|up|update|upgrade|publish|pack|version|link|audit|dedupe|workspaces?|config|store|cache|npm|set|patch|prune|rebuild|fetch|deploy|why)$/;

/** The first word that is no option, no value of one and no assignment. */
function indexOfOperand(words: string[]): number {
  return words.findIndex((word, index) => !/^(?:-|\w+=)/.test(word) && !HAS_VALUE.test(words[index - 1] ?? ""));
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** The value of an option, spelled `--name value` or `--name=value`. */
export function optionOf({ words }: ShellCommand, ...names: string[]): string | undefined {
  const parts = words.flatMap((word) => (word.startsWith("-") ? word.split("=") : [word]));
  const index = parts.findIndex((part) => names.includes(part));
  return index < 0 ? undefined : parts[index + 1];
}
