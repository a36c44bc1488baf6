import path from "node:path";
import { addPlugin, linesFor } from "../setup/plugins";
import type { Tool } from "./tool";
import { VITE_PLUGIN } from "./vite";

export const astro: Tool = {
  name: "Astro",
  files: /^astro\.config\.[cm]?[jt]s$/,
  helpers: ["astro/config"],
  program: "astro",
  lines: linesFor("partial-call/vite", "vite: { plugins: [partialCall()] },"),
  loads(config) {
    const [source = path.join(config.folder, "src")] = config.folders(/^srcDir$/);
    return {
      entries: [
        ...config.glob(["pages/**", "{middleware,actions}{.*,/index.*}", "content/**/*.mdx"], source),
        // Markdown names its layout in its front matter.
        ...config.modules(["{layouts,components}/**"], source),
      ].filter((file) => !/\.(?:test|spec)\./.test(file)),
    };
  },
  setUp: (config) => addPlugin(config.exported(), { ...VITE_PLUGIN, path: ["vite", "plugins"] }),
};
