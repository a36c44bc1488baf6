// One project, from before it adopts the package until after it has left.
import fs from "node:fs";
import path from "node:path";
import type { Clone, Run, Runs } from "./clone.mjs";
import { readSummary, type Sites } from "./summary.mjs";

/** What is missing was not run. */
export interface Trial {
  before?: Runs;
  adopted?: Runs;
  left?: Runs;
  check?: Run;
  convert?: Run;
  findings?: number;
  sites?: Sites;
  /** The files that, after leaving, still name the package, or that `init` changed and that are not as they were. */
  traces?: string[];
  /** Why the trial ended early. */
  stopped?: string;
}

const COMMAND = "node node_modules/partial-call/dist/cli/main.js";

function succeed(clone: Clone, name: string, command: string, statuses: number[] = [0]): Run {
  const run = clone.run(name, command);
  if (!statuses.includes(run.status)) throw new Error(`${name} exited with ${run.status}`);
  return run;
}

/** The untouched project gives the same answers each time, so they are kept until its commit or its commands change. */
function runUntouched(clone: Clone): Runs {
  const file = path.join(clone.records, "before.json");
  const { commit, steps } = clone.listed;
  const kept = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : {};
  if (kept.commit === commit && JSON.stringify(kept.steps) === JSON.stringify(steps)) return kept.runs as Runs;
  const runs = clone.runSteps("before");
  fs.writeFileSync(file, JSON.stringify({ commit, steps, runs }));
  return runs;
}

/** Gives the files that `init` changed. */
function adopt(clone: Clone, tarball: string, trial: Trial): string[] {
  const { add, folder = "" } = clone.listed;
  // The README has users commit the tarball, since package.json points at it.
  fs.copyFileSync(tarball, path.join(clone.folder, path.basename(tarball)));
  succeed(clone, "add", `${add} ./${path.basename(tarball)}`);
  const installed = clone.commit("Install partial-call");

  trial.check = succeed(clone, "check", `${COMMAND} check ${folder} --format json`, [0, 1]);
  trial.findings = JSON.parse(clone.printed("check")).findings.length;
  succeed(clone, "init", `${COMMAND} init --yes`);
  const setUp = clone.commit("Run init");
  trial.convert = succeed(clone, "convert", `${COMMAND} convert ${folder}`);
  fs.writeFileSync(path.join(clone.records, "adopted.diff"), clone.git("diff", installed, clone.commit("Run convert")));
  trial.sites = readSummary(clone.printed("convert"));
  return clone.changedBetween(installed, setUp);
}

/** Gives the traces. */
function leave(clone: Clone, tarball: string, configs: string[]): string[] {
  const { remove, commit, folder = "" } = clone.listed;
  succeed(clone, "eject", `${COMMAND} eject ${folder}`);
  succeed(clone, "undo", `${COMMAND} init --undo --yes`);
  succeed(clone, "remove", remove);
  fs.rmSync(path.join(clone.folder, path.basename(tarball)));
  const end = clone.commit("Leave");
  fs.writeFileSync(path.join(clone.records, "left.diff"), clone.git("diff", commit, end));
  const naming = clone.git("diff", "--name-only", "-G", "partial-?[cC]all", commit, end).split("\n");
  return clone.changedBetween(commit, end).filter((file) => configs.includes(file) || naming.includes(file));
}

export function runTrial(clone: Clone, tarball: string): Trial {
  const trial: Trial = {};
  try {
    clone.reset();
    succeed(clone, "install", clone.listed.install);
    trial.before = runUntouched(clone);
    const configs = adopt(clone, tarball, trial);
    trial.adopted = clone.runSteps("adopted");
    trial.traces = leave(clone, tarball, configs);
    trial.left = clone.runSteps("left");
  } catch (error) {
    trial.stopped = (error as Error).message.split("\n")[0];
  }
  return trial;
}
