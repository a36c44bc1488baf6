// What the judge asks of `checks/` while it has a project open.
import { findingsIn } from "../../checks/analyses";
import { type Finding, subjectOf } from "../../checks/check";
import { droppedValue } from "../../checks/dropped-values";
import { hiddenKeys } from "../../checks/hidden-keys";
import { unsafeAbsent } from "../../checks/unsafe-absent";
import type { Config, Diagnostic, Program } from "../../compiler";
import { scriptsAsModule } from "../../compiler/components";
import { typesIn } from "../../compiler/types/open";
import type { Note, Site } from "../../rewrite";
import { holds } from "../../syntax/read/tokens";
import { nodesIn } from "../../syntax/read/walk";
import { type Candidate, parseSource } from "./candidates";

/** Bugs in the sites as the user wrote them. Each method needs a program that holds the original text. */
export class LikelyBugs {
  /** The keys that a site hides from the compiler, and that their target does not declare. */
  readonly hiddenKeys = new Map<Site, Finding[]>();
  /** For a truthiness test, the value that it drops beside the missing ones. */
  readonly droppedValues = new Map<Note, "0" | "false">();

  /** @param name What the compiler calls the file. */
  findHiddenKeys({ source, parsed, plan }: Candidate, program: Program, name = source.file): void {
    const subject = subjectOf(parsed, { openTypes: () => typesIn(program, name, source.text) });
    const findings = findingsIn(subject, [hiddenKeys]);
    // Sites are in the order of the text, so the last that holds a key is the innermost.
    const siteOf = ({ range }: Finding): Site | undefined => plan.sites.findLast((site) => holds(site.range, range));
    for (const site of new Set(findings.flatMap((finding) => siteOf(finding) ?? [])))
      this.hiddenKeys.set(
        site,
        findings.filter((finding) => siteOf(finding) === site),
      );
  }

  findDroppedValues({ source, parsed, plan }: Candidate, program: Program, name = source.file): void {
    const notes = plan.sites.flatMap((site) => site.notes);
    const types = notes.length > 0 && typesIn(program, name, source.text);
    if (!types) return;
    for (const note of notes) {
      const around = nodesIn(parsed.source.ast, ({ range }) => holds(range, note.range));
      const node = around.find(({ range }) => holds(note.range, range) && holds(range, note.range));
      const value = node && droppedValue(types, node);
      if (value) this.droppedValues.set(note, value);
    }
  }

  /** For a checker that keeps no program in memory. It opens one, with the scripts of components as modules. */
  findAll(candidates: Candidate[], config: Config): void {
    const modules = candidates.map(({ source: { file, text }, parsed }) =>
      parsed.scripts ? scriptsAsModule(file, text, parsed.scripts) : { name: file, text },
    );
    const program = config.compiler.open(config);
    const roots = modules.flatMap(({ name }, index) => (candidates[index]!.parsed.scripts ? name : []));
    try {
      program.overlay(new Map(modules.map(({ name, text }) => [name, text])), roots);
      for (const [index, candidate] of candidates.entries()) {
        this.findHiddenKeys(candidate, program, modules[index]!.name);
        this.findDroppedValues(candidate, program, modules[index]!.name);
      }
    } finally {
      program.close();
    }
  }
}

/**
 * Under `exactOptionalPropertyTypes` the type of `absent` is `never`, so the compiler lets it stand for a value that has to
 * be there. These are the errors that it misses.
 */
export function unsafeAbsentsIn(file: string, text: string, program: Program): Diagnostic[] {
  if (!unsafeAbsent.mayApply(text)) return [];
  const parsed = parseSource({ file, text });
  const subject = subjectOf(parsed, { openTypes: () => typesIn(program, file, text) });
  return findingsIn(subject, [unsafeAbsent]).map(({ rule, range, problem }) => {
    const lines = text.slice(0, range[0]).split(/\r\n|[\r\n\u2028\u2029]/);
    return { file, line: lines.length, column: lines.at(-1)!.length + 1, code: rule, message: problem };
  });
}
