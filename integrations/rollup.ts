import { createRollupPlugin } from "unplugin";
import type { Options } from "../macro/options";
import { locate } from "./bundler/locate";
import { sharedPlugin } from "./bundler/unplugin";

/** The Rollup plugin: `plugins: [partialCall()]`, anywhere in the list. */
function partialCall(options?: Options): { name: string } {
  return createRollupPlugin<undefined, false>(() => sharedPlugin(options, locate))();
}

export = partialCall;
