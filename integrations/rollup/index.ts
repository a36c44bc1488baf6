import { readOptions, type Options } from "../../macro/options";
import { asOne, assetPlugin, pagePlugin, sourcePlugin } from "./plugins";
import { guardHooks } from "./guard";

/** The plugin for Rollup and Rolldown: `plugins: [partialCall()]`, anywhere in the list. */
function partialCall(options?: Options): { name: string } {
  const checked = readOptions(options);
  return asOne({ ...sourcePlugin(checked), ...guardHooks }, pagePlugin(checked, "post"), assetPlugin(checked));
}

export = partialCall;
