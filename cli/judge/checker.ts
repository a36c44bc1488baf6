// What the judge asks of a tool that checks types. `memory.ts` answers for TypeScript itself, and `copy/` for the rest.
import type { Config, Diagnostic } from "../../compiler";
import type { showProgress } from "../shared/progress";
import type { LikelyBugs } from "./bugs";
import type { Candidate } from "./candidates";
import type { Problem, Versions } from "./problems";

/** One tool on one config. */
export interface Checker {
  readonly config: Config;
  /** The name of the tool's command, and its version. */
  readonly tool: { name: string; version: string };
  /** The candidates that it reads, once it has started. */
  readonly files: readonly string[];
  /** Looks at the project as it is. Gives the tool's words if it cannot check that. */
  start(): Promise<string | undefined>;
  /** What these versions break in their own files, in those that use their exports, and where a whole check has failed. */
  problemsNear(versions: Versions): Promise<Problem[]>;
  /** What they break anywhere. Apart from their layout, they are those that `problemsNear` has just passed. */
  problemsInWhole(versions: Versions): Promise<Problem[]>;
  /** Has every later call check all files, since a few errors depend on the order in which the compiler meets them. */
  takeNoShortcuts(): void;
  /** Frees its memory. It can still be asked, at the cost of reading the project again. */
  close(): void;
}

/** What all checkers of one run share. */
export interface Hearing {
  command: "convert" | "eject";
  candidates: ReadonlyMap<string, Candidate>;
  evidence: Evidence;
  progress: ReturnType<typeof showProgress>;
}

/** What the checkers have learned, for the summary. */
export interface Evidence {
  /** Each tool that has checked a change, with its version. */
  tools: Set<string>;
  /** The candidates whose types a tool checks. */
  checked: Set<string>;
  /** The errors that the project had before, as its own tool shows them. */
  oldErrors: Diagnostic[];
  /** The files that have a syntax error. */
  unparsed: Set<string>;
  /** The files whose declarations should be compared, but which the compiler cannot emit in full. */
  undeclared: Set<string>;
  /** Only `convert` looks for them. */
  bugs: LikelyBugs | undefined;
}
