import type { Options } from "../../macro/options";
import { webpackPlugin } from "./plugin";

/** The webpack plugin: `plugins: [partialCall()]`. It runs before the loaders in `module.rules`. */
function partialCall(options?: Options): { apply(compiler: unknown): void } {
  return webpackPlugin(options);
}

export = partialCall;
