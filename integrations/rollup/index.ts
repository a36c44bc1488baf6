import { readOptions, type Options } from "../../macro/options";
import { guardHooks } from "./guard";
import { asOne, pagePlugin, sourcePlugin } from "./plugins";

/** The Rollup plugin: `plugins: [partialCall()]`, anywhere in the list. */
function partialCall(options?: Options): { name: string } {
  const checked = readOptions(options);
  return asOne({ ...sourcePlugin(checked), ...guardHooks }, pagePlugin(checked, "post"));
}

export = partialCall;
