// Following a source map back through an earlier one.
import path from "node:path";
// The CommonJS declarations of these two do not compile.
import type Remapping from "@jridgewell/remapping" with { "resolution-mode": "import" };
import type * as Tracing from "@jridgewell/trace-mapping" with { "resolution-mode": "import" };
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

/** Each library here is loaded on first use, since most builds need none. */
export const codec = (): typeof import("@jridgewell/sourcemap-codec") => require("@jridgewell/sourcemap-codec");

const tracing = (): typeof Tracing => require("@jridgewell/trace-mapping");

/** Takes a map as an object or as JSON. An index map, which has `sections` in place of `mappings`, is made a plain one. */
export function plainMap(given: AnyMap | string): AnyMap {
  const map = typeof given === "string" ? (JSON.parse(given) as AnyMap) : given;
  if (!("sections" in map)) return map;
  const { FlattenMap, encodedMap } = tracing();
  return encodedMap(new FlattenMap(map as Tracing.SectionedSourceMapInput)) as AnyMap;
}

/** `earlier` describes the one source of `later`. The result leads from the code of `later` to the sources of `earlier`. */
export function composeMaps(later: AnyMap | string, earlier: AnyMap | string): AnyMap {
  return composeSources(plainMap(later), () => earlier);
}

/** The same for a bundle's map. The sources of each earlier map are taken as they are written. */
export function composeSources(later: AnyMap, earlierOf: (source: string) => AnyMap | string | undefined): AnyMap {
  const remapping: typeof Remapping = require("@jridgewell/remapping");
  const { sources, sourcesContent, names, mappings, ignoreList } = remapping(
    { ...later, sourceRoot: "" },
    (source, context) => {
      const earlier = context.depth === 1 ? earlierOf(source) : undefined;
      // With no name for this step, remapping does not resolve the earlier sources against it.
      if (earlier) context.source = "";
      return earlier && plainMap(earlier);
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
  const { TraceMap, originalPositionFor } = tracing();
  const origin = originalPositionFor(new TraceMap(plainMap(map)), { line, column: column - 1 });
  return origin.line === null ? undefined : { line: origin.line, column: origin.column + 1 };
}
