// The Next.js that is reading the config, and the settings that we touch. Their types are written here because they span
// three major versions, and no one version of Next declares them all.
import { createRequire } from "node:module";
import path from "node:path";
import { hasTrait, type Trait } from "./versions";
import type { Rules } from "../webpack/mdx";

export interface WebpackConfig {
  module: { rules: Rules };
  plugins?: unknown[];
}

export interface TurbopackConfig {
  rules?: Record<string, unknown>;
  conditions?: Record<string, unknown>;
  /** What `rules` was first called. Its keys are extensions. */
  loaders?: Record<string, unknown>;
}

export interface NextConfig {
  turbopack?: TurbopackConfig;
  webpack?: ((config: WebpackConfig, context: { dev: boolean; config: NextConfig }) => WebpackConfig) | null;
  transpilePackages?: string[];
  serverExternalPackages?: string[];
  experimental?: { swcPlugins?: [string, unknown][]; turbo?: TurbopackConfig; webpackBuildWorker?: boolean };
}

export interface Next {
  isFound: boolean;
  /** A file from which `require("next")` finds this Next. */
  from: string;
  has(trait: Trait): boolean;
}

export function findNext(): Next {
  // In a monorepo, the working folder may hold another Next than the one that runs, or none. So we look for the private
  // module that loads configs, and use the working folder only if that is not there.
  const from = findLoaded(/\/next\/dist\/server\/config\.js$/) ?? path.resolve("package.json");
  const own = versionOfNext(from);
  return {
    from,
    isFound: own !== undefined,
    has: (trait) => hasTrait(own, trait),
  };
}

/** The first loaded file whose path matches. */
export function findLoaded(file: RegExp): string | undefined {
  return Object.keys(require.cache).find((loaded) => file.test(loaded.replaceAll(path.sep, "/")));
}

function versionOfNext(from: string): string | undefined {
  try {
    return createRequire(from)("next/package.json").version;
  } catch {
    return undefined;
  }
}
