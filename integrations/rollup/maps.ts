// Rollup and Rolldown read no map that a file names, and ignore the sources of a transform's map. A `load` hook could
// give them one, but would run for every module. So the finished maps are followed one step further.
import path from "node:path";
import { inlineMapOf, withInlineMap, withoutMapComment } from "../../transform/maps/comment";
import { composeSources, relativeTo, type AnyMap } from "../../transform/maps/compose";

export interface Output {
  fileName: string;
  sourcemapFileName?: string | null;
  /** A chunk's. */
  code?: string;
  map?: AnyMap | null;
  /** An asset's. */
  source?: string | Uint8Array;
}

/** @param named The map that each expanded file names, by the file's path. */
export function followMaps(named: Map<string, AnyMap>) {
  function handler({ dir, file }: { dir?: string; file?: string }, bundle: Record<string, Output>): void {
    if (named.size === 0) return;
    for (const chunk of Object.values(bundle)) {
      const { code, map } = chunk;
      if (code === undefined || !map) continue;
      const folder = path.resolve(file ? path.dirname(file) : (dir ?? "."), chunk.fileName, "..");
      const earlierOf = (source: string | null): AnyMap | undefined => {
        const earlier = named.get(path.resolve(folder, source ?? ""));
        return earlier && relativeTo(folder, earlier);
      };
      if (!map.sources.some(earlierOf)) continue;

      const asset = bundle[chunk.sourcemapFileName ?? `${chunk.fileName}.map`];
      const text = asset ? Buffer.from(asset.source!).toString() : inlineMapOf(code);
      const followed = composeSources(text ? (JSON.parse(text) as AnyMap) : map, earlierOf);
      if (asset) asset.source = JSON.stringify(followed);
      else if (text) chunk.code = withInlineMap({ code: withoutMapComment(code).trimEnd(), map: followed });
      chunk.map = Object.assign(map, followed);
    }
  }
  return { order: "post", handler };
}
