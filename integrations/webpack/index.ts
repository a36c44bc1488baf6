import type { Compiler } from "webpack";
import { readOptions, type Options } from "../../macro/options";
import { COMPONENT_FILE, SCRIPT_FILE } from "../../transform/kinds";
import { versionCache } from "./cache";
import { guard } from "./guard";
import { afterMdx } from "./mdx";

/** The plugin for webpack and Rspack: `plugins: [partialCall()]`. It runs before the loaders in `module.rules`. */
function partialCall(options?: Options): { apply(compiler: unknown): void } {
  const ours = { loader: require.resolve("./loader"), options: readOptions(options) };
  return {
    apply(compiler: Compiler) {
      const { module } = compiler.options;
      module.rules = [
        { enforce: "pre", test: [SCRIPT_FILE, COMPONENT_FILE], use: [ours] },
        ...afterMdx(module.rules, ours),
      ];
      versionCache(compiler, ours.options);
      guard(compiler);
    },
  };
}

export = partialCall;
