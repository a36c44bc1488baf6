import { readOptions, type Options } from "../../macro/options";
import { guard } from "./guard";
import { expandMdx, expandScripts, type Build } from "./load";

/** The esbuild plugin: `plugins: [partialCall()]`, before any other plugin that loads scripts or MDX. */
function partialCall(options?: Options): { name: string; setup(build: unknown): void | Promise<void> } {
  const checked = readOptions(options);
  return {
    name: "partial-call",
    setup(build: Build & Parameters<typeof guard>[0]) {
      guard(build);
      expandScripts(build, checked);
      return expandMdx(build, checked);
    },
  };
}

export = partialCall;
