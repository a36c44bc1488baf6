// Expands dependencies as Vite's dev server pre-bundles them. Afterwards would be too late: the bundler may have inlined
// a variable into a macro's arguments, and it turns a `require` of the macro into code that throws.
import fs from "node:fs/promises";
import type { Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin as RolldownPlugin } from "rolldown";
import type { DepOptimizationOptions } from "vite";
import type { Options } from "../../macro/options";
import { SCRIPT_FILE } from "../../transform/kinds";
import { asUrls, withInlineMap } from "../../transform/maps/comment";
import { expandMapped } from "../../transform/maps/expand";
import { MACRO_TEXT } from "../../transform/mentions";
import { cacheKey } from "../cache-key";
import { sourcePlugin } from "../rollup/plugins";

/** Vite 8 pre-bundles with Rolldown, and older versions with esbuild. Each bundles again when a plugin's name changes. */
export function preBundling(options: Options, hasRolldown: boolean): DepOptimizationOptions {
  const name = cacheKey(options);
  return {
    exclude: ["partial-call"],
    ...(hasRolldown
      ? { rolldownOptions: { plugins: [forRolldown(name, options)] } }
      : { esbuildOptions: { plugins: [forEsbuild(name, options)] } }),
  };
}

function forRolldown(name: string, options: Options): RolldownPlugin {
  const { handler } = sourcePlugin(options).transform;
  return {
    name,
    transform: {
      filter: { id: SCRIPT_FILE, code: MACRO_TEXT },
      handler(code, id, meta) {
        try {
          return handler.call(this, code, id, meta);
        } catch (error) {
          // Vite also runs this plugin as it scans the app, and an error would end the scan. The file is reported later,
          // when the browser asks for it.
          if (id.includes("node_modules")) throw error;
          return null;
        }
      },
    },
  };
}

function forEsbuild(name: string, options: Options): EsbuildPlugin {
  return {
    name,
    setup({ initialOptions, onLoad }) {
      // Vite also runs this plugin as it scans the app, which writes nothing and needs no expansion.
      if (!initialOptions.outdir) return;
      onLoad({ filter: SCRIPT_FILE, namespace: "file" }, async ({ path }) => {
        const expansion = expandMapped(await fs.readFile(path, "utf8"), path, options);
        return (
          expansion && { contents: withInlineMap({ ...expansion, map: asUrls(expansion.map) }), loader: "default" }
        );
      });
    },
  };
}
