// What our rules add to a run of typescript-eslint's type-checked set.
//
//   npm run overhead -- [--rounds 3] [package…]
//
// Whole runs vary by more than the rules cost. So this reads ESLint's own clock (`--stats`), and divides the time in
// our rules by the time in the parser and the other rules of the same run.
import { parseArgs } from "node:util";
import { median } from "../support/sampling.mjs";
import { eslint, packagesNamed, withProject } from "./corpus.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "3" } },
});

/** The share that each of our rules adds in one run. */
function sharesOf(folder: string): Map<string, number> {
  const passes = eslint(folder, "all", ["--stats", "src"]).flatMap(({ stats }) => stats!.times.passes);
  const times = new Map<string, number>();
  for (const [id, { total }] of passes.flatMap(({ rules = {} }) => Object.entries(rules))) {
    if (id.startsWith("partial-call/")) times.set(id, (times.get(id) ?? 0) + total);
  }
  const rest = sum(passes.map(({ total }) => total)) - sum([...times.values()]);
  return new Map([...times].map(([id, time]) => [id.replace("partial-call/", ""), time / rest]));
}

const sum = (numbers: number[]): number => numbers.reduce((all, number) => all + number, 0);
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function row(name: string, state: string, folder: string): void {
  const rounds = Array.from({ length: Number(values.rounds) }, () => sharesOf(folder));
  const totals = rounds.map((shares) => sum([...shares.values()]));
  const range = `${percent(Math.min(...totals))} to ${percent(Math.max(...totals))}`;
  const byRule = [...rounds[0]!.keys()].map((rule) => `${rule} ${percent(median(rounds.map((it) => it.get(rule)!)))}`);
  console.log(`| \`${name}\` | ${state} | ${percent(median(totals))} | ${range} | ${byRule.join(", ")} |`);
}

console.log("| package | code | added | range | by rule |\n| --- | --- | --- | --- | --- |");
for (const item of packagesNamed(positionals.length > 0 ? positionals : ["ai"])) {
  withProject(item, {}, (folder) => {
    row(item.name, "with spreads", folder);
    eslint(folder, "recommended", ["--fix", "src"]);
    row(item.name, "after `--fix`", folder);
  });
}
