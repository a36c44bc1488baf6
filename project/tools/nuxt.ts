import { addPlugin, pluginFrom } from "../setup/plugins";
import type { Tool } from "./tool";
import { VITE_PLUGIN } from "./vite";

/** Nuxt bundles `server/` apart from the pages, with Rollup. */
const ON_SERVER = pluginFrom("partial-call/rollup", ["nitro", "rollupConfig", "plugins"], "partialCallOnServer");

/** Nuxt imports what is in these folders with no `import` in the source. */
const APP_FOLDERS = "pages,layouts,components,composables,utils,stores,middleware,plugins";

export const nuxt: Tool = {
  name: "Nuxt",
  files: /^nuxt\.config\.[cm]?[jt]s$/,
  helpers: ["nuxt", "nuxt/config"],
  needs: ["nuxt", "3"],
  lines: `import partialCallOnServer from "partial-call/rollup";
import partialCall from "partial-call/vite";
vite: { plugins: [partialCall()] },
nitro: { rollupConfig: { plugins: [partialCallOnServer()] } },`,
  runs: ({ program }) => program === "nuxt" || program === "nuxi",
  loads(config) {
    const sources = [config.folder, ...config.folders(/^srcDir$/), ...config.folders(/^extends$/)];
    const loaded = (patterns: string[]): string[] =>
      sources.flatMap((folder) =>
        config.glob(
          patterns.map((pattern) => `{,layers/*/}${pattern}`),
          folder,
        ),
      );
    return {
      entries: [
        ...loaded([`{,app/}{${APP_FOLDERS}}/**`, "{,app/}{app,error}.vue", "app/router.options.*"]),
        ...loaded(["server/{api,routes,middleware,plugins,utils,tasks}/**", "shared/{utils,types}/**"]),
        ...config.named(/^plugins(?:\.src)?$/),
      ].filter((file) => !/\.(?:test|spec|stories)\.\w+$/.test(file)),
      // Nuxt runs its modules while it reads the config.
      apart: loaded(["modules/{*,*/index}.*"]),
    };
  },
  setUp: (config) => [
    ...addPlugin(config.exported(), { ...VITE_PLUGIN, path: ["vite", "plugins"] }),
    ...addPlugin(config.exported(), { ...ON_SERVER, flattens: true }),
  ],
};
