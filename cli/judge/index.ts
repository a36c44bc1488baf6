// The judge of `convert` and `eject`. Nothing here predicts what compiles: each rewrite is tried on the project's own
// compiler, and what that refuses is taken back. No attempt is written to a user's file.
import { setImmediate } from "node:timers/promises";
import type { Failures } from "../../project/failures";
import { keepCommitted } from "../../project/files/git";
import { shown } from "../../project/files/paths";
import type { Site } from "../../rewrite";
import type { FormattedEdit } from "../shared/format";
import { count } from "../shared/output";
import { showProgress } from "../shared/progress";
import { LikelyBugs } from "./bugs";
import type { Candidate } from "./candidates";
import type { Checker, Evidence, Hearing } from "./checker";
import { panelFor } from "./checkers";
import { engineProblems } from "./engine";
import { Formatting } from "./formatting";
import type { Problem, Versions } from "./problems";
import { Search } from "./search";

interface Task {
  /** `convert` may change no exported type of a library. `eject` may, and says so. */
  command: "convert" | "eject";
  /** Whether the project's compiler is asked at all. */
  checks: boolean;
  /** Whether a file may change that git could not restore. */
  force: boolean;
}

export interface Verdict {
  /** Checked and formatted, but not yet saved. */
  edits: FormattedEdit[];
  /** The sites that they rewrite. */
  written: ReadonlySet<Site>;
  refusals: ReadonlyMap<Site, Problem>;
  /** The exported types that the edits change. */
  changedTypes: Problem[];
  evidence: Evidence;
}

export async function judge(candidates: Candidate[], task: Task, failures: Failures): Promise<Verdict> {
  const writable = candidates.filter(({ plan }) => plan.sites.some((site) => site.spellings.length > 0));
  const progress = showProgress();
  const hearing: Hearing = {
    command: task.command,
    candidates: new Map(writable.map((candidate) => [candidate.source.file, candidate])),
    progress,
    evidence: {
      tools: new Set(),
      checked: new Set(),
      oldErrors: [],
      unparsed: new Set(),
      undeclared: new Set(),
      bugs: task.command === "convert" ? new LikelyBugs() : undefined,
    },
  };
  const panel = task.checks && writable.length > 0 ? panelFor(hearing) : undefined;
  try {
    return await new Judge(hearing, task.force, failures).decide(panel?.checkers ?? [], panel?.blocked ?? new Map());
  } finally {
    progress.end();
    panel?.close();
  }
}

class Judge {
  private readonly search: Search;
  private readonly formatting: Formatting;
  /** The files that git has been asked about. */
  private readonly asked = new Set<string>();
  /** What each checker has last passed, and the exported types that this changes. */
  private readonly approvals = new Map<Checker, { state: unknown[]; changedTypes: Problem[] }>();
  private attempts = 0;

  constructor(
    private readonly hearing: Hearing,
    private readonly force: boolean,
    private readonly failures: Failures,
  ) {
    // Another spelling would only hide such a key again.
    const hidesKey = (site: Site): boolean => hearing.evidence.bugs?.hiddenKeys.has(site) ?? false;
    this.search = new Search([...hearing.candidates.values()], hidesKey);
    this.formatting = new Formatting(hearing);
  }

  /** One project is in memory at a time. One that shares a file with another is heard again if that file changes. */
  async decide(checkers: Checker[], blocked: Map<string, string>): Promise<Verdict> {
    const { evidence, progress } = this.hearing;
    await this.search.settle(engineProblems);
    for (const [index, checker] of checkers.entries()) {
      const { config, tool } = checker;
      const place = checkers.length > 1 ? ` (${index + 1} of ${checkers.length})` : "";
      progress.step(`Opening ${shown(config.file)} with ${tool.name} ${tool.version}${place}`);
      await hear(checker, async () => {
        const fault = await checker.start();
        if (!fault) return this.satisfy(checker);
        for (const file of checker.files)
          blocked.set(file, `${tool.name} cannot check ${shown(config.file)}: ${fault}`);
      });
    }

    this.withdrawBlocked(blocked);
    this.withdrawUncommitted([...this.hearing.candidates.keys()]);
    for (let checker; (checker = checkers.find((it) => this.isOutdated(it)));) {
      progress.step(`Opening ${shown(checker.config.file)} again, since a file that it reads has changed`);
      const outdated = checker;
      await hear(outdated, () => this.satisfy(outdated));
    }

    const edits = await this.formatting.editsOf(this.search.versions());
    // A Ctrl+C that came during the last step is heard before any file is saved.
    await setImmediate();
    return {
      edits,
      written: new Set(this.search.choices.keys()),
      refusals: this.search.refusals,
      changedTypes: [...this.approvals.values()].flatMap((it) => it.changedTypes),
      evidence,
    };
  }

