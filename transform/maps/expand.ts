// Expansion for a host that takes one finished map, and composes none by itself.
import { transform, type Expansion, type Options } from "../index";
import { readMapOf, withoutMapComment } from "./comment";
import { composeMaps, type AnyMap } from "./compose";

export interface MappedCode {
  code: string;
  map: AnyMap;
}

/** The map is `null` where the host wants none. */
export interface MaybeMappedCode {
  code: string;
  map: AnyMap | null;
}

/**
 * `transform`, with a map that leads to the first source. The code has no map comment left.
 *
 * @param earlier The map of `source`, from an earlier step. Without it, the one that `source` names is read.
 */
export function expandMapped(
  source: string,
  file: string,
  options?: Options,
  earlier?: AnyMap | string | null,
): MappedCode | null {
  // The comment is removed before the expansion, whose helpers would come after it and hide it.
  const expansion = transform(withoutMapComment(source), file, options);
  return expansion && toFirstSource(expansion, earlier || readMapOf(source, file));
}

export function toFirstSource({ code, map }: Expansion, earlier: AnyMap | string | null | undefined): MappedCode {
  return { code, map: earlier ? composeMaps(map, earlier) : map };
}
