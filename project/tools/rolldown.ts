import { addPlugin, linesFor, pluginFrom } from "../setup/plugins";
import { configNamed, type Tool } from "./tool";

export const rolldown: Tool = {
  name: "Rolldown",
  files: configNamed("rolldown"),
  helpers: ["rolldown"],
  program: "rolldown",
  lines: linesFor("partial-call/rolldown"),
  setUp: (config) => addPlugin(config.exported(), { ...pluginFrom("partial-call/rolldown"), flattens: true }),
};
