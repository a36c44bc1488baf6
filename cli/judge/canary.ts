// Asks a compiler whether it checks a file's types, by adding a line that is an error wherever it does. The line stays
// silent in unchecked JavaScript, under `@ts-nocheck`, and in a file that the project does not include.
import type { Diagnostic } from "../../compiler";
import type { Candidate } from "./candidates";
import type { Version } from "./problems";

export const CANARY = '\n;"".partialCallCanary;\n';
export const CANARY_LINES = CANARY.split("\n").length - 1;

export function isCanary({ message }: Diagnostic): boolean {
  return message.includes("'partialCallCanary'");
}

/** The original with the canary at its end or, in a component, at the end of its last script. */
export function withCanary({ source: { text }, parsed }: Candidate): Version {
  const script = parsed.scripts?.at(-1);
  const end = script ? script.start + script.code.length : text.length;
  return { text: text.slice(0, end) + CANARY + text.slice(end), edits: [{ range: [end, end], text: CANARY }] };
}
