// The project's own TypeScript as a checker, in memory. Each new set of texts starts a checker that knows nothing, which on
// a large project costs seconds. So all files are tried together, and a file is checked only if its result may have changed.
import { setImmediate } from "node:timers/promises";
import type { Config, Declarations, Diagnostic, Program } from "../../compiler";
import { shown } from "../../project/files/paths";
import { count } from "../shared/output";
import { unsafeAbsentsIn } from "./bugs";
import { CANARY, isCanary } from "./canary";
import type { Checker, Hearing } from "./checker";
import { compareDeclarations, type Difference } from "./declarations";
import { changedTypes, describeError, newErrors, placeErrors, problemOf } from "./problems";
import type { PlacedError, Problem, Versions } from "./problems";
import { ChangeReach } from "./reach";

/** As `tsc --noEmit` would have them. Declarations are asked for one file at a time. */
const NO_OUTPUT = { noEmit: true, emitDeclarationOnly: false };
/** So many files are checked between two looks at Ctrl+C. */
const BATCH = 25;

/**
 * In a library, a change of an exported type is a problem in itself. `loosened` is a project's second check, with
 * `exactOptionalPropertyTypes` turned off.
 */
type Role = "app" | "library" | "loosened";

/** What is known from the last call of one kind, near or whole. */
class Pass {
  /** The text of each candidate that was changed. */
  texts = new Map<string, string>();
  declarations = new Map<string, Declarations | undefined>();
  readonly errors = new Map<string, PlacedError[]>();
  /** A file that has once had a problem keeps its entry. */
  readonly problems = new Map<string, Problem[]>();
  /** The files that the next call checks, whatever has changed. */
  readonly due = new Set<string>();
}

export class MemoryChecker implements Checker {
  readonly tool: Checker["tool"];
  files: string[] = [];
  private readonly program: Program;
  private readonly reach: ChangeReach;
  private readonly isExact: boolean;
  private readonly near = new Pass();
  private readonly whole = new Pass();
  /** All files of the project, in the order in which `tsc` checks them. */
  private all: string[] = [];
  private readonly oldDeclarations = new Map<string, Declarations | undefined>();
  /** Only for the files that have had an error in some attempt. */
  private readonly oldErrors = new Map<string, PlacedError[]>();
  private takesShortcuts = true;

  constructor(
    readonly config: Config,
    private readonly role: Role,
    private readonly hearing: Hearing,
  ) {
    this.tool = { name: "tsc", version: config.compiler.version };
    this.program = config.compiler.open(config, {
      ...NO_OUTPUT,
      ...(config.options.outFile ? { outFile: null } : {}),
      ...(role === "loosened" ? { exactOptionalPropertyTypes: false } : {}),
    });
    this.reach = new ChangeReach(this.program);
    this.isExact = config.options.exactOptionalPropertyTypes === true && role !== "loosened";
  }

  async start(): Promise<string | undefined> {
    const { candidates, evidence, progress } = this.hearing;
    this.show(new Map());
    this.all = this.program.files();
    this.files = this.all.filter((file) => candidates.has(file));
    if (this.files.length === 0) return undefined;
    const [fault] = this.program.optionErrors();
    if (fault) return describeError(fault);

    progress.step(`Reading the types of ${count(this.files.length, "file")} before any change`);
    await this.inBatches(this.files, (batch) => {
      for (const file of batch) {
        this.oldDeclarations.set(file, this.program.declarationsOf(file));
        evidence.bugs?.findDroppedValues(candidates.get(file)!, this.program);
      }
    });
    for (const file of this.all) this.whole.due.add(file);
    return undefined;
  }

  problemsNear(versions: Versions): Promise<Problem[]> {
    // In a library a changed export is taken back whoever uses it.
    const triesUsers = this.role !== "library" || this.hearing.command === "eject";
    return this.update(this.near, versions, (changes) => {
      const watched = [...this.near.problems.keys()];
      const reached = watched.length > 0 ? this.reach.from(changes.keys()) : new Set();
      return [...watched.filter((file) => reached.has(file)), ...(triesUsers ? this.reach.likelyUsers(changes) : [])];
    });
  }

