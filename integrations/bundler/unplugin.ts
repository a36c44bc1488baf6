// The plugin that unplugin fits to Rollup, Rolldown, esbuild, webpack and Rspack.
import { readOptions, type Options } from "../../macro/options";
import { MACRO_TEXT, type Expansion } from "../../transform";
import { expandScript, SCRIPT_ID } from "./script";

export interface SharedPlugin {
  name: string;
  enforce: "pre";
  transform: {
    order: "pre";
    filter: { id: RegExp; code: RegExp };
    handler(source: string, id: string): Expansion | null;
  };
}

/** `present` gives an error the shape that the bundler prints best. */
export function sharedPlugin(options: Options | undefined, present = (error: unknown): unknown => error): SharedPlugin {
  const checked = readOptions(options);
  return {
    name: "partial-call",
    enforce: "pre",
    transform: {
      order: "pre",
      filter: { id: SCRIPT_ID, code: MACRO_TEXT },
      handler(source, id) {
        try {
          return expandScript(source, id, checked);
        } catch (error) {
          throw present(error);
        }
      },
    },
  };
}
