import { ExpandError } from "../../transform/error";

/** The shape that Rollup gave to errors. Vite and Rolldown read it too. */
export interface LocatedError extends Error {
  /** The column counts from 0. */
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

/** Moves the place and the frame out of the message, to where a tool's overlay and log look for them. */
export function locate(error: unknown): LocatedError {
  if (!(error instanceof ExpandError) || error.line === undefined || error.column === undefined) return error as Error;
  const { reason, file, line, column, frame } = error;
  return Object.assign(new Error(reason), { loc: { file, line, column: column - 1 }, frame, stack: "" });
}
