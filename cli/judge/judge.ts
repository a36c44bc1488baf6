// The project's own compiler as the judge of a rewrite. Nothing here predicts what compiles: it tries, in a copy.
import path from "node:path";
import type { Note } from "../../rewrite";
import { nodesIn } from "../../syntax/read/walk";
import { commonFolder, contains, realPath, shown } from "../../project/files/paths";
import { repositoryOf } from "../../project/files/git";
import { progress } from "../shared/output";
import { inParallel } from "../shared/process";
import { projectRoot } from "../../project/files/list";
import type { Candidate } from "./candidates";
import { buildReferences, compilationsOf, type Compilation, type Compiled, type Diagnostic } from "./compiler";
import { compareDeclarations, nameOf } from "./declarations";
import { answerOf, isProbe, withProbes } from "./probes";
import { newErrors, placeErrors, problemOf, type PlacedError, type Problem, type Version } from "./problems";
import { folderOf, Projects, type Project } from "./projects";
import { Shadow } from "./shadow";

/** A compilation, with what it said of the untouched project. */
interface Check {
  compilation: Compilation;
  errors: PlacedError[];
  declarations: Compiled["declarations"];
  /** The candidates that it reads. It runs again only when one of them has changed. */
  files: string[];
  last: { texts: string[]; problems: Problem[] };
}

/** The codes of the parser's errors, for TypeScript, for types in a JavaScript file, and for JSX. */
const SYNTAX_ERROR = /^TS(?:1|8|17)\d{3}$/;

export class Judge {
  /** The files whose types a compiler checks. */
  readonly checked = new Set<string>();
  /** The files that a compiler should check and cannot, each with the reason. */
  readonly blocked = new Map<string, string>();
  /** Files with a syntax error. They were emptied in the shadow, since a compiler that meets one checks no types at all. */
  readonly emptied = new Set<string>();
  /** For a truthiness test, the value that it drops beside the missing ones: `0` or `false`. */
  readonly dropped = new Map<Note, string>();
  private readonly candidates: ReadonlyMap<string, Candidate>;
  private readonly checks: Check[] = [];
  private shadow: Shadow | undefined;

  constructor(candidates: Candidate[]) {
    this.candidates = new Map(candidates.map((candidate) => [candidate.source.file, candidate]));
  }

  /** Each compiler that is used, with its version. */
  get tools(): string[] {
    return [...new Set(this.checks.map(({ compilation: { tool } }) => `${tool.name} ${tool.version}`))];
  }

  get oldErrorCount(): number {
    const errors = this.checks.flatMap((check) => (check.compilation.isLoosened ? [] : check.errors));
    return new Set(errors.map(({ file, origin, code }) => [file, origin, code].join())).size;
  }

  /** The files whose declarations should be compared, but which the compiler could not emit for the untouched project. */
  get undeclared(): string[] {
    const emitting = this.checks.filter((check) => check.declarations.size > 0);
    const emitted = new Set(emitting.flatMap((check) => [...check.declarations.keys()]));
    return [...new Set(emitting.flatMap((check) => check.files))].filter((file) => !emitted.has(stemOf(file)));
  }

  /** Finds the projects, and compiles them as they are. `loosens` is explained at `compilationsOf`. */
  async start(loosens: boolean): Promise<void> {
    const files = [...this.candidates.keys()];
    if (files.length === 0) return;
    const root = rootOf(files);
    const all = new Projects(root);
    const found = await all.checking(files);
    for (const project of found) if (project.fault) this.block(project, project.fault);
    const projects = found.filter((project) => !project.fault);
    if (projects.length === 0) return;

    progress(
      `Compiling ${projects.length > 3 ? `${projects.length} projects` : projects.map((it) => shown(it.config)).join(", ")} before any change`,
    );
    const shadow = (this.shadow = new Shadow(root));
    await buildReferences(projects, all, shadow);
    const versions = new Map(files.map((file) => [file, withProbes(this.candidates.get(file)!)]));
    for (const [file, { text }] of versions) shadow.write(file, text);
    const hasSvelte = (project: Project): boolean =>
      [...files, ...project.files].some(
        (file) => /\.svelte$|\.svelte-kit/.test(file) && contains(folderOf(project), file),
      );
    const compilations = projects.flatMap((project) => compilationsOf(project, shadow, loosens, hasSvelte(project)));
    await inParallel(compilations, (compilation) => this.takeBaseline(compilation, versions));
    for (const file of this.checked) this.blocked.delete(file);
  }

