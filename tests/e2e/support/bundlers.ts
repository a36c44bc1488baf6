// How each bundler in fixtures/tools builds the file in $ENTRY, and where the bundle goes.
import type { Environment, Outcome } from "./process";
import type { Project } from "./project";

export const PLUGINS = [
  ["Vite", "vite build --config vite.library.js", "out/vite/main.js"],
  ["Rollup", "rollup --config", "out/rollup/main.js"],
  ["Rolldown", "rolldown --config", "out/rolldown/main.js"],
  ["esbuild", "node esbuild.js", "out/esbuild/main.js"],
  ["webpack", "node webpack.cjs webpack plugin", "out/webpack/main.cjs"],
  ["Rspack", "node webpack.cjs rspack plugin", "out/rspack/main.cjs"],
];

export const BUNDLERS = [
  ...PLUGINS,
  ["the loader in webpack", "node webpack.cjs webpack loader", "out/webpack/main.cjs"],
  ["the loader in Rspack", "node webpack.cjs rspack loader", "out/rspack/main.cjs"],
];

export const WEBPACKS = BUNDLERS.filter(([, command]) => command.includes("webpack.cjs"));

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
