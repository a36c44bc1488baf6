import { createWebpackPlugin } from "unplugin";
import type { Options } from "../macro/options";
import { sharedPlugin } from "./bundler/unplugin";

/** The webpack plugin: `plugins: [partialCall()]`. It runs before the loaders in `module.rules`. */
function partialCall(options?: Options): { apply(compiler: unknown): void } {
  const plugin = sharedPlugin(options);
  return createWebpackPlugin(() => plugin)();
}

export = partialCall;
