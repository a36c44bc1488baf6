import { ExpandError } from "./error";

/** In UTF-16 units. docs/limits.md gives the reason. */
export const MAX_LENGTH = 256_000_000;

export function tooLarge(file: string, measure = `(over ${MAX_LENGTH / 1e6} million characters)`): ExpandError {
  return new ExpandError(`partial-call: this file is too large ${measure}. Move its data or generated code to a file that does not import the macro.`, file);
}
