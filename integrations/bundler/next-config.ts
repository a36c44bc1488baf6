// Puts the loader into a Next.js config. A loader runs before React Compiler, which Next's SWC plugins do not.
import { createRequire } from "node:module";
import path from "node:path";
import type { Options } from "../../macro/options";
import { MACRO_TEXT } from "../../transform";
import { SCRIPT_ID } from "./script";

interface WebpackConfig {
  module: { rules: unknown[] };
}

interface WebpackContext {
  config: NextConfig;
}

interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: WebpackContext) => WebpackConfig) | null;
  transpilePackages?: string[];
  experimental?: { swcPlugins?: [string, unknown][] };
}

const SCRIPTS = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";
const SWC_PLUGIN = "partial-call/swc-plugin";

export function extendNextConfig(config: NextConfig, options: Options): NextConfig {
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: turbopackRules(config.turbopack?.rules ?? {}, options) },
    webpack(webpackConfig, context) {
      const extended = config.webpack?.(webpackConfig, context) ?? webpackConfig;
      // Loaders run from last to first.
      extended.module.rules.push(webpackRule(context.config.transpilePackages ?? [], options));
      return extended;
    },
    ...forJest(config, options),
  };
}

function turbopackRules(rules: Record<string, unknown>, options: Options): Record<string, unknown> {
  const { [SCRIPTS]: sameGlob = [], ...others } = rules;
  const rule = {
    condition: { all: [{ not: "foreign" }, { content: MACRO_TEXT }] },
    loaders: [{ loader: "partial-call/loader", options }],
  };
  // Rules run from first to last.
  return { [SCRIPTS]: [rule, sameGlob].flat(), ...others };
}

/** Like Turbopack's "foreign", it skips the installed packages that Next does not compile. */
function webpackRule(transpiled: string[], options: Options): object {
  const folders = transpiled.map((name) => path.join("node_modules", name, path.sep));
  return {
    enforce: "pre",
    test: SCRIPT_ID,
    exclude: (file: string) => file.includes(`${path.sep}node_modules${path.sep}`) && !folders.some((folder) => file.includes(folder)),
    use: [{ loader: require.resolve("../loader"), options }],
  };
}

/** next/jest runs no loader and no React Compiler, but it does run SWC plugins. */
function forJest({ experimental }: NextConfig, options: Options): NextConfig {
  const plugins = experimental?.swcPlugins ?? [];
  if (process.env.NODE_ENV !== "test" || plugins.some(([name]) => name === SWC_PLUGIN) || !nextRunsTheWasm()) return {};
  return { experimental: { ...experimental, swcPlugins: [[SWC_PLUGIN, options], ...plugins] } };
}

/** An older SWC would fail on every file, with a macro or without. */
function nextRunsTheWasm(): boolean {
  try {
    const { version } = createRequire(path.resolve("package.json"))("next/package.json") as { version: string };
    return version.localeCompare("16.5", "en", { numeric: true }) >= 0;
  } catch {
    return false;
  }
}
