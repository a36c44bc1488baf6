// What the page and the engine's worker say to each other.
import type { Options } from "partial-call/transform";

export interface Input {
  source: string;
  output: NonNullable<Options["output"]>;
}

export interface Mistake {
  reason: string;
  line?: number;
  column?: number;
}

/** `code` is null for a source that does not import the macro. */
export type Result = { code: string | null } | Mistake;

/** A worker first says whether it has loaded, and then gives one result for each input. */
export type Reply = "loaded" | Result;
