import { addPlugin, linesFor, pluginFrom } from "../setup/plugins";
import { configNamed, type Tool } from "./tool";

export const tsdown: Tool = {
  name: "tsdown",
  files: configNamed("tsdown"),
  helpers: ["tsdown"],
  program: "tsdown",
  readsParents: () => true,
  manifestKey: "tsdown",
  blank: {
    file: "tsdown.config.js",
    text: 'import { defineConfig } from "tsdown";\n\nexport default defineConfig({});\n',
  },
  lines: linesFor("partial-call/rolldown"),
  runs: ({ program, words }) => /^tsdown$/.test(program) && !words.includes("--no-config"),
  loads: (config) => ({ entries: config.entries(/(?:^|\.)entry(?:Points)?(?:\.|$)/) }),
  setUp: (config) =>
    addPlugin(config.exported(), { ...pluginFrom("partial-call/rolldown"), flattens: true, getsOnlyFlags: true }),
};
