import { createRolldownPlugin } from "unplugin";
import type { Options } from "../macro/options";
import { locate } from "./bundler/locate";
import { sharedPlugin } from "./bundler/unplugin";

/** The Rolldown plugin: `plugins: [partialCall()]`, anywhere in the list. */
function partialCall(options?: Options): { name: string } {
  return createRolldownPlugin(() => sharedPlugin(options, locate))() as { name: string };
}

export = partialCall;
