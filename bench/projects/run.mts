// npm run projects -- LIST [NAME…] [--work DIR]. Adopts the package in real projects, leaves again, and prints one table.
// It runs each project's own code, so read that first, or use a machine that you can throw away.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { npm } from "../../scripts/npm.js";
import { Clone } from "./clone.mjs";
import { type Listed, readList } from "./list.mjs";
import { hasPassed, tableOf } from "./table.mjs";
import { runTrial, type Trial } from "./trial.mjs";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { work: { type: "string" } } });
const [list, ...names] = positionals;
const projects = list ? readList(list) : [];
const nameOf = ({ repository }: Listed): string => path.basename(repository);
if (!list || names.some((name) => !projects.map(nameOf).includes(name))) {
  console.error(
    "Usage: npm run projects -- LIST [NAME…] [--work DIR]. A name is the last part of a listed repository.",
  );
  process.exit(2);
}

const work = path.resolve(values.work ?? path.join(os.tmpdir(), "partial-call-projects"));
const packed = fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-tarball-"));
npm(["pack", "--ignore-scripts", "--pack-destination", packed], fileURLToPath(new URL("../..", import.meta.url)));
const tarball = path.join(packed, fs.readdirSync(packed)[0]!);

const trials = projects
  .filter((project) => names.length === 0 || names.includes(nameOf(project)))
  .map((project): [Listed, Trial] => {
    const clone = new Clone(project, work);
    const trial = runTrial(clone, tarball);
    fs.writeFileSync(path.join(clone.records, "trial.json"), JSON.stringify(trial, null, 2));
    return [project, trial];
  });
fs.rmSync(packed, { recursive: true });

console.log(`${tableOf(trials)}\n\nWhat each command printed, and the diffs, are in ${work}.`);
process.exitCode = trials.every(([, trial]) => hasPassed(trial)) ? 0 : 1;
