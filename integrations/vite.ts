import { readOptions, type Options } from "../macro/options";
import { locate } from "./bundler/locate";
import { expandScript, SCRIPT_ID } from "./bundler/script";
import { COMPONENT_ID, expandComponent } from "./component/expand";
import { MACRO_TEXT, type Expansion } from "../transform";

/** The Vite plugin, for Vitest too: `plugins: [partialCall()]`, anywhere in the list. */
function partialCall(options?: Options): { name: string } {
  const checked = readOptions(options);

  function handler(source: string, id: string): Expansion | null {
    try {
      if (SCRIPT_ID.test(id)) return expandScript(source, id, checked);
      return COMPONENT_ID.test(id) ? expandComponent(source, id, checked) : null;
    } catch (error) {
      throw locate(error);
    }
  }

  const plugin = {
    name: "partial-call",
    // Both, to come before React Compiler, Vue and Svelte, which also ask to be early.
    enforce: "pre",
    transform: { order: "pre", filter: { id: [SCRIPT_ID, COMPONENT_ID], code: MACRO_TEXT }, handler },
    // The dependency scan reads files unexpanded, and would pre-bundle the stub.
    configEnvironment: () => ({ optimizeDeps: { exclude: ["partial-call"] } }),
  };
  return plugin;
}

export = partialCall;
