// The Next.js that is reading the config, and the settings that we touch.
import { createRequire } from "node:module";
import path from "node:path";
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
  /** A file from which it resolves. */
  from: string;
  /** A Next that is not found counts as the newest. */
  isBefore(version: string): boolean;
}

export function findNext(): Next {
  // In a monorepo, the working folder may hold another Next than the one that runs, or none.
  const from = findLoaded(/\/next\/dist\/server\/config\.js$/) ?? path.resolve("package.json");
  const own = versionOfNext(from);
  return {
    from,
    isFound: own !== undefined,
    isBefore: (version) => own !== undefined && own.localeCompare(version, "en", { numeric: true }) < 0,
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
