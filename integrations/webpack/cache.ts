// Keeps a cache on disk from giving the output of another engine, or of other options. webpack and Rspack would not
// notice by themselves: they take a package in node_modules to be unchanged for as long as its version is.
import type { Compiler } from "webpack";
import type { Options } from "../../macro/options";
import { cacheKey } from "../cache-key";

interface DiskCache {
  type?: string;
  version?: string;
}

/** webpack calls it "filesystem", and Rspack "persistent". Rspack 1 has it among the experiments. */
function diskCacheOf({ options }: Compiler): DiskCache | undefined {
  const caches = [options.cache, (options.experiments as { cache?: unknown } | undefined)?.cache] as DiskCache[];
  return caches.find((cache) => cache?.type === "filesystem" || cache?.type === "persistent");
}

export function versionCache(compiler: Compiler, options: Options): void {
  const cache = diskCacheOf(compiler);
  if (cache) cache.version = `${cache.version ?? ""}|${cacheKey(options)}`;
}

/** True where the loader is used without the plugin. A loader runs too late to change the cache's version. */
export function isCacheUnversioned(compiler: Compiler, options: Options): boolean {
  const cache = diskCacheOf(compiler);
  return cache !== undefined && !cache.version?.includes(cacheKey(options));
}
