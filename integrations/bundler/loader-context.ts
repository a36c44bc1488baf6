// What a loader can learn about its module. Turbopack has only the required members.
import { RAW_QUERY } from "./ids";

export interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  /** They run from last to first. */
  loaders?: { path: string; options?: unknown }[];
  loaderIndex?: number;
  getOptions(): unknown;
  callback(error: Error | null, code?: string | Buffer, map?: unknown, meta?: unknown): void;
  _module?: { type?: string };
}

const TEXT_LOADER = /[\\/](?:raw|file|url)-loader[\\/]/;

/** Whether the file is imported for its bytes, and not as code. */
export function isText({ _module, resourceQuery = "", loaders = [], loaderIndex = 0 }: LoaderContext): boolean {
  return Boolean(_module?.type?.startsWith("asset")) || RAW_QUERY.test(resourceQuery) || TEXT_LOADER.test(loaders[loaderIndex - 1]?.path ?? "");
}

export function follows({ loaders = [], loaderIndex = 0 }: LoaderContext, earlier: RegExp): boolean {
  return loaders.slice(loaderIndex + 1).some(({ path }) => earlier.test(path));
}
