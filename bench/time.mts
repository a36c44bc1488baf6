// The CPU time and peak memory of `check` and `convert`, beside one run of the project's own `tsc`. It changes no file.
//
//   npm run build && npx tsx bench/time.mts FOLDER [check] [convert] [--forms short]
//
// FOLDER holds the tsconfig.json of a git checkout whose dependencies are installed. With no command named, both are run.
// The table goes to standard output, and what the commands report goes to standard error.
import { execFileSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { type Usage, usageOf, usageOfTsc } from "./support/usage.mjs";

const MAIN = path.resolve(import.meta.dirname, "../dist/cli/main.js");

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { forms: { type: "string", default: "all" } },
});

type Cost = Pick<Usage, "seconds" | "memory">;

interface Command {
  words: string[];
  inputsIn(folder: string): string[];
  /** The line that sums up a run. One that asked no compiler, or failed on a file, has none and is not worth timing. */
  outcomeOf(run: Usage): string | undefined;
  target(tsc: Cost): Cost;
}

function trackedScripts(folder: string): string[] {
  const patterns = ["*.ts", "*.tsx", "*.js", "*.jsx", "*.mts", "*.mjs", ":!*.d.ts", ":!*.min.js"];
  const list = execFileSync("git", ["ls-files", "-z", ...patterns], { cwd: folder, encoding: "utf8" });
  return list.split("\0").filter(Boolean);
}

const COMMANDS: Record<string, Command> = {
  check: {
    words: ["check"],
    inputsIn: () => [],
    outcomeOf: ({ status, stdout }) =>
      status !== 2 && stdout.includes("had them from TypeScript") && !stdout.includes("a fault in partial-call")
        ? stdout.trim().split("\n").at(-1)
        : undefined,
    target: ({ seconds, memory }) => ({ seconds: seconds / 2, memory }),
  },
  convert: {
    words: ["convert", "--dry-run", "--forms", values.forms],
    // A file that is named is converted whatever runs it, so the compiler has every site to judge.
    inputsIn: trackedScripts,
    outcomeOf: ({ status, stderr }) =>
      status === 0 && stderr.includes("found no new error") ? /^Would convert .*/m.exec(stderr)?.[0] : undefined,
    target: ({ seconds, memory }) => ({ seconds: 2 * seconds + 10, memory: 1.3 * memory }),
  },
};

const [folder, ...named] = positionals;
if (folder === undefined || named.some((name) => !Object.hasOwn(COMMANDS, name)))
  throw new Error("Name the folder of a project's tsconfig.json, and then check, convert or neither.");

const printRow = (cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const amount = (value: number, unit: string): string => `${value.toFixed(0)} ${unit}`;
const beside = (value: number, peer: number, most: number, unit: string): string[] => [
  amount(value, unit),
  (value / peer).toFixed(2),
  `${amount(most, unit)}, ${value <= most ? "met" : "missed"}`,
];

const tsc = await usageOfTsc(folder);
const head = ["", "CPU time", "ratio", "target", "peak memory", "ratio", "target", "outcome"];
printRow(head);
printRow(head.map(() => "---"));
const errors = `errors: ${tsc.stdout.match(/\berror TS\d+:/g)?.length ?? 0}`;
printRow([`tsc ${tsc.version}`, amount(tsc.seconds, "s"), "", "", amount(tsc.memory, "MiB"), "", "", errors]);
for (const name of named.length > 0 ? named : Object.keys(COMMANDS)) {
  const command = COMMANDS[name]!;
  const run = await usageOf([MAIN, ...command.words, ...command.inputsIn(folder)], folder);
  console.error(name === "check" ? run.stdout + run.stderr : run.stderr);
  const outcome = command.outcomeOf(run);
  if (outcome === undefined) throw new Error(`${name} did not do all of its work, as its report above shows.`);
  const most = command.target(tsc);
  printRow([
    `\`${command.words.join(" ")}\``,
    ...beside(run.seconds, tsc.seconds, most.seconds, "s"),
    ...beside(run.memory, tsc.memory, most.memory, "MiB"),
    outcome,
  ]);
}
console.log(
  `\nNode ${process.versions.node}, ${os.availableParallelism()} cores, load ${os.loadavg()[1]!.toFixed(1)}.`,
);
