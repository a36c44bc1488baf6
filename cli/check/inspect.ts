// Runs every check on every file that it may apply to.
import { CHECKS } from "../../checks";
import type { Check, Finding } from "../../checks/check";
import { isSilenced } from "../../checks/silence";
import { collectGarbage } from "../../compiler/heap";
import { describe, UsageError } from "../../project/failures";
import { shown } from "../../project/files/paths";
import { ParseError } from "../../syntax/parse";
import { ExpandError } from "../../transform/error";
import { count } from "../shared/output";
import { Coverage } from "./coverage";
import { MacroFiles } from "./macro-files";
import { type InputScope, scopesOf } from "./inputs";
import { type ProgramGroup, Programs } from "./programs";
import type { Progress } from "../shared/progress";
import type { Gap, PlacedFinding, Report } from "./report";
import { Sources } from "../../checks/sources";
import { isSource, Texts } from "../../checks/sources/texts";

function gapFor(file: string, error: unknown): Gap {
  const why =
    error instanceof ParseError
      ? `It does not parse at line ${error.line}, column ${error.column}: ${error.message.replace(/\.?$/, ".")} Mend that, or leave it out with '!${shown(file)}'.`
      : error instanceof ExpandError
        ? error.reason.replace(/^partial-call: /, "")
        : describe(error);
  return { text: `${shown(file)}: ${why}`, isFailure: true };
}

/** What a run gathers as it goes. */
interface Tally extends Pick<Report, "findings" | "silenced" | "gaps"> {
  coverage: Coverage;
  macroFiles: MacroFiles;
}

function inspectScope(scope: InputScope, tally: Tally, progress: Progress): void {
  const { findings, gaps, coverage, macroFiles } = tally;
  const texts = new Texts();
  const programs = new Programs(scope.root, scope.all.filter(isSource), texts, progress);
  const sources = new Sources(scope.all, texts, (file) => {
    const typed = programs.typesOf(file);
    return "types" in typed ? typed.types : undefined;
  });
  const asked = new Set(scope.files);
  const seen = new Set<string>();

  function note(finding: Finding, file: string): void {
    const key = `${file} ${finding.range} ${finding.rule}`;
    if (!asked.has(file) || seen.has(key)) return;
    seen.add(key);
    const { source } = sources.subjectOf(file).file;
    if (isSilenced(source, finding)) tally.silenced++;
    else findings.push({ ...finding, file, text: source.text });
  }

  function inspectFile(file: string, checks: Check[]): void {
    const subject = sources.subjectOf(file);
    if (asked.has(file)) {
      macroFiles.add(subject);
      if (checks.some((check) => check.needsTypes(subject))) coverage.add(subject, programs.typesOf(file));
    }
    for (const check of checks)
      try {
        for (const finding of check.run(subject)) note(finding, finding.file ?? file);
      } catch (error) {
        if (error instanceof UsageError) throw error;
        const text = `${shown(file)}: ${check.rule} failed on it (${describe(error)}). That is a fault in partial-call, so please report it. Until then, leave the file out with '!${shown(file)}'.`;
        gaps.push({ text, isFailure: asked.has(file) });
      }
  }

  const work = new Map<ProgramGroup, Map<string, Check[]>>();
  // A call that was asked about may lose its filter in a wrapper that was not.
  const hasOthers = sources.paths.length > asked.size;
  for (const file of hasOthers ? sources.reachedFrom(scope.files) : asked) {
    const { text, error } = texts.read(file);
    const { settings } = sources.surroundingsOf(file);
    const checks = CHECKS.filter(
      (check) => (asked.has(file) || check.reportsInCallers) && check.mayApply(text, settings),
    );
    if (error && asked.has(file) && (text === "" || checks.length > 0)) gaps.push(gapFor(file, error));
    if (error || checks.length === 0) continue;
    const group = programs.groupOf(file);
    work.set(group, (work.get(group) ?? new Map()).set(file, checks));
  }

  const total = [...work.values()].reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  // One group at a time, so that the memory is that of the largest project, and not of all.
  for (const files of work.values()) {
    try {
      for (const [file, checks] of files) {
        progress.count(done++, total);
        try {
          inspectFile(file, checks);
        } catch (error) {
          if (error instanceof UsageError) throw error;
          if (asked.has(file)) gaps.push(gapFor(file, error));
        }
        // The trees of the files that are done would otherwise pile up beside the compiler.
        collectGarbage();
      }
    } finally {
      sources.forget();
      programs.close();
    }
  }
}

const byPlace = (a: PlacedFinding, b: PlacedFinding): number =>
  a.file === b.file ? a.range[0] - b.range[0] : a.file < b.file ? -1 : 1;

/**
 * @param paths As on the command line.
 * @throws {UsageError} For a path that does not exist, and for a mistake in the settings.
 */
export function inspect(paths: string[], progress: Progress): Report {
  const gaps: Gap[] = [];
  const scopes = scopesOf(paths, gaps);
  const files = scopes.reduce((sum, scope) => sum + scope.files.length, 0);
  const [coverage, macroFiles] = [new Coverage(), new MacroFiles()];
  const tally: Tally = { findings: [], silenced: 0, gaps, coverage, macroFiles };
  progress.step(`Reading ${count(files, "file")}`);
  for (const scope of scopes) inspectScope(scope, tally, progress);
  if (macroFiles.size > 0) progress.step("Finding what runs the files with macros");
  const unexpanded = macroFiles.unexpanded();
  return {
    findings: [...tally.findings, ...unexpanded.findings].toSorted(byPlace),
    silenced: tally.silenced,
    files,
    filesWithMacros: macroFiles.size,
    typed: coverage.typed(),
    gaps: [...coverage.gaps(), ...unexpanded.gaps, ...gaps],
  };
}
