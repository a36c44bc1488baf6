// What every check is given, and what it gives. The command, the lint rules and the playground all run checks through
// this, so nothing here or in a check's analysis may need Node.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Types } from "../compiler/types";
import { findMacros, type Macros } from "../syntax/read/macros";
import type { File } from "../syntax/read/source";
import { nodesIn } from "../syntax/read/walk";

/** The name of the lint rule that reports a finding. A comment that disables the rule silences the finding. */
export type RuleName = "no-hidden-key" | "no-undefined-filter" | "valid" | "no-unsafe-absent" | "no-lost-filter";

export interface Finding {
  rule: RuleName;
  /** One of the check's `kinds`. */
  kind: string;
  /** The file that holds `range`, where that is not the one under check but one of its `modules`. */
  file?: string;
  range: t.Range;
  /** What goes wrong at run time, in whole sentences. */
  problem: string;
  /** How to mend it, in whole sentences. It is empty only where `problem` says that too. */
  mend: string;
  /** An edit that an editor may offer. It is never applied unasked. */
  suggestion?: { title: string; range: t.Range; text: string };
}

/** The project's own source files, by their absolute paths, which are also each subject's `file.name`. */
export interface Modules {
  readonly paths: readonly string[];
  /** It is empty for a file that cannot be read. */
  textOf(path: string): string;
  /** Undefined for a file that does not parse. A later call may parse it anew, and then gives other nodes. */
  read(path: string): Subject | undefined;
  /** The file that an import in `from` names. */
  resolve(specifier: string, from: string): string | undefined;
}

/** What a front knows beyond a file's text. Each part is optional, and a check does what it can without it. */
export interface Surroundings {
  /** Opens the file's types. That may load a compiler, so it is called only once a check reads `subject.types`. */
  openTypes?: (() => Types | undefined) | undefined;
  /** Only the command looks into other files. */
  modules?: Modules | undefined;
  /** The version of a package that this file could import. */
  versionOf?: ((name: string) => string | undefined) | undefined;
  /** As ESLint's shared settings, which hold ours under the key `partial-call`. */
  settings?: unknown;
  /** The options of the lint rule, such as `undefinedKeys`. */
  options?: Readonly<Record<string, unknown>> | undefined;
}

/** A file under check. */
export interface Subject extends Omit<Surroundings, "openTypes"> {
  file: File;
  macros: Macros;
  /** Every node, each before its children. */
  readonly nodes: readonly t.Node[];
  readonly types: Types | undefined;
}

export interface Check {
  rule: RuleName;
  /** One line, for a linter's list of rules. */
  description: string;
  /** The kinds of finding, which a linter shows as message ids. */
  kinds: readonly string[];
  /** Whether a finding may lie in a file that imports the one under check. */
  reportsInCallers?: boolean;
  /** False if this text can have no finding, so that it need not be parsed. The settings may name more methods to look for. */
  mayApply(text: string, settings?: unknown): boolean;
  /** Whether types could change the findings in this file. It reads the syntax alone. */
  needsTypes(subject: Subject): boolean;
  run(subject: Subject): Finding[];
}

export function subjectOf(file: File, { openTypes, ...surroundings }: Surroundings = {}): Subject {
  let nodes: t.Node[] | undefined;
  let opened: Pick<Subject, "types"> | undefined;
  return {
    ...surroundings,
    file,
    macros: findMacros(file.source),
    get nodes() {
      return (nodes ??= nodesIn(file.source.ast));
    },
    get types() {
      return (opened ??= { types: openTypes?.() }).types;
    },
  };
}

/** A finding as one line of text. */
export const messageOf = ({ problem, mend }: Pick<Finding, "problem" | "mend">): string =>
  mend ? `${problem} ${mend}` : problem;
