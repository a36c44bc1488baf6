import type { Plugin, UserConfig } from "vite";
import { readOptions, type Options } from "../../macro/options";
import { MACRO_TEXT } from "../../transform/mentions";
import { guardHooks } from "../rollup/guard";
import { asOne, assetPlugin, pagePlugin, sourcePlugin, type Host } from "../rollup/plugins";
import type * as CacheKey from "../cache-key";
import type * as Dependencies from "./dependencies";
import type * as Worker from "./worker";

/** What Vitest gives its hook. */
interface Vitest {
  experimental_defineCacheKeyGenerator?(generate: () => string): void;
}

const VITE: Host = {
  wantsMaps(context) {
    const { command, build } = context?.environment?.config ?? {};
    if (command !== "build" || !build) return true;
    return Boolean(build.sourcemap) || [build.rollupOptions.output].flat().some((output) => output?.sourcemap);
  },
  finish: (source, id, expansion) =>
    source.includes("Worker")
      ? (require("./worker") as typeof Worker).keepWorkerTypes(source, id, expansion)
      : expansion,
};

/** The Vite plugin, for Vitest, Astro and Nuxt too: `plugins: [partialCall()]`, anywhere in the list. */
function partialCall(options?: Options): { name: string } {
  const checked = readOptions(options);
  const main = {
    ...sourcePlugin(checked, VITE),
    ...guardHooks,
    // React Compiler, Vue and Svelte ask to be early too. This and the hook's own `order` together put us before them.
    enforce: "pre",
    config: (_config, { command }): UserConfig => ({
      // A build bundles each worker apart, without the app's plugins.
      worker: { plugins: () => [partialCall(checked)] },
      // On the server, Vite hands a package's name straight to Node unless it has an alias. The guard would not see it.
      resolve: {
        alias:
          command === "serve" ? [{ find: new RegExp(`^partial-call/${MACRO_TEXT.source}`), replacement: "$&" }] : [],
      },
    }),
    configEnvironment(_name, _config, { command }) {
      if (command === "build") return null;
      // Vite 6 gives this hook no `this`.
      const hasRolldown = Boolean(this?.meta.rolldownVersion);
      return { optimizeDeps: (require("./dependencies") as typeof Dependencies).preBundling(checked, hasRolldown) };
    },
    // Vitest can keep transformed modules on disk.
    configureVitest: (vitest: Vitest) =>
      vitest.experimental_defineCacheKeyGenerator?.(() =>
        (require("../cache-key") as typeof CacheKey).cacheKey(checked),
      ),
  } satisfies Plugin & { configureVitest: unknown };
  const pages = { ...pagePlugin(checked), enforce: "post" };
  // The dev server sends a script at its own address, and transforms it like any other.
  const assets = { ...assetPlugin(checked), apply: "build" };
  return asOne(main, pages, assets);
}

export = partialCall;
