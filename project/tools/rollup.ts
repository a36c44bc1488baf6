import { addPlugin, linesFor, pluginFrom } from "../setup/plugins";
import { configNamed, type Tool } from "./tool";

export const rollup: Tool = {
  name: "Rollup",
  files: configNamed("rollup"),
  helpers: ["rollup"],
  program: "rollup",
  needs: ["rollup", "3"],
  lines: linesFor("partial-call/rollup"),
  setUp: (config) =>
    addPlugin(config.exported(), {
      ...pluginFrom("partial-call/rollup"),
      flattens: true,
      // A build of declarations holds no code.
      notBeside: ["rollup-plugin-dts"],
    }),
};
