// Leads a bundle's source maps on to the first source of each compiled file that we expanded. Rollup and Rolldown read no
// map that a file names, and ignore the sources of a map from `transform`. A `load` hook could give them one, but it
// would run for every module. So the finished maps are followed one step further.
import path from "node:path";
import type { NormalizedOutputOptions, OutputAsset, OutputBundle } from "rolldown";
import { inlineMapOf, withInlineMap, withoutMapComment } from "../../transform/maps/comment";
import { composeSources, relativeTo, type AnyMap } from "../../transform/maps/compose";

/** @param named The map that each expanded file names, by the file's path. */
export function followMaps(
  named: Map<string, AnyMap>,
  { dir, file }: NormalizedOutputOptions,
  bundle: OutputBundle,
): void {
  for (const chunk of Object.values(bundle)) {
    if (chunk.type !== "chunk" || !chunk.map) continue;
    const { code, map } = chunk;
    const folder = path.resolve(file ? path.dirname(file) : (dir ?? "."), chunk.fileName, "..");
    const earlierOf = (source: string | null): AnyMap | undefined => {
      const earlier = named.get(path.resolve(folder, source ?? ""));
      return earlier && relativeTo(folder, earlier);
    };
    if (!map.sources.some(earlierOf)) continue;

    const asset = bundle[chunk.sourcemapFileName ?? `${chunk.fileName}.map`] as OutputAsset | undefined;
    const text = asset ? Buffer.from(asset.source).toString() : inlineMapOf(code);
    const written = (text ? JSON.parse(text) : map) as AnyMap;
    const followed = composeSources(written, earlierOf);
    // A map with no source text was asked for, as by `sourcemapExcludeSources`. The earlier maps must not bring any.
    if (!written.sourcesContent?.some(Boolean)) followed.sourcesContent = undefined;
    if (asset) asset.source = JSON.stringify(followed);
    else if (text) chunk.code = withInlineMap({ code: withoutMapComment(code).trimEnd(), map: followed });
    chunk.map = Object.assign(map, followed);
  }
}
