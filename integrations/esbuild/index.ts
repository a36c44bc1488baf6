import type { PluginBuild } from "esbuild";
import { readOptions, type Options } from "../../macro/options";
import { guard } from "./guard";
import { expandMdx, expandScripts, expandStdin } from "./load";

/** The esbuild plugin: `plugins: [partialCall()]`, before any other plugin that loads scripts or MDX. */
function partialCall(options?: Options): { name: string; setup(build: unknown): void | Promise<void> } {
  const checked = readOptions(options);
  return {
    name: "partial-call",
    setup(build: PluginBuild) {
      guard(build);
      expandStdin(build, checked);
      expandScripts(build, checked);
      return expandMdx(build, checked);
    },
  };
}

export = partialCall;
