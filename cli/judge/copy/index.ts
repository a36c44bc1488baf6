// A checker that runs as a command on a copy of the project, because it has no API that would do: vue-tsc, svelte-check, and
// TypeScript 7.0 for the declarations of a library. It always checks the whole project.
import type { Config, Configs } from "../../../compiler";
import { isInNodeModules } from "../../../compiler/compiler";
import type { Executable } from "../../../project/installed";
import { inParallel } from "../../shared/process";
import { CANARY_LINES, isCanary, withCanary } from "../canary";
import type { Candidate } from "../candidates";
import type { Checker, Hearing } from "../checker";
import { compareDeclarations } from "../declarations";
import { changedTypes, describeError, newErrors, placeErrors, problemOf } from "../problems";
import type { PlacedError, Problem, Versions } from "../problems";
import { buildReferences, type Compilation, type Compiled, type MakeCompilation } from "./compilations";
import { Shadow } from "./shadow";

/** The one copy that all such checkers use. It is made when the first of them starts. */
export class SharedCopy {
  private made: Shadow | undefined;
  private readonly built = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly configs: Configs,
    private readonly candidates: ReadonlyMap<string, Candidate>,
  ) {}

  get shadow(): Shadow {
    return (this.made ??= new Shadow(this.root));
  }

  /** A candidate that has no version is put back as it was. */
  show(versions: Versions): void {
    for (const [file, { source }] of this.candidates) this.shadow.write(file, (versions.get(file) ?? source).text);
  }

  async buildReferences(config: Config, tool: Executable): Promise<void> {
    this.show(new Map());
    await buildReferences(config, tool, this.configs, this.shadow, this.built);
  }

  remove(): void {
    this.made?.remove();
  }
}

/** A compilation, with what it said of the untouched project. */
interface Baseline {
  compilation: Compilation;
  errors: PlacedError[];
  declarations: Compiled["declarations"];
}

export class CopyChecker implements Checker {
  files: string[] = [];
  private readonly baselines: Baseline[] = [];
  private last: { texts: (string | undefined)[]; problems: Problem[] } | undefined;

  constructor(
    readonly config: Config,
    readonly tool: Executable,
    private readonly runs: MakeCompilation[],
    private readonly hearing: Hearing,
    private readonly copy: SharedCopy,
  ) {}

  async start(): Promise<string | undefined> {
    const { candidates, evidence } = this.hearing;
    await this.copy.buildReferences(this.config, this.tool);
    const versions = new Map([...candidates].map(([file, candidate]) => [file, withCanary(candidate)]));
    this.copy.show(versions);
    const checked = new Set<string>();
    for (const make of this.runs) {
      const compilation = make(this.config, this.tool, this.copy.shadow);
      const { errors, program, declarations, hasStopped } = await this.compileAroundSyntaxErrors(compilation);
      if (this.baselines.length === 0)
        this.files = [...candidates.keys()].filter((file) =>
          hasStopped ? this.config.files.has(file) || program?.has(file) : (program?.has(file) ?? true),
        );
      if (hasStopped) return errors[0] ? describeError(errors[0]) : "it checks no types";
      for (const { file } of errors.filter(isCanary)) checked.add(file!);
      const own = placeErrors(
        errors.filter((error) => !isCanary(error)),
        versions,
      );
      this.baselines.push({ compilation, errors: own, declarations });
      // In a component the canary has pushed down what follows the script.
      for (const error of compilation.isLoosened ? [] : own)
        evidence.oldErrors.push(error.offset > error.origin ? { ...error, line: error.line - CANARY_LINES } : error);
      if (declarations)
        for (const file of this.files) if (!declarations.has(stemOf(file))) evidence.undeclared.add(file);
    }
    for (const file of checked) evidence.checked.add(file);
    if (checked.size > 0)
      evidence.bugs?.findAll(
        [...checked].flatMap((file) => candidates.get(file) ?? []),
        this.config,
      );
    return undefined;
  }

  async problemsNear(versions: Versions): Promise<Problem[]> {
    const texts = this.files.map((file) => versions.get(file)?.text);
    if (this.last?.texts.every((text, index) => text === texts[index])) return this.last.problems;
    this.copy.show(versions);
    const found = await inParallel(this.baselines, async (baseline) =>
      this.compare(baseline, await baseline.compilation.run(), versions),
    );
    this.last = { texts, problems: found.flat() };
    return this.last.problems;
  }

  problemsInWhole(versions: Versions): Promise<Problem[]> {
    return this.problemsNear(versions);
  }

  takeNoShortcuts(): void {}

  close(): void {}

  /** A compiler that meets a syntax error checks no types at all, so such a file is emptied in the copy. */
  private async compileAroundSyntaxErrors(compilation: Compilation): Promise<Compiled> {
    const compiled = await compilation.run();
    const broken = compiled.hasStopped ? compiled.errors.flatMap(({ file }) => file ?? []) : [];
    const mustStay = (file: string): boolean =>
      file.endsWith(".json") || this.hearing.candidates.has(file) || isInNodeModules(file);
    if (broken.length === 0 || broken.some(mustStay)) return compiled;
    for (const file of broken)
      this.copy.shadow.write(file, file.endsWith(".vue") ? "<template></template>" : "export {};");
    const again = await compilation.run();
    if (again.hasStopped) return compiled;
    for (const file of broken) this.hearing.evidence.unparsed.add(file);
    return again;
  }

  private compare(baseline: Baseline, compiled: Compiled, versions: Versions): Problem[] {
    const errors = newErrors(baseline.errors, placeErrors(compiled.errors, versions));
    const isExact = this.config.options.exactOptionalPropertyTypes === true;
    const changes = this.files.flatMap((file) => {
      const [before, after = ""] = [baseline, compiled].map(({ declarations }) => declarations?.get(stemOf(file)));
      const differences = before === undefined ? [] : compareDeclarations(before, after, isExact);
      return changedTypes(file, this.hearing.candidates.get(file)!, differences);
    });
    return [...errors.map((error) => problemOf(error, baseline.compilation.isLoosened)), ...changes];
  }
}

function stemOf(file: string): string {
  return file.replace(/\.[cm]?[jt]sx?$/, "");
}
