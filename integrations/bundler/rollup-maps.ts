// Rollup and Rolldown read no map that a file names, and ignore the sources of a transform's map. A `load` hook could
// give them one, but would run for every module. So the finished maps are followed one step further.
import path from "node:path";
import { inlineMapOf, withInlineMap, withoutMapComment } from "../maps/comment";
import { composeSources, type AnyMap } from "../maps/compose";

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
      const follow = (text: string): AnyMap => composeSources(JSON.parse(text) as AnyMap, (source) => relativeTo(folder, named.get(path.resolve(folder, source))));
      if (!map.sources.some((source) => named.has(path.resolve(folder, source ?? "")))) continue;

      const asset = bundle[chunk.sourcemapFileName ?? `${chunk.fileName}.map`];
      const followed = follow(asset ? Buffer.from(asset.source!).toString() : (inlineMapOf(code) ?? JSON.stringify(map)));
      if (asset) asset.source = JSON.stringify(followed);
      else if (inlineMapOf(code)) chunk.code = withInlineMap({ code: withoutMapComment(code).trimEnd(), map: followed });
      chunk.map = Object.assign(map, followed);
    }
  }
  return { order: "post", handler };
}

function relativeTo(folder: string, map: AnyMap | undefined): AnyMap | undefined {
  const relative = (source: string | null): string | null => (source && path.isAbsolute(source) ? path.relative(folder, source).replaceAll(path.sep, "/") : source);
  return map && { ...map, sources: map.sources.map(relative) };
}
