// Which texts the user's transformer gets for one file, and how its results become ours.
import type { TransformedSource, TransformOptions } from "@jest/transform";
import type { Options } from "../../macro/options";
import { expandComponent } from "../../transform/components/lazy";
import { COMPONENT_FILE, SCRIPT_FILE } from "../../transform/kinds";
import { readMapOf, withInlineMap, withoutMapComment } from "../../transform/maps/comment";
import { composeMaps, type AnyMap } from "../../transform/maps/compose";
import { expandMapped, type MappedCode } from "../../transform/maps/expand";
import { withoutTypeCheck } from "../unchecked";
import type { Transformer } from "./transformer";
import { isTsJest } from "./ts-jest";

export interface Plan {
  /** The transformer compiles each in turn, under the file's name. */
  texts: string[];
  finish(results: TransformedSource[]): TransformedSource;
}

export function planFor(
  inner: Transformer,
  source: string,
  file: string,
  { instrument }: TransformOptions,
  options: Options,
): Plan {
  const expansion = expand(source, file, options);
  if (!expansion) return { texts: [source], finish: ([result]) => result! };
  // For coverage, Babel writes the place of each statement into the code, so it needs our map before it starts.
  if (instrument && inner.canInstrument) return { texts: [withInlineMap(expansion)], finish: ([result]) => result! };
  if (!isTsJest(inner)) return { texts: [expansion.code], finish: ([result]) => toSource(result!, expansion, file) };

  // ts-jest first gets the source, to check its types, and then the expansion, to compile it. Other files take the types
  // of this one's exports from the last text that ts-jest saw, so the source comes once more.
  const unchecked = withoutTypeCheck(expansion);
  return { texts: [source, unchecked.code, source], finish: ([, result]) => toSource(result!, unchecked, file) };
}

function expand(source: string, file: string, options: Options): MappedCode | null {
  if (COMPONENT_FILE.test(file)) return expandComponent(source, file, options);
  return SCRIPT_FILE.test(file) ? expandMapped(source, file, options) : null;
}

/** Jest reads `map` for stack traces. For coverage it reads the inline one, as debuggers do. */
function toSource(result: TransformedSource, expansion: MappedCode, file: string): TransformedSource {
  const later = (result.map as AnyMap | string | null | undefined) || readMapOf(result.code, file);
  // Jest takes a transformer that gives no map to have moved nothing, and so do we.
  const map = later ? composeMaps(later, expansion.map) : expansion.map;
  const code = withInlineMap({ code: withoutMapComment(result.code), map });
  return { ...result, code, map: map as TransformedSource["map"] };
}
