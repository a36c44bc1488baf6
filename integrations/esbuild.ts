import path from "node:path";
import { createEsbuildPlugin } from "unplugin";
import type { Options } from "../macro/options";
import { SCRIPT_ID } from "./bundler/script";
import { sharedPlugin } from "./bundler/unplugin";

/** The esbuild plugin: `plugins: [partialCall()]`, before any other plugin that loads scripts. */
function partialCall(options?: Options): { name: string; setup(build: unknown): void | Promise<void> } {
  const plugin = sharedPlugin(options);
  let loaders: Record<string, string> = {};
  return createEsbuildPlugin(() => ({
    ...plugin,
    esbuild: {
      onLoadFilter: SCRIPT_ID,
      config: (build) => void (loaders = build.loader ?? {}),
      // Left to itself, unplugin ignores a setting such as `loader: { ".js": "jsx" }`.
      loader: (_code, file) => (loaders[path.extname(file)] ?? "default") as "default",
    },
  }))();
}

export = partialCall;
