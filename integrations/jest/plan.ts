// What a transformer is given for one file, and what becomes of its output.
import type { Options } from "../../macro/options";
import { COMPONENT_FILE, SCRIPT_FILE } from "../../transform/kinds";
import { expandComponent } from "../../transform/components/expand";
import { readMapOf, withInlineMap, withoutMapComment } from "../../transform/maps/comment";
import { composeMaps } from "../../transform/maps/compose";
import { expandMapped, type MappedCode } from "../../transform/maps/expand";
import type { Compiled, Context, Transformer } from "./transformer";

export interface Plan {
  /** The transformer compiles each in turn, under the file's name. */
  texts: string[];
  finish(results: Compiled[]): Compiled;
}

const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;

export function planFor(
  inner: Transformer,
  source: string,
  file: string,
  { instrument }: Context,
  options: Options,
): Plan {
  const expansion = expand(source, file, options);
  if (!expansion) return { texts: [source], finish: ([result]) => result! };
  // Babel writes the places of its counters into the code, so it needs our map before it starts.
  if (instrument && inner.canInstrument) return { texts: [withInlineMap(expansion)], finish: ([result]) => result! };
  if (!isTsJest(inner)) return { texts: [expansion.code], finish: ([result]) => toSource(result!, expansion, file) };

  // ts-jest checks the source, and compiles the expansion. It keeps the last text that it saw, and takes the types of
  // this file's exports from that, so the source comes again.
  const unchecked = withoutTypeCheck(expansion);
  return { texts: [source, unchecked.code, source], finish: ([, result]) => toSource(result!, unchecked, file) };
}

function expand(source: string, file: string, options: Options): MappedCode | null {
  if (COMPONENT_FILE.test(file)) return expandComponent(source, file, options);
  return SCRIPT_FILE.test(file) ? expandMapped(source, file, options) : null;
}

/** Presets, such as Angular's, extend its class. */
function isTsJest(object: object | null): boolean {
  return (
    object !== null && (object.constructor?.name === "TsJestTransformer" || isTsJest(Object.getPrototypeOf(object)))
  );
}

/** Of `@ts-nocheck` and `@ts-check`, the last one counts. */
function withoutTypeCheck({ code, map }: MappedCode): MappedCode {
  const rest = code.replace(LEADING_COMMENTS, (comments) => comments.replaceAll("@ts-check", " ts-check"));
  return { code: `// @ts-nocheck\n${rest}`, map: { ...map, mappings: `;${map.mappings}` } };
}

/** Jest reads `map` for stack traces. Under coverage it reads the inline one, as debuggers do. */
function toSource(result: Compiled, expansion: MappedCode, file: string): Compiled {
  const later = result.map || readMapOf(result.code, file);
  if (!later) return result;
  const map = composeMaps(typeof later === "string" ? JSON.parse(later) : later, expansion.map);
  return { ...result, code: withInlineMap({ code: withoutMapComment(result.code), map }), map };
}