  async problemsInWhole(versions: Versions): Promise<Problem[]> {
    const { evidence, progress } = this.hearing;
    const isFirst = this.whole.due.size === this.all.length;
    progress.step(isFirst ? `Checking all of ${shown(this.config.file)}` : "Checking what has changed since then");
    // Nothing compares an app's declarations here, and those of the last attempt serve a later call as well.
    const reusesDeclarations = isFirst && this.role !== "library";
    if (reusesDeclarations) this.whole.declarations = new Map(this.near.declarations);
    const reached = (changes: Map<string, unknown>): string[] => (isFirst ? [] : [...this.reach.from(changes.keys())]);
    const problems = await this.update(this.whole, versions, reusesDeclarations ? undefined : reached);
    for (const { file } of problems) for (const pass of [this.near, this.whole]) pass.due.add(file!);

    if (this.role === "loosened") return problems;
    // A syntax error stops `tsc` before it checks any type.
    const old = [...this.oldErrors.values()].flat().filter(({ code }) => code.startsWith("TS"));
    const syntax = old.filter((error) => error.isSyntax);
    for (const error of syntax.length > 0 ? syntax : old) evidence.oldErrors.push(error);
    for (const { file } of syntax) evidence.unparsed.add(file!);
    return problems;
  }

  takeNoShortcuts(): void {
    this.takesShortcuts = false;
    this.oldErrors.clear();
  }

  close(): void {
    this.program.close();
  }

  /**
   * Checks the files that are due or have changed since the pass was last brought up to date, and gives all of its problems.
   *
   * @param furtherFiles Gives the files to check as well, from those whose exports have changed since then. Without
   * it, no declarations are asked for.
   */
  private async update(
    pass: Pass,
    allVersions: Versions,
    furtherFiles?: (changes: Map<string, Difference[]>) => string[],
  ): Promise<Problem[]> {
    const versions = new Map([...allVersions].filter(([file]) => this.oldDeclarations.has(file)));
    if (versions.size === 0) return [];
    const changed = new Set(this.files.filter((file) => versions.get(file)?.text !== pass.texts.get(file)));
    const first = this.all.filter((file) => !this.takesShortcuts || changed.has(file) || pass.due.has(file));
    pass.texts = new Map([...versions].map(([file, { text }]) => [file, text]));
    pass.due.clear();

    this.show(versions);
    const errors = await this.errorsIn(first, versions);
    const changes = await this.updateDeclarations(pass, furtherFiles ? first : []);
    const further = [...new Set(changes.size > 0 ? furtherFiles?.(changes) : [])].filter((file) => !errors.has(file));
    if (further.length > 0)
      this.hearing.progress.step(`Checking ${count(further.length, "file")} that may use a changed export`);
    for (const entry of await this.errorsIn(further, versions)) errors.set(...entry);
    await this.updateDeclarations(pass, further);

    await this.learnOldErrors([...errors].flatMap(([file, found]) => (found.length > 0 ? file : [])));
    for (const [file, found] of errors) {
      const problems = this.problemsIn(file, found, pass);
      pass.errors.set(file, found);
      if (problems.length > 0 || pass.problems.has(file)) pass.problems.set(file, problems);
    }
    return this.withSuspects([...pass.problems.values()].flat(), pass);
  }

  /** Every candidate is laid over the disk, so that the compiler's offsets are those of our text. */
  private show(versions: Versions): void {
    const texts = [...this.hearing.candidates].map(([file, { source }]): [string, string] => {
      const version = versions.get(file);
      return [file, version ? version.text + CANARY : source.text];
    });
    const isRead = this.files.length > 0 ? new Set(this.files) : undefined;
    this.program.overlay(new Map(texts.filter(([file]) => isRead?.has(file) ?? true)));
  }

  private async errorsIn(files: string[], versions: Versions): Promise<Map<string, PlacedError[]>> {
    const { candidates, command, evidence } = this.hearing;
    const found = new Map(files.map((file): [string, PlacedError[]] => [file, []]));
    const shownVersions = new Map([...versions].map(([file, it]) => [file, { ...it, text: it.text + CANARY }]));
    await this.inBatches(files, (batch) => {
      const errors: Diagnostic[] = this.program.errorsIn(batch);
      for (const { file } of errors.filter(isCanary)) evidence.checked.add(file!);
      for (const file of this.isExact && command === "convert" ? batch : []) {
        const text = versions.get(file)?.text ?? candidates.get(file)?.source.text;
        if (text !== undefined) errors.push(...unsafeAbsentsIn(file, text, this.program));
      }
      for (const error of placeErrors(errors, shownVersions)) {
        const isAtCanary = error.offset > (versions.get(error.file!)?.text.length ?? Infinity);
        if (!isAtCanary) found.get(error.file!)?.push(error);
      }
    });
    return found;
  }

