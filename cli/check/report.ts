// What a run of `check` has found, what it looked at, and what it could not.
import type { Finding } from "../../checks/check";

/** A finding, with the file that holds it. */
export interface PlacedFinding extends Pick<Finding, "range" | "problem" | "mend" | "suggestion"> {
  rule: string;
  /** Absolute. */
  file: string;
  /** The file's text, in which `range` counts. */
  text: string;
}

/** Something that was not checked, or not in full. */
export interface Gap {
  /** Whole sentences that say what was skipped, why, and how to mend it. */
  text: string;
  /** Whether the run cannot vouch for the project. A project that simply has no TypeScript is no failure. */
  isFailure: boolean;
}

/** The files whose types came from one project of the compiler. */
export interface TypedFiles {
  /** Absolute. Undefined for files that no tsconfig holds. */
  config: string | undefined;
  version: string;
  files: number;
}

export interface Report {
  /** By file, then by place. */
  findings: PlacedFinding[];
  /** How many findings a comment has switched off. */
  silenced: number;
  /** How many source files were read. */
  files: number;
  filesWithMacros: number;
  typed: TypedFiles[];
  gaps: Gap[];
}

/** A finding comes first, since the run then fails either way and has something to mend. */
export function exitStatusOf({ findings, gaps }: Report): number {
  if (findings.length > 0) return 1;
  return gaps.some(({ isFailure }) => isFailure) ? 2 : 0;
}
