// The plugin for webpack and Rspack: the loader's rules, and the guard.
import type { Compiler } from "webpack";
import { readOptions, type Options } from "../../macro/options";
import { COMPONENT_FILE, SCRIPT_FILE } from "../../transform/kinds";
import { guard } from "./guard";
import { afterMdx } from "./mdx";

export function webpackPlugin(options: Options | undefined): { apply(compiler: unknown): void } {
  const ours = { loader: require.resolve("./loader"), options: readOptions(options) };
  return {
    apply(compiler: Compiler) {
      const { module } = compiler.options;
      module.rules = [
        { enforce: "pre", test: [SCRIPT_FILE, COMPONENT_FILE], use: [ours] },
        ...afterMdx(module.rules, ours),
      ];
      guard(compiler);
    },
  };
}
