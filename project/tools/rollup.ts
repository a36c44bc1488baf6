import { addPlugin, linesFor, pluginFrom } from "../setup/plugins";
import { configNamed, type Tool } from "./tool";

export const rollup: Tool = {
  name: "Rollup",
  files: configNamed("rollup"),
  helpers: ["rollup"],
  program: "rollup",
  needs: ["rollup", "3"],
  lines: linesFor("partial-call/rollup"),
  // Without this flag, its command reads no config.
  runs: ({ program, words }) => program === "rollup" && words.some((word) => /^(?:-\w*c|--config)/.test(word)),
  loads: (config) => ({ entries: config.entries(/(?:^|\.)input(?:\.|$)/) }),
  setUp: (config) =>
    addPlugin(config.exported(), {
      ...pluginFrom("partial-call/rollup"),
      flattens: true,
      // A build of declarations holds no code.
      notBeside: ["rollup-plugin-dts"],
    }),
};
