// What a loader can learn about its module.
import fs from "node:fs";
import path from "node:path";
import type { LoaderContext as WebpackContext } from "webpack";
import { COMPONENT_FILE, RAW_QUERY } from "../../transform/kinds";
import { relativeTo, type AnyMap } from "../../transform/maps/compose";

/** Turbopack gives only a part of it: no compiler, no compilation and no type of module. */
export type LoaderContext = Pick<WebpackContext<unknown>, "resourcePath" | "getOptions" | "callback"> &
  Partial<WebpackContext<unknown>>;

const TEXT_LOADER = /[\\/]raw-loader[\\/]/;
const ASSET_LOADER = /[\\/](?:file|url)-loader[\\/]/;
const COMPONENT_LOADER = /[\\/](?:vue|svelte)-loader[\\/]/;

/** What the importer gets: the module, its `text`, or the address of a copy, which is an `asset`. */
export function importedAs({
  _module,
  resourceQuery = "",
  loaders = [],
  loaderIndex = 0,
}: LoaderContext): "module" | "text" | "asset" {
  const type = _module?.type ?? "";
  // Loaders run from last to first.
  const next = loaders[loaderIndex - 1]?.path ?? "";
  if (["asset/source", "asset/bytes"].includes(type) || RAW_QUERY.test(resourceQuery) || TEXT_LOADER.test(next))
    return "text";
  return type.startsWith("asset") || ASSET_LOADER.test(next) ? "asset" : "module";
}

/** Whether the text is a whole Vue or Svelte file, and not what its loader has made of it. */
export function isComponent({ resourcePath, loaders = [], loaderIndex = 0 }: LoaderContext): boolean {
  return (
    COMPONENT_FILE.test(resourcePath) &&
    !loaders.slice(loaderIndex + 1).some((loader) => COMPONENT_LOADER.test(loader.path))
  );
}

/** The MDX file that the text was compiled from, if any. A Turbopack rule with `as` adds an extension to its name. */
export function pageOf({ resourcePath }: LoaderContext): string | undefined {
  const [, page, added] = /^(.*\.mdx?)(\.[jt]sx?)?$/s.exec(resourcePath) ?? [];
  return added && fs.existsSync(resourcePath) ? undefined : page;
}

/** Before Next 16, Turbopack joins each source of a map onto the file's folder, even an absolute one. */
export function mapForHost({ resourcePath, loaders, _compiler }: LoaderContext, map: AnyMap): AnyMap {
  const isTurbopack = loaders !== undefined && _compiler === undefined;
  return isTurbopack ? relativeTo(path.dirname(resourcePath), map) : map;
}
