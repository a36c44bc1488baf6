import { readOptions, type Options } from "../../macro/options";
import { keepWorkerTypes } from "../../transform/components/lazy";
import { guardHooks } from "../rollup/guard";
import { asOne, dependencyPlugin, pagePlugin, sourcePlugin } from "../rollup/plugins";

/** The Vite plugin, for Vitest, Astro and Nuxt too: `plugins: [partialCall()]`, anywhere in the list. */
function partialCall(options?: Options): { name: string } {
  const checked = readOptions(options);
  const main = {
    ...sourcePlugin(checked, keepWorkerTypes),
    ...guardHooks,
    // With the hook's own order, to come before React Compiler, Vue and Svelte, which also ask to be early.
    enforce: "pre",
    config: (_config: unknown, { command }: { command: string }) => ({
      // A build bundles each worker apart, without the app's plugins.
      worker: { plugins: () => [partialCall(checked)] },
      // On the server, Vite hands a package's name straight to Node unless it has an alias. The guard would not see it.
      resolve: command === "serve" ? { alias: [{ find: /^partial-call\/partialCall\.macro/, replacement: "$&" }] } : {},
    }),
    configEnvironment: () => ({
      optimizeDeps: { exclude: ["partial-call"], rolldownOptions: { plugins: [dependencyPlugin(checked)] } },
    }),
  };
  const pages = { ...pagePlugin(checked), enforce: "post" };
  return asOne(main, pages);
}

export = partialCall;
