// Where Turbopack's settings go in each version, and what Next makes of their being there.
import type { Options } from "../../macro/options";
import type { Next, NextConfig, TurbopackConfig } from "./host";
import { dropLoaderHints } from "./top-level-issues";
import { withRules } from "./turbopack-rules";

export function withTurbopack(config: NextConfig, options: Options, next: Next): NextConfig {
  const { turbopack, experimental } = config;
  const isRunning = Boolean(process.env.TURBOPACK);
  if (isRunning) warnOfIgnoredWebpack(config, next);
  if (isRunning && process.env.NODE_ENV === "development" && next.has("failsOnLoaderHints")) dropLoaderHints(next.from);
  const base = isRunning ? { ...config, ...bundleTheStub(config) } : config;

  // Next reads `experimental.turbo` wherever `turbopack` lacks a key, so our `rules` must hold those of both.
  const rules = turbopack?.rules ?? rulesOf(experimental?.turbo);
  if (next.has("turbopackKey")) return { ...base, turbopack: withRules({ ...turbopack, rules }, options, next) };
  // Next lists each experiment in its log, so a build with webpack does not get this one.
  return isRunning
    ? { ...base, experimental: { ...experimental, turbo: withRules({ ...experimental?.turbo, rules }, options, next) } }
    : config;
}

function rulesOf({ rules, loaders = {} }: TurbopackConfig = {}): Record<string, unknown> {
  return rules ?? Object.fromEntries(Object.entries(loaders).map(([extension, list]) => [`*${extension}`, list]));
}

/** The Pages Router leaves a package for Node to load, and then no rule sees an import of the macro that is left. */
function bundleTheStub({ transpilePackages = [], serverExternalPackages = [] }: NextConfig): NextConfig {
  return [...transpilePackages, ...serverExternalPackages].includes("partial-call")
    ? {}
    : { transpilePackages: [...transpilePackages, "partial-call"] };
}

/**
 * Next objects to a `webpack` function under Turbopack, but only if the config has no Turbopack settings. Ours hide that,
 * so we warn in its place. Where Turbopack is the default, Next is also silent if `--turbopack` chose it.
 */
function warnOfIgnoredWebpack({ webpack, turbopack, experimental = {} }: NextConfig, next: Next): void {
  const hasSettings = turbopack !== undefined || Object.keys(experimental).some((key) => key.startsWith("turbo"));
  const isChosen = next.has("turbopackByDefault") && process.env.TURBOPACK !== "auto";
  if (!webpack || hasSettings || isChosen || process.env.PARTIAL_CALL_WARNED) return;
  // Next's workers read the config again, and inherit this.
  process.env.PARTIAL_CALL_WARNED = "1";
  const silence = next.has("turbopackKey") ? "turbopack: {}" : "experimental: { turbo: {} }";
  console.warn(
    `partial-call: Next.js is using Turbopack, which ignores the "webpack" function of your config. Use webpack, or add ${silence} if that is what you want.`,
  );
}
