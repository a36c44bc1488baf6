// What the tests of the bundlers share.
import type { Environment, Outcome } from "./process";
import type { Project } from "./project";

/** A bundler in fixtures/tools. Its config there reads its settings from the environment. */
export interface Bundler {
  /** Builds the file in $ENTRY. */
  command: string;
  /** Where the result goes. */
  bundle: string;
  /** Each way to import src/text/a.js as text: what follows `from`. */
  asText: string[];
  /** Each way to get the address of a script in src/text: a statement that declares `$`. */
  byAddress: string[];
  /** The same for src/text/bytes.file.js, if the bundler hands such a file to the plugin. */
  asBytes?: string;
  /** Whether MDX's plugin stands in the same list as ours, and the bundle's map can be inline. */
  isRollupLike?: boolean;
  takesHashInPath?: boolean;
}

/** What a build with no plugin says. */
export const NO_PLUGIN = "this build lacks the partial-call plugin. Run npx partial-call init";

export const MACRO = "partial-call/partialCall.macro";
export const IMPORT = `import partialCall, { compact } from "${MACRO}";`;
/** It is `{ kept: 1 }`. */
export const OBJECT = "compact({ kept: 1, dropped: Math.missing })";

/** Builds, runs the bundle, and gives the JSON that it prints. */
export async function printedBy(project: Project, command: string, bundle: string, environment: Environment) {
  await project.succeed(command, environment);
  return JSON.parse((await project.succeed(["node", "--enable-source-maps", bundle])).stdout);
}

/** The log of a build that must fail, without the line breaks and the gutter that a tool adds to a long message. */
export function failureOf({ status, log }: Outcome): string {
  if (status === 0) throw new Error(`The build passed:\n${log}`);
  return log.replace(/\n\s*│ /g, " ");
}
