// Following a source map back through an earlier one.

// Its CommonJS declarations do not compile.
import type Remapping from "@jridgewell/remapping" with { "resolution-mode": "import" };
import type { Position } from "../../transform/frame";

/** A map from any tool. */
export interface AnyMap {
  version: 3;
  sources: (string | null)[];
  sourcesContent?: (string | null)[];
  sourceRoot?: string;
  names: string[];
  mappings: string;
}

/** `earlier` describes the one source of `later`. The result leads from the code of `later` to the sources of `earlier`. */
export function composeMaps(later: AnyMap, earlier: AnyMap | string): AnyMap {
  // Most builds never come here.
  const remapping: typeof Remapping = require("@jridgewell/remapping");
  const { sources, sourcesContent, names, mappings } = remapping([later, earlier], () => null);
  return { version: 3, sources, sourcesContent, names, mappings: mappings as string };
}

/** Where a place in generated code came from, with the text of that source. */
export function originOf(map: AnyMap | string, { line, column }: Position): (Position & { source: string }) | undefined {
  const { decode }: typeof import("@jridgewell/sourcemap-codec") = require("@jridgewell/sourcemap-codec");
  const { mappings, sourcesContent } = typeof map === "string" ? (JSON.parse(map) as AnyMap) : map;
  const [, index, row, cell] = decode(mappings)[line - 1]?.findLast(([start]) => start < column) ?? [];
  const source = index === undefined ? undefined : sourcesContent?.[index];
  return source ? { line: row! + 1, column: cell! + 1, source } : undefined;
}
