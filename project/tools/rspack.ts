import { addPlugin, linesFor, pluginFrom } from "../setup/plugins";
import { configNamed, type Tool } from "./tool";
import { LOADERS } from "./webpack";

export const rspack: Tool = {
  name: "Rspack",
  files: configNamed("rspack"),
  helpers: ["@rspack/cli", "@rspack/core"],
  program: "rspack",
  lines: linesFor("partial-call/rspack"),
  loads: (config) => ({ entries: config.entries(/(?:^|\.)entry(?:Points)?(?:\.|$)/) }),
  setUp: (config) => addPlugin(config.exported(), { ...pluginFrom("partial-call/rspack"), instead: LOADERS }),
};
