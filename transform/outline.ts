// What the engine's parser can tell a host about a file. swc-plugin/text/src/outline.rs is the other side.
import { run } from "./engine";
import { FLAGS } from "./instance";
import { NODE } from "./node";

/** Offsets into the source, as `slice` takes them. */
export type Range = [start: number, end: number];

export interface Outline {
  /** Each name that the file binds to a macro, and the export that it stands for. The default one is `partialCall`. */
  imports: [local: string, exported: string][];
  /** The statements that do nothing but load the macro. */
  declarations: Range[];
  /** Each `partialCall(f(…))`, under any policy: where it starts, and where its `f` is. */
  tags: { start: number; callee: Range }[];
  /**
   * Each `new Worker(new URL(…), options)` and `new SharedWorker(…)`, in source order. `type` is what the options hold
   * whatever happens at run time, or `null` where the source does not show that.
   */
  workers: { options: Range; type: "module" | "classic" | null }[];
}

/**
 * Reads a file without expanding it. The file need not import the macro.
 *
 * @returns `null` if it does not parse, or loads the macro in a way that is a mistake. `transform` reports both.
 */
export function outline(source: string, file: string): Outline | null {
  const reply = run(NODE, source, file, FLAGS.outline);
  return reply.kind === "outline" ? (JSON.parse(reply.json) as Outline) : null;
}
