import { addPlugin, linesFor, pluginFrom } from "../setup/plugins";
import { configNamed, type Tool } from "./tool";

export const rolldown: Tool = {
  name: "Rolldown",
  files: configNamed("rolldown"),
  helpers: ["rolldown"],
  program: "rolldown",
  lines: linesFor("partial-call/rolldown"),
  // Without this flag, its command reads no config.
  runs: ({ program, words }) => program === "rolldown" && words.some((word) => /^(?:-\w*c|--config)/.test(word)),
  loads: (config) => ({ entries: config.entries(/(?:^|\.)input(?:\.|$)/) }),
  setUp: (config) => addPlugin(config.exported(), { ...pluginFrom("partial-call/rolldown"), flattens: true }),
};
