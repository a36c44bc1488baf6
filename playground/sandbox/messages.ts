// What the running code's worker says to the page.

export type Level = "log" | "warn" | "error";

export interface Line {
  level: Level;
  text: string;
  /** Only an error that nothing caught has this: the lines of code that were running, the innermost first. */
  thrownAt?: number[];
}

export type Report =
  | { kind: "started" }
  | { kind: "line"; line: Line }
  /** Sent again and again while the code has nothing left to do. */
  | { kind: "idle" }
  | { kind: "flood" };

export interface Job {
  /** The text of the worker. */
  script: string;
  code: string;
}

export const MAX_LINES = 1000;
export const MAX_CHARACTERS = 200_000;
