// Following a source map back through an earlier one.
import path from "node:path";
// Its CommonJS declarations do not compile.
import type Remapping from "@jridgewell/remapping" with { "resolution-mode": "import" };
import type { Position } from "../frame";

/** A map from any tool. */
export interface AnyMap {
  version: 3;
  sources: (string | null)[];
  sourcesContent?: (string | null)[];
  sourceRoot?: string;
  names: string[];
  mappings: string;
}

/** Loaded on first use, like remapping below: most builds need neither. */
export const codec = (): typeof import("@jridgewell/sourcemap-codec") => require("@jridgewell/sourcemap-codec");

/** `earlier` describes the one source of `later`. The result leads from the code of `later` to the sources of `earlier`. */
export function composeMaps(later: AnyMap, earlier: AnyMap | string): AnyMap {
  return composeSources(later, () => earlier);
}

/** The same for a bundle's map. The sources of each earlier map are taken as they are written. */
export function composeSources(later: AnyMap, earlierOf: (source: string) => AnyMap | string | undefined): AnyMap {
  const remapping: typeof Remapping = require("@jridgewell/remapping");
  const { sources, sourcesContent, names, mappings, ignoreList } = remapping(
    { ...later, sourceRoot: "" },
    (source, context) => {
      const earlier = context.depth === 1 ? earlierOf(source) : undefined;
      if (earlier) context.source = "";
      return earlier;
    },
  );
  const ignored = Object.fromEntries(
    ["ignoreList", "x_google_ignoreList"].filter((key) => key in later).map((key) => [key, ignoreList]),
  );
  return { ...later, sources, sourcesContent, names, mappings: mappings as string, ...ignored };
}

/** The map with each absolute source written from `folder`. */
export function relativeTo(folder: string, map: AnyMap): AnyMap {
  return {
    ...map,
    sources: map.sources.map((source) =>
      source && path.isAbsolute(source) ? path.relative(folder, source).replaceAll(path.sep, "/") : source,
    ),
  };
}

/** Where a place in generated code came from. */
export function originOf(map: AnyMap | string, { line, column }: Position): Position | undefined {
  const { mappings } = typeof map === "string" ? (JSON.parse(map) as AnyMap) : map;
  const [, , row, cell] =
    codec()
      .decode(mappings)
      [line - 1]?.findLast(([start]) => start < column) ?? [];
  return row === undefined ? undefined : { line: row + 1, column: cell! + 1 };
}
