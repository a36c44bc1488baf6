// What the four rules add to typescript-eslint's type-checked set: whole runs of the command, with and without them.
//
//   npm run overhead -- [--rounds 5] [package…]
import { parseArgs } from "node:util";
import type { ESLint } from "eslint";
import { interleave, median, milliseconds } from "../support/sampling.mjs";
import { eslint, PACKAGES, withProject } from "./corpus.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" } },
});
const names = positionals.length > 0 ? positionals : ["ai"];

/** By ESLint's own clock, in one run: the time in our rules, over the time in everything else. A busy machine disturbs this less. */
function ownShare(folder: string): number {
  const passes = (JSON.parse(eslint(folder, "both", ["--stats", "src"])) as ESLint.LintResult[]).flatMap(
    ({ stats }) => stats!.times.passes,
  );
  const sum = (times: { total: number }[]): number => times.reduce((all, { total }) => all + total, 0);
  const ours = sum(
    passes.flatMap(({ rules = {} }) =>
      Object.entries(rules).flatMap(([id, time]) => (id.startsWith("partial-call/") ? [time] : [])),
    ),
  );
  return ours / (sum(passes) - ours);
}

console.log(
  "| package | code | theirs | with ours | ratio | range of ratios | added, by `--stats` |\n| --- | --- | --- | --- | --- | --- | --- |",
);
for (const name of names) {
  const item = PACKAGES.find((known) => known.name === name);
  if (!item) throw new Error(`${name} is not one of ${PACKAGES.map((known) => known.name).join(", ")}`);
  withProject(item, {}, (folder) => {
    function compare(state: string): void {
      const time = (config: "theirs" | "both") => (): number => milliseconds(() => eslint(folder, config, ["src"]));
      const { theirs, both } = interleave({ theirs: time("theirs"), both: time("both") }, Number(values.rounds));
      const ratios = both.map((sample, round) => sample / theirs[round]!);
      const seconds = (samples: number[]): string => `${(median(samples) / 1000).toFixed(1)} s`;
      const range = `${Math.min(...ratios).toFixed(3)} to ${Math.max(...ratios).toFixed(3)}`;
      console.log(
        `| ${[`\`${name}\``, state, seconds(theirs), seconds(both), median(ratios).toFixed(3), range, `${(100 * ownShare(folder)).toFixed(1)}%`].join(" | ")} |`,
      );
    }
    compare("with spreads");
    eslint(folder, "ours", ["--fix", "src"]);
    compare("after --fix");
  });
}
