// A throwaway clone of a listed project, in which commands run and are timed.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { type Listed, type Step, STEPS } from "./list.mjs";

export interface Run {
  status: number;
  /** CPU time, with that of the processes that the command waited for. */
  seconds: number;
}

export type Runs = Partial<Record<Step, Run>>;

/** `times` prints the shell's own user and system time, and then its children's. */
const TIMED = 'bash -o pipefail -c "$0" 3>&-; status=$?; times >&3; exit $status';

export class Clone {
  readonly listed: Listed;
  readonly folder: string;
  /** Holds the output of each command, and the results. */
  readonly records: string;

  constructor(listed: Listed, work: string) {
    this.listed = listed;
    this.folder = path.join(work, path.basename(listed.repository));
    this.records = `${this.folder}.records`;
    fs.mkdirSync(this.records, { recursive: true });
  }

  git(...args: string[]): string {
    const settings = ["user.name=trial", "user.email=trial@example.com", "core.hooksPath=/dev/null"];
    return execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], {
      cwd: this.folder,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
  }

  /** Puts the pinned commit in place. Ignored files stay, so that a second install is quick. */
  reset(): void {
    const { repository, checkout = `https://github.com/${repository}.git`, commit } = this.listed;
    if (!fs.existsSync(this.folder)) execFileSync("git", ["clone", "--quiet", "--no-checkout", checkout, this.folder]);
    this.git("checkout", "--quiet", "--force", "--detach", commit);
    this.git("clean", "--quiet", "--force", "-d");
  }

  /** Commits every change, and gives the commit. */
  commit(subject: string): string {
    this.git("add", "--all");
    this.git("commit", "--quiet", "--allow-empty", "--message", subject);
    return this.git("rev-parse", "HEAD").trim();
  }

  changedBetween(from: string, to: string): string[] {
    return this.git("diff", "--name-only", "-z", from, to).split("\0").filter(Boolean);
  }

  /** What the command prints is kept in the records, as `NAME.out` and `NAME.err`. */
  run(name: string, command: string): Run {
    const logs = ["out", "err"].map((stream) => fs.openSync(path.join(this.records, `${name}.${stream}`), "w"));
    // What `npm run` sets for this script would mislead the project's own package manager.
    const inherited = Object.entries(process.env).filter(([key]) => !/^npm_/i.test(key));
    const { status, output } = spawnSync("bash", ["-c", TIMED, command], {
      cwd: this.folder,
      env: { ...Object.fromEntries(inherited), CI: "true", NO_COLOR: "1", ...this.listed.env },
      stdio: ["ignore", ...logs, "pipe"],
    });
    for (const log of logs) fs.closeSync(log);
    const times = [...String(output[3]).matchAll(/(\d+)m([\d.]+)s/g)];
    const seconds = times.reduce((sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest), 0);
    console.error(`${this.listed.repository}: ${name} exited with ${status} after ${seconds.toFixed(0)} s of CPU time`);
    return { status: status ?? 1, seconds };
  }

  printed(name: string): string {
    return fs.readFileSync(path.join(this.records, `${name}.out`), "utf8");
  }

  /** Runs the project's own commands, and takes back what they wrote to its sources. */
  runSteps(stage: string, steps: readonly Step[] = STEPS): Runs {
    const runs = steps.flatMap((step) => {
      const command = this.listed.steps[step];
      return command ? [[step, this.run(`${stage}-${step}`, command)]] : [];
    });
    this.git("reset", "--quiet", "--hard");
    this.git("clean", "--quiet", "--force", "-d");
    return Object.fromEntries(runs);
  }
}
