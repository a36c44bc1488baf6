// The `webpack` function, which Rspack's adapter calls too.
import fs from "node:fs";
import path from "node:path";
import type { Compiler } from "webpack";
import type { Options } from "../../macro/options";
import { SCRIPT_FILE } from "../../transform/kinds";
import { MACRO_NAME } from "../../transform/mentions";
import { versionCache } from "../webpack/cache";
import { guard } from "../webpack/guard";
import { afterMdx } from "../webpack/mdx";
import type { NextConfig } from "./host";

const CURES = { dependency: (name: string): string => `Add "${name}" to transpilePackages in your Next.js config.` };

export function withWebpack(config: NextConfig, options: Options): NextConfig {
  const ours = { loader: require.resolve("../webpack/loader"), options };
  return {
    ...config,
    ...keepBuildWorker(config),
    webpack(webpackConfig, context) {
      const extended = config.webpack?.(webpackConfig, context) ?? webpackConfig;
      const isCompiled = compiledBy(context.config);
      // In dev every script gets the loader, since Next keeps a file's list of loaders when an edit adds a macro.
      const exclude = (file: string): boolean => !isCompiled(file) || (!context.dev && !mayHoldMacro(file));
      // Ours stands last, since loaders run from last to first. It has `exclude` and no `include`, because Next tries each
      // `include` on a style sheet, and turns its own CSS support off if one matches.
      extended.module.rules = [
        ...afterMdx(extended.module.rules, ours),
        { enforce: "pre", test: SCRIPT_FILE, exclude, use: [ours] },
      ];
      (extended.plugins ??= []).push({
        apply(compiler: Compiler) {
          versionCache(compiler, options);
          guard(compiler, CURES);
        },
      });
      return extended;
    },
  };
}

/**
 * Next builds in a worker unless there is a `webpack` function, so ours would turn that off. Next lists this setting in its
 * log, so only a build with webpack gets it.
 */
function keepBuildWorker({ webpack, experimental }: NextConfig): NextConfig {
  const isWebpackBuild = !process.env.TURBOPACK && process.env.NODE_ENV !== "development";
  return isWebpackBuild && !webpack && experimental?.webpackBuildWorker === undefined
    ? { experimental: { ...experimental, webpackBuildWorker: true } }
    : {};
}

/** Like Turbopack's "foreign", it skips the installed packages that Next does not compile. */
function compiledBy({ transpilePackages = [] }: NextConfig): (file: string) => boolean {
  const folders = transpilePackages.map((name) => path.join("node_modules", name, path.sep));
  return (file) =>
    !file.includes(`${path.sep}node_modules${path.sep}`) || folders.some((folder) => file.includes(folder));
}

/** Next's compiler is faster on a file that has no other loader. A file that cannot be read may be a virtual module. */
function mayHoldMacro(file: string): boolean {
  try {
    return fs.readFileSync(file).includes(MACRO_NAME);
  } catch {
    return true;
  }
}
