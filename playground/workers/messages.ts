// What the page and its workers say to each other.
import type { Options } from "partial-call/transform";

/** Something is wrong in the source. */
export interface Mistake {
  reason: string;
  line?: number;
  column?: number;
  /** The parser refused it, and not a macro. */
  isSyntaxError?: true;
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

export interface TypedFile extends File {
  exactOptionalPropertyTypes: boolean;
}

/** One of the compiler's errors, or one of the findings of `check`. */
export interface Remark {
  /** The error's number, or the rule's name. */
  code: string;
  range: Range;
  message: string;
}

export interface Verdict {
  errors: Remark[];
  /** The imports that have no types in the playground, each in its quotes. */
  missingModules: string[];
  /** Undefined if `check` cannot parse the file. */
  findings: Remark[] | undefined;
}

/** What stands at a place in a file. Both texts are empty where nothing has a type. */
export interface Description {
  range: Range;
  type: string;
  documentation: string;
}

/** What a worker can be asked: each method takes one question, and gives an object. */
export type Methods<Own> = Record<keyof Own, (question: never) => object>;

export interface EngineMethods {
  expand(input: Input): Expansion | Mistake;
}

export interface ConverterMethods {
  convertProgram(file: File): Conversion | Mistake;
  convertPiece(text: string): Conversion | Mistake;
}

export interface CompilerMethods {
  compile(file: File): Compiled;
  examine(file: TypedFile): Verdict;
  describe(place: TypedFile & { offset: number }): Description;
}
