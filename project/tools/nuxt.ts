import { addPlugin, pluginFrom } from "../setup/plugins";
import type { Tool } from "./tool";
import { VITE_PLUGIN } from "./vite";

/** Nuxt bundles `server/` apart from the pages, with Rollup. */
const ON_SERVER = pluginFrom("partial-call/rollup", ["nitro", "rollupConfig", "plugins"], "partialCallOnServer");

export const nuxt: Tool = {
  name: "Nuxt",
  files: /^nuxt\.config\.[cm]?[jt]s$/,
  helpers: ["nuxt", "nuxt/config"],
  needs: ["nuxt", "3"],
  lines: `import partialCallOnServer from "partial-call/rollup";
import partialCall from "partial-call/vite";
vite: { plugins: [partialCall()] },
nitro: { rollupConfig: { plugins: [partialCallOnServer()] } },`,
  setUp: (config) => [
    ...addPlugin(config.exported(), { ...VITE_PLUGIN, path: ["vite", "plugins"] }),
    ...addPlugin(config.exported(), { ...ON_SERVER, flattens: true }),
  ],
};
