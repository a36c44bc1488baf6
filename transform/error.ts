import { drawFrame, type Position } from "./frame";

/** A file that cannot be expanded. `message` is the reason, then `file:line:column`, then the code frame. */
export class ExpandError extends Error {
  override readonly name = "ExpandError";
  /** Counts from 1. Undefined, like `column` and `frame`, when the fault has no one place in the file. */
  readonly line: number | undefined;
  /** Counts UTF-16 units from 1, as editors do. */
  readonly column: number | undefined;
  readonly frame: string | undefined;

  constructor(
    /** One line. It starts with `partial-call: ` unless these are the parser's words. */
    readonly reason: string,
    readonly file: string,
    place?: Position & { source: string },
  ) {
    const frame = place && drawFrame(place.source, place);
    super(place ? `${reason}\n${file}:${place.line}:${place.column}\n${frame}` : `${reason}\n${file}`);
    this.line = place?.line;
    this.column = place?.column;
    this.frame = frame;
    // Tools print the stack, and ours says nothing about the user's mistake.
    this.stack = `${this.name}: ${this.message}`;
  }
}