  /** Takes sites back until the checker passes the formatted files, with the whole project around them. */
  private async satisfy(checker: Checker): Promise<void> {
    const { command, evidence } = this.hearing;
    const refusing = (problems: Problem[]): Problem[] => problems.filter((it) => command === "convert" || it.error);
    const attempt = (versions: Versions): Promise<Problem[]> => this.attempt(checker, versions).then(refusing);
    let failure: { state: unknown[]; problems: Problem[] } | undefined;
    for (let stalls = 0; ;) {
      // Git is asked only now, so that a file in which nothing would change is no reason to fail.
      do await this.search.settle(attempt);
      while (this.withdrawUncommitted(checker.files));

      if (failure && isSame(failure.state, this.stateOf(checker))) {
        // No site is to blame for what the whole check found. That leaves the formatter, or the order of the files.
        if (++stalls > 2) throw inconsistent(failure.problems[0]!);
        this.formatting.refuse(stalls === 1 ? failure.problems.flatMap(({ file }) => file ?? []) : checker.files);
        checker.takeNoShortcuts();
        failure = undefined;
        continue;
      }
      const versions = this.versionsFor(checker, this.search.versions());
      const edits = await this.formatting.editsOf(versions);
      const formatted = new Map(
        edits.map(({ file, text }) => [
          file,
          text === versions.get(file)!.text ? versions.get(file)! : { text, edits: [] },
        ]),
      );
      const problems = formatted.size > 0 ? await checker.problemsInWhole(formatted) : [];
      if (refusing(problems).length === 0) {
        if (formatted.size > 0) evidence.tools.add(`${checker.tool.name} ${checker.tool.version}`);
        return void this.approvals.set(checker, { state: this.stateOf(checker), changedTypes: problems });
      }
      failure = { state: this.stateOf(checker), problems: refusing(problems) };
    }
  }

  private async attempt(checker: Checker, all: Versions): Promise<Problem[]> {
    // Text that does not parse would stop some checkers from looking at any other file.
    const faults = engineProblems(all);
    const versions = this.versionsFor(checker, all);
    if (faults.length > 0 || versions.size === 0) return faults;
    const sites = [...versions.keys()].flatMap((file) => this.hearing.candidates.get(file)!.plan.sites);
    const open = sites.filter((site) => this.search.choices.has(site)).length;
    this.hearing.progress.step(`Attempt ${++this.attempts}: ${count(open, "site")} in ${count(versions.size, "file")}`);
    const problems = await checker.problemsNear(versions);
    return problems.map((problem) => ({ suspects: new Set(checker.files), ...problem }));
  }

  private versionsFor(checker: Checker, all: Versions): Versions {
    return new Map(checker.files.flatMap((file) => (all.has(file) ? [[file, all.get(file)!]] : [])));
  }

  private isOutdated(checker: Checker): boolean {
    const approval = this.approvals.get(checker);
    return approval !== undefined && !isSame(approval.state, this.stateOf(checker));
  }

  /** All that decides which texts the checker is given. */
  private stateOf({ files }: Checker): unknown[] {
    const versions = this.search.versions();
    return files.flatMap((file) => [versions.get(file)?.text, this.formatting.isRefused(file)]);
  }

  /** Leaves the files that a compiler should check and cannot, unless another has. */
  private withdrawBlocked(blocked: Map<string, string>): void {
    const { command, evidence } = this.hearing;
    const unchecked = [...blocked.keys()].filter((file) => !evidence.checked.has(file));
    for (const reason of new Set(unchecked.map((file) => blocked.get(file)!))) {
      const files = unchecked.filter((file) => blocked.get(file) === reason);
      const mend = `Mend that, or pass --no-check to ${command} with no compiler.`;
      this.failures.report(new Error(`${reason}\n${mend}`), `${count(files.length, "file")} left as before`);
      this.search.withdraw(files);
    }
  }

  /** Leaves the files that git could not restore, and says whether there were any. */
  private withdrawUncommitted(files: readonly string[]): boolean {
    const versions = this.search.versions();
    const changed = files.filter((file) => versions.has(file) && !this.asked.has(file));
    const allowed = new Set(keepCommitted(changed, this.force, this.failures));
    for (const file of changed) this.asked.add(file);
    this.search.withdraw(changed.filter((file) => !allowed.has(file)));
    return allowed.size < changed.length;
  }
}

/** Frees the checker after the work, and says which one it was if it fails. */
async function hear(checker: Checker, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const { tool, config } = checker;
    throw new Error(
      `${tool.name} did not finish on ${shown(config.file)}. Nothing was changed.\n${(error as Error).message}`,
    );
  } finally {
    checker.close();
  }
}

function isSame(a: unknown[], b: unknown[]): boolean {
  return a.every((item, index) => item === b[index]);
}

function inconsistent({ file, why }: Problem): Error {
  const where = file === undefined ? "" : ` in ${shown(file)}`;
  return new Error(
    `It gave two answers for the same code${where}, and by one of them ${why}. Run the command again while no other program changes the project.`,
  );
}