  /** What these versions break. A file that is not among them is as it was. */
  async problemsOf(changed: ReadonlyMap<string, Version>): Promise<Problem[]> {
    const versions = new Map(
      [...this.candidates].map(([file, { source }]) => [file, changed.get(file) ?? { text: source.text, edits: [] }]),
    );
    for (const [file, { text }] of versions) this.shadow?.write(file, text);
    const found = await inParallel(this.checks, async (check) => {
      const texts = check.files.map((file) => versions.get(file)!.text);
      if (check.files.every((file, index) => texts[index] === this.candidates.get(file)!.source.text)) return [];
      if (texts.some((text, index) => text !== check.last.texts[index]))
        check.last = { texts, problems: this.compare(check, await check.compilation.run(), versions) };
      return check.last.problems;
    });
    return [...new Map(found.flat().map((problem) => [problem.id, problem])).values()];
  }

  close(): void {
    this.shadow?.remove();
  }

  private async takeBaseline(compilation: Compilation, versions: Map<string, Version>): Promise<void> {
    let compiled = await compilation.run();
    const broken = stoppedEarly(compiled) ? compiled.errors.flatMap(({ file }) => (isScript(file) ? [file] : [])) : [];
    if (broken.length > 0 && !broken.some((file) => versions.has(file) || file.includes("node_modules"))) {
      for (const file of broken) this.shadow!.write(file, "export {};");
      compiled = await compilation.run();
      if (!stoppedEarly(compiled)) for (const file of broken) this.emptied.add(file);
    }
    const { errors, program, declarations } = compiled;
    if (stoppedEarly(compiled)) return this.block(compilation.project, describeError(errors[0]!));

    for (const probe of errors.filter(isProbe)) {
      this.checked.add(probe.file!);
      const candidate = this.candidates.get(probe.file!);
      const answer = candidate && answerOf(probe, candidate);
      if (answer) this.dropped.set(...answer);
    }
    const files = [...versions.keys()].filter((file) => program?.has(file) ?? true);
    const own = errors.filter((error) => !isProbe(error));
    if (files.length > 0)
      this.checks.push({
        compilation,
        errors: placeErrors(own, versions),
        declarations,
        files,
        last: { texts: [], problems: [] },
      });
  }

  private block(project: Project, fault: string): void {
    const reason = `${project.compiler.name} cannot check ${shown(project.config)}: ${fault}`;
    for (const file of this.candidates.keys())
      if (project.fault ? contains(folderOf(project), file) : project.files.has(file)) this.blocked.set(file, reason);
  }

  private compare(check: Check, compiled: Compiled, versions: Map<string, Version>): Problem[] {
    const { project, isLoosened } = check.compilation;
    const errors = newErrors(check.errors, placeErrors(compiled.errors, versions));
    const isExact = project.options.exactOptionalPropertyTypes === true;
    const changes = [...check.declarations].flatMap(([stem, before]) =>
      compareDeclarations(before, compiled.declarations.get(stem) ?? "", isExact).map(({ names, keys }): Problem => {
        const file = check.files.find((candidate) => stemOf(candidate) === stem);
        const subject = `${names.join(".") || "an export"} in ${shown(file ?? stem)}`;
        return {
          id: [stem, ...names, ...keys].join(),
          file,
          origin: file ? placeOfDeclaration(this.candidates.get(file)!, names) : 0,
          names: keys,
          subject,
          why: `it would change the exported type of ${subject}`,
        };
      }),
    );
    return [...errors.map((error) => problemOf(error, isLoosened)), ...changes];
  }
}

/** Wide enough for whatever a config extends or refers to. */
function rootOf(files: string[]): string {
  const here = realPath(".");
  const folders = [...new Set(files.map((file) => path.dirname(file)))];
  if (folders.some((folder) => contains(here, folder))) folders.push(here);
  return commonFolder(folders.map((folder) => repositoryOf(folder) ?? projectRoot(folder)));
}

function stoppedEarly({ errors }: Compiled): boolean {
  return errors.length > 0 && errors.every(({ file, code }) => !isScript(file) || SYNTAX_ERROR.test(code));
}

function isScript(file: string | undefined): file is string {
  return file !== undefined && !file.endsWith(".json");
}

function describeError({ file, line, code, message }: Diagnostic): string {
  return `${isScript(file) ? `${shown(file)}:${line}: ` : ""}${code}: ${message.split(/\r?\n/)[0]}`;
}

function stemOf(file: string): string {
  return file.replace(/\.[cm]?[jt]sx?$/, "");
}

function placeOfDeclaration({ parsed }: Candidate, [name, member]: string[]): number {
  const statement = parsed.source.ast.body.find((node) =>
    name === "_default" ? node.type === "ExportDefaultDeclaration" : nameOf(node) === name,
  );
  const inner =
    statement && member && nodesIn(statement).find((it) => it.parent?.type === "ClassBody" && nameOf(it) === member);
  return (inner || statement)?.range[0] ?? 0;
}