  /** Gives the files whose exports differ from before. Where the compiler cannot tell, a file has no list of differences. */
  private async updateDeclarations(pass: Pass, files: string[]): Promise<Map<string, Difference[]>> {
    const changes = new Map<string, Difference[]>();
    const candidates = files.filter((file) => this.oldDeclarations.has(file));
    await this.inBatches(candidates, (batch) => {
      for (const file of batch) {
        const before = pass.declarations.get(file) ?? this.oldDeclarations.get(file);
        const after = this.program.declarationsOf(file);
        pass.declarations.set(file, after);
        const differences = this.compare(before, after);
        if (differences.length > 0 || !after?.isComplete) changes.set(file, differences);
      }
    });
    return changes;
  }

  private compare(before: Declarations | undefined, after: Declarations | undefined): Difference[] {
    return before ? compareDeclarations(before.text, after?.text ?? "", this.isExact) : [];
  }

  /** An old error matters only in a file that has an error afterwards, so no other file is ever checked as it was. */
  private async learnOldErrors(files: string[]): Promise<void> {
    const { candidates, evidence, progress } = this.hearing;
    if (files.every((file) => this.oldErrors.has(file))) return;
    const unknown = this.takesShortcuts ? files.filter((file) => !this.oldErrors.has(file)) : this.all;
    progress.step(`Looking for errors that ${count(unknown.length, "file")} had before`);
    this.show(new Map());
    for (const entry of await this.errorsIn(unknown, new Map())) this.oldErrors.set(...entry);
    for (const file of unknown)
      if (candidates.has(file)) evidence.bugs?.findHiddenKeys(candidates.get(file)!, this.program);
  }

  private problemsIn(file: string, errors: PlacedError[], pass: Pass): Problem[] {
    const { candidates, evidence } = this.hearing;
    // The errors of a formatted text are easier to know again from those of the same text before it was formatted.
    const isFormatted = pass === this.whole && pass.texts.get(file) !== this.near.texts.get(file);
    const excused = (isFormatted ? this.near.errors : this.oldErrors).get(file) ?? [];
    const problems = newErrors(excused, errors).map((error) => problemOf(error, this.role === "loosened"));
    const candidate = candidates.get(file);
    // The types of a file that is as it was can only change with those of another, where that is noticed.
    if (this.role !== "library" || !candidate || !pass.texts.has(file)) return problems;
    const before = this.oldDeclarations.get(file);
    if (this.config.compiler.canEmit && this.config.files.has(file) && !before?.isComplete)
      evidence.undeclared.add(file);
    return [...problems, ...changedTypes(file, candidate, this.compare(before, pass.declarations.get(file)))];
  }

  /** A problem can only come from its own file, or from one whose exports have changed and reach it. */
  private withSuspects(problems: Problem[], pass: Pass): Problem[] {
    if (problems.length === 0) return problems;
    const exporters = [...pass.texts.keys()].filter((file) => {
      const after = pass.declarations.get(file);
      return !after?.isComplete || this.compare(this.oldDeclarations.get(file), after).length > 0;
    });
    const reaches = exporters.map((file) => [file, this.reach.from([file])] as const);
    return problems.map((problem) => ({
      ...problem,
      suspects: new Set([
        problem.file!,
        ...reaches.flatMap(([file, reached]) => (reached.has(problem.file!) ? file : [])),
      ]),
    }));
  }

  private async inBatches(files: string[], work: (batch: string[]) => void): Promise<void> {
    for (let done = 0; done < files.length; done += BATCH) {
      this.hearing.progress.count(done, files.length);
      work(files.slice(done, done + BATCH));
      await setImmediate();
    }
    this.hearing.progress.end();
  }
}
