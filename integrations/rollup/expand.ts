// Expands one module, by the kind that its id shows.
import path from "node:path";
import type { Options } from "../../macro/options";
import { transform, type Expansion, type MaybeMapped } from "../../transform";
import { expandComponent, expandPage } from "../../transform/components/lazy";
import { BLOCK_QUERY, fileOf, SCRIPT_ID } from "../../transform/kinds";
import { readMapOf, withoutMapComment } from "../../transform/maps/comment";
import type { AnyMap } from "../../transform/maps/compose";

/** @param namedMaps Receives the source map that the file names. It is `null` when the host wants no maps at all. */
export function expandSource(
  source: string,
  id: string,
  options: Options,
  namedMaps: Map<string, AnyMap> | null,
): MaybeMapped | null {
  const file = fileOf(id);
  // A block comes out of a component that is expanded already.
  if (!SCRIPT_ID.test(id)) return BLOCK_QUERY.test(id) ? null : expandComponent(source, file, options);
  const map = namedMaps && readMapOf(source, file);
  if (map) namedMaps.set(path.resolve(file), map);
  else namedMaps?.delete(path.resolve(file));
  return transform(withoutMapComment(source), SCRIPT_ID.test(file) ? file : id, options, {
    sourceMap: namedMaps !== null,
  });
}

export function expandCompiledPage(code: string, id: string, options: Options, map: () => AnyMap): Expansion | null {
  return BLOCK_QUERY.test(id) ? null : expandPage(code, fileOf(id), options, map);
}
