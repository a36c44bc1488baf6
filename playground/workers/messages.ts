// What the page and its workers say to each other.
import type { Options } from "partial-call/transform";

/** Something is wrong in the source. */
export interface Mistake {
  reason: string;
  line?: number;
  column?: number;
}

/** The source may be fine, but a worker did not load or did not answer. */
export interface Failure {
  failure: string;
}

/** A worker first says whether it has loaded, and then gives one answer for each question. */
export type Reply<Answer> = "loaded" | Answer | Failure;

export interface Input {
  source: string;
  output: NonNullable<Options["output"]>;
}

export interface File {
  /** Its extension says whether `<T>` starts a JSX element or a type. */
  name: "playground.tsx" | "playground.ts";
  text: string;
}

export interface Expansion extends File {
  importsMacro: boolean;
  /** `"assign"` was asked for, and wrote what `"spread"` does. */
  ignoresOutput: boolean;
}

export type Range = [from: number, to: number];

export interface Conversion {
  text: string;
  /** Where the converted code stood in the source, and where it stands in `text`. */
  before: Range[];
  after: Range[];
  left: { line: number; why: string }[];
}

export interface Compiled {
  text: string;
  /** For each line of `text`, the line that it came from. Code that the compiler added has none. */
  lines: (number | undefined)[];
}
