// The time of `convert`, against one run of the project's own compiler, and against itself on ten times the files.
//
//   npx tsx bench/convert/time.mts [package…]
import fs from "node:fs";
import path from "node:path";
import { packagesNamed } from "../eslint/corpus.mjs";
import { inProject, type Project } from "./project.mjs";

const ROUNDS = 3;
const names = process.argv.slice(2);
const packages = packagesNamed(names.length > 0 ? names : ["@ai-sdk/anthropic", "ai"]);

/** The median seconds of `tsc` and of `convert`, which run in turn. */
function measure(project: Project): { tsc: number; convert: number } {
  const original = project.read();
  const seconds = (work: () => unknown): number => {
    const start = performance.now();
    work();
    return (performance.now() - start) / 1000;
  };
  const rounds = Array.from({ length: ROUNDS }, () => {
    const round = [seconds(() => project.tsc()), seconds(() => project.command("convert"))];
    project.write(original);
    return round;
  });
  const median = (index: number): number =>
    rounds.map((round) => round[index]!).toSorted((a, b) => a - b)[ROUNDS >> 1]!;
  return { tsc: median(0), convert: median(1) };
}

function multiply({ folder, files }: Project, times: number): void {
  const sources = [...files];
  fs.cpSync(path.join(folder, "src"), path.join(folder, "model"), { recursive: true });
  for (let copy = 1; copy < times; copy++) {
    fs.cpSync(path.join(folder, "model"), path.join(folder, `src/copy-${copy}`), { recursive: true });
    files.push(...sources.map((file) => file.replace("src/", `src/copy-${copy}/`)));
  }
  fs.rmSync(path.join(folder, "model"), { recursive: true });
}

console.log("| package | tsc | convert | allowed: 8 × tsc + 3 s |\n| --- | --- | --- | --- |");
const [first] = packages.map((item) => {
  const { tsc, convert } = inProject(item, {}, measure);
  console.log(
    `| \`${item.name}\` | ${[tsc, convert, 8 * tsc + 3].map((time) => `${time.toFixed(1)} s`).join(" | ")} |`,
  );
  return convert;
});
const tenfold = inProject(packages[0]!, {}, (project) => {
  multiply(project, 10);
  return measure(project).convert;
});
console.log(`\nTen times the files of ${packages[0]!.name} take ${(tenfold / first!).toFixed(1)} times as long.`);
