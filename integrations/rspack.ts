import { createRspackPlugin } from "unplugin";
import type { Options } from "../macro/options";
import { sharedPlugin } from "./bundler/unplugin";

/** The Rspack plugin: `plugins: [partialCall()]`. It runs before the loaders in `module.rules`. */
function partialCall(options?: Options): { apply(compiler: unknown): void } {
  const plugin = sharedPlugin(options);
  return createRspackPlugin(() => plugin)();
}

export = partialCall;
