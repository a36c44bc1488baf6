// Puts the loader into a Next.js config. A loader runs before React Compiler, which Next's SWC plugins do not.
import type { Options } from "../../macro/options";
import { findNext, type Next, type NextConfig } from "./host";
import { withTurbopack } from "./turbopack";
import { withWebpack } from "./webpack";

const SWC_PLUGIN = "partial-call/swc-plugin";

export function extendNextConfig(config: NextConfig, options: Options): NextConfig {
  const next = findNext();
  return withJest(withWebpack(withTurbopack(config, options, next), options), options, next);
}

/** next/jest runs no loader and no React Compiler, but it does run SWC plugins. */
function withJest(config: NextConfig, options: Options, next: Next): NextConfig {
  const plugins = config.experimental?.swcPlugins ?? [];
  const isNeeded = process.env.NODE_ENV === "test" && !plugins.some(([name]) => name === SWC_PLUGIN);
  if (!isNeeded || !next.isFound || !next.has("runsSwcPlugin")) return config;
  return { ...config, experimental: { ...config.experimental, swcPlugins: [[SWC_PLUGIN, options], ...plugins] } };
}
