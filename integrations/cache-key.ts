import type { Options } from "../macro/options";
import { engineHash } from "../transform/hash";

/**
 * What a host's cache must know to tell our outputs apart. The version alone would not do: a package that comes from
 * git or from a tarball can change its engine and keep its number.
 */
export function cacheKey({ output }: Options): string {
  const { version } = require("partial-call/package.json") as { version: string };
  return `partial-call-${version}-${engineHash()}-${output}`;
}
