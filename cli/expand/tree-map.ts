// The source map of a file in the tree. It leads to the input, or on to the input's own sources where that has a map.
import path from "node:path";
import { readMapOf, withoutMapComment } from "../../transform/maps/comment";
import { relativeTo } from "../../transform/maps/compose";
import { toFirstSource, type MappedCode } from "../../transform/maps/expand";
import type { Expansion } from "../../transform";
import { realPath } from "../../project/files/paths";

/** The code names the map, which goes to `${target}.map`. */
export function mapForTree(
  expansion: Expansion,
  source: string,
  input: string,
  target: string,
): MappedCode & { map: { file: string } } {
  const file = path.basename(target);
  // Node looks for a source from where the map really is.
  const folder = realPath(path.dirname(target));
  const { map } = toFirstSource(
    { ...expansion, map: { ...expansion.map, sources: [realPath(input)] } },
    readMapOf(source, realPath(input)),
  );
  const sources = relativeTo(folder, map).sources.map((name, index) =>
    name && name !== map.sources[index] ? escapeForUrl(name) : name,
  );

  const code = withoutOldComment(expansion.code, source).replace(/(?<!\n)$/, "\n");
  return { code: `${code}//# sourceMappingURL=${encodeURIComponent(file)}.map\n`, map: { ...map, file, sources } };
}

/** It ended the source, and helpers may follow it now. */
function withoutOldComment(code: string, source: string): string {
  const [comment] = source.slice(withoutMapComment(source).length).split(/[\r\n]/);
  const start = comment ? code.lastIndexOf(comment.trimEnd()) : -1;
  return start === -1 ? code : code.slice(0, start) + code.slice(start + comment!.trimEnd().length);
}

/** Some tools read a map's source as a URL and some as a path, so only what would break a URL is escaped. */
function escapeForUrl(name: string): string {
  return name.replace(/[%#?]/g, encodeURIComponent);
}
