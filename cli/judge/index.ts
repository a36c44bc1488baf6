// What `convert` and `eject` both do with their plans: try them on the compiler, format the result, and ask git.
import type { Site } from "../../rewrite";
import { ExpandError } from "../../transform";
import { Judge } from "./judge";
import type { Candidate } from "./candidates";
import { placeErrors, problemOf, type Problem, type Version } from "./problems";
import { Search } from "./search";
import type { FileEdit } from "../shared/edits";
import type { Failures } from "../../project/failures";
import { shown } from "../../project/files/paths";
import { formatEdits, type FormattedEdit } from "../shared/format";
import { keepCommitted } from "../../project/files/git";
import { count, progress } from "../shared/output";
import { assertBuilds } from "./candidates";

export interface Task {
  /** `convert` may change no declared type, and writes `absent`, whose type needs the second check. `eject` does neither. */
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
  /** The declared types that the edits change. */
  changedTypes: Problem[];
  judge: Judge;
}

export async function rewrite(candidates: Candidate[], task: Task, failures: Failures): Promise<Verdict> {
  const writable = candidates.filter(({ plan }) => plan.sites.some((site) => site.spellings.length > 0));
  const judge = new Judge(task.checks ? writable : []);
  let changedTypes: Problem[] = [];
  let attempts = 0;
  const problemsOf = async (versions: ReadonlyMap<string, Version>): Promise<Problem[]> => {
    // Text that does not parse would stop the compiler from checking any other file.
    const faults = engineProblems(versions);
    if (faults.length > 0) return faults;
    const problems = await judge.problemsOf(versions);
    if (task.command === "convert") return problems;
    changedTypes = problems.filter((problem) => !problem.error);
    return problems.filter((problem) => problem.error);
  };
  const search = new Search(writable, (versions) => {
    const sites = [...versions.values()].reduce((sum, { places }) => sum + places.size, 0);
    if (judge.tools.length > 0 && sites > 0)
      progress(`Attempt ${++attempts}: compiling with ${count(sites, "site")} rewritten`);
    return problemsOf(versions);
  });

  try {
    await judge.start(task.command === "convert");
    for (const reason of new Set(judge.blocked.values())) {
      const files = [...judge.blocked.keys()].filter((file) => judge.blocked.get(file) === reason);
      const mend = `Mend that, or pass --no-check to ${task.command} with no compiler.`;
      failures.report(new Error(`${reason}\n${mend}`), `${count(files.length, "file")} left as before`);
      search.withdraw(files);
    }

    let versions = await search.settle();
    // Git is asked only now, so that a file in which nothing would change is no reason to fail.
    for (let allowed; (allowed = keepCommitted([...versions.keys()], task.force, failures)).length < versions.size;) {
      const kept = new Set(allowed);
      search.withdraw([...versions.keys()].filter((file) => !kept.has(file)));
      versions = await search.settle();
    }

    const plain = writable.flatMap(({ source }) => {
      const text = versions.get(source.file)?.text;
      return text === undefined ? [] : [{ file: source.file, source, text }];
    });
    const edits = await format(plain, problemsOf);
    return {
      edits,
      written: new Set(search.choices.keys()),
      refusals: search.refusals,
      changedTypes,
      judge,
    };
  } finally {
    judge.close();
  }
}

const built = new WeakMap<Version, Problem[]>();

/** The engine is the first judge, and the only one of a file that no compiler checks. */
function engineProblems(versions: ReadonlyMap<string, Version>): Problem[] {
  const check = (file: string, text: string): Problem[] => {
    try {
      assertBuilds({ file, text });
      return [];
    } catch (error) {
      if (!(error instanceof ExpandError)) throw error;
      const { line = 1, column = 1, reason } = error;
      const message = reason.replace("partial-call: ", "");
      return placeErrors([{ file, line, column, code: "a build error", message }], versions).map((it) =>
        problemOf(it, false),
      );
    }
  };
  return [...versions].flatMap(([file, version]) => {
    if (!built.has(version)) built.set(version, check(file, version.text));
    return built.get(version)!;
  });
}

/** The formatted text is judged again. A file that it breaks keeps the text that has passed already. */
async function format(
  plain: FileEdit[],
  problemsOf: (versions: Map<string, Version>) => Promise<Problem[]>,
): Promise<FormattedEdit[]> {
  const formatted = await formatEdits(plain);
  const changed = formatted.filter((edit, index) => edit.text !== plain[index]!.text).map((edit) => edit.file);
  const taken = new Set(changed);
  const result = (): FormattedEdit[] =>
    formatted.map((edit, index) =>
      taken.has(edit.file) || !changed.includes(edit.file)
        ? edit
        : { ...plain[index]!, notFormatted: "that would break a type check" },
    );
  while (taken.size > 0) {
    const edits = result();
    progress(`Checking ${taken.size === 1 ? shown([...taken][0]!) : `${taken.size} files`} as formatted`);
    const problems = await problemsOf(new Map(edits.map(({ file, text }) => [file, { text, edits: [] }])));
    if (problems.length === 0) return edits;
    if (problems.filter(({ file }) => taken.delete(file!)).length === 0) taken.clear();
  }
  return result();
}
