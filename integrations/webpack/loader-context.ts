// What a loader can learn about its module. Turbopack has no compiler, no compilation and no module type.
import fs from "node:fs";
import path from "node:path";
import { relativeTo, type AnyMap } from "../../transform/maps/compose";
import { COMPONENT_FILE, RAW_QUERY } from "../../transform/kinds";

export interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  /** They run from last to first. */
  loaders?: { path: string; options?: unknown }[];
  loaderIndex?: number;
  getOptions(): unknown;
  callback(error: Error | null, code?: string | Buffer, map?: unknown, meta?: unknown): void;
  _module?: { type?: string };
  _compiler?: unknown;
  _compilation?: Compilation;
}

export interface Compilation {
  hooks: { finishModules: { tapPromise(name: string, listener: () => Promise<void>): void } };
}

const TEXT_LOADER = /[\\/](?:raw|file|url)-loader[\\/]/;
const COMPONENT_LOADER = /[\\/](?:vue|svelte)-loader[\\/]/;

/** Whether the file is imported for its bytes, and not as code. */
export function isText({ _module, resourceQuery = "", loaders = [], loaderIndex = 0 }: LoaderContext): boolean {
  return (
    Boolean(_module?.type?.startsWith("asset")) ||
    RAW_QUERY.test(resourceQuery) ||
    TEXT_LOADER.test(loaders[loaderIndex - 1]?.path ?? "")
  );
}

/** Whether the text is a whole Vue or Svelte file, and not what its loader has made of it. */
export function isComponent({ resourcePath, loaders = [], loaderIndex = 0 }: LoaderContext): boolean {
  return (
    COMPONENT_FILE.test(resourcePath) &&
    !loaders.slice(loaderIndex + 1).some((loader) => COMPONENT_LOADER.test(loader.path))
  );
}

/** The MDX file that the text was compiled from, if any. Turbopack's `as` adds an extension to its name. */
export function pageOf({ resourcePath }: LoaderContext): string | undefined {
  const [, page, added] = /^(.*\.mdx?)(\.[jt]sx?)?$/s.exec(resourcePath) ?? [];
  return added && fs.existsSync(resourcePath) ? undefined : page;
}

/** Before Next 16, Turbopack joins each source of a map onto the file's folder, even an absolute one. */
export function mapForHost({ resourcePath, loaders, _compiler }: LoaderContext, map: AnyMap): AnyMap {
  const isTurbopack = loaders !== undefined && _compiler === undefined;
  return isTurbopack ? relativeTo(path.dirname(resourcePath), map) : map;
}
