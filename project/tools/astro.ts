import { addPlugin, linesFor } from "../setup/plugins";
import type { Tool } from "./tool";
import { VITE_PLUGIN } from "./vite";

export const astro: Tool = {
  name: "Astro",
  files: /^astro\.config\.[cm]?[jt]s$/,
  helpers: ["astro/config"],
  program: "astro",
  lines: linesFor("partial-call/vite", "vite: { plugins: [partialCall()] },"),
  setUp: (config) => addPlugin(config.exported(), { ...VITE_PLUGIN, path: ["vite", "plugins"] }),
};
