import { BuildError } from "./read/errors";

export interface Options {
  /**
   * How conditional keys are written. `"spread"` (the default) writes conditional object spreads. `"assign"` writes
   * conditional assignments, which behave the same and run faster.
   */
  output?: "spread" | "assign" | undefined;
}

export type Output = NonNullable<Options["output"]>;

/** Checks what a user passed as options, and fills in the defaults. */
export function readOptions(options: unknown): { output: Output } {
  if (options == null) return { output: "spread" };
  if (typeof options !== "object" || Array.isArray(options)) throw new BuildError(null, "optionsNotObject");
  const { output = "spread", ...others } = options as Record<string, unknown>;
  const [unknown] = Object.keys(others).toSorted();
  if (unknown !== undefined) throw new BuildError(null, "unknownOption", unknown);
  if (output !== "spread" && output !== "assign") throw new BuildError(null, "unknownOutput", JSON.stringify(output));
  return { output };
}
