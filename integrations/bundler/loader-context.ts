// What a loader can learn about its module. Turbopack has only the required members.
import fs from "node:fs";
import { COMPONENT_FILE, RAW_QUERY } from "./ids";

export interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  /** They run from last to first. */
  loaders?: { path: string; options?: unknown }[];
  loaderIndex?: number;
  getOptions(): unknown;
  callback(error: Error | null, code?: string | Buffer, map?: unknown, meta?: unknown): void;
  _module?: { type?: string };
  _compilation?: Compilation;
}

export interface Compilation {
  hooks: { finishModules: { tapPromise(name: string, listener: () => Promise<void>): void } };
}

const TEXT_LOADER = /[\\/](?:raw|file|url)-loader[\\/]/;
const COMPONENT_LOADER = /[\\/](?:vue|svelte)-loader[\\/]/;

/** Whether the file is imported for its bytes, and not as code. */
export function isText({ _module, resourceQuery = "", loaders = [], loaderIndex = 0 }: LoaderContext): boolean {
  return Boolean(_module?.type?.startsWith("asset")) || RAW_QUERY.test(resourceQuery) || TEXT_LOADER.test(loaders[loaderIndex - 1]?.path ?? "");
}

/** Whether the text is a whole Vue or Svelte file, and not what its loader has made of it. */
export function isComponent({ resourcePath, loaders = [], loaderIndex = 0 }: LoaderContext): boolean {
  return COMPONENT_FILE.test(resourcePath) && !loaders.slice(loaderIndex + 1).some(({ path }) => COMPONENT_LOADER.test(path));
}

/** The MDX file that the text was compiled from, if any. Turbopack's `as` adds an extension to its name. */
export function pageOf({ resourcePath }: LoaderContext): string | undefined {
  const [, page, added] = /^(.*\.mdx?)(\.[jt]sx?)?$/s.exec(resourcePath) ?? [];
  return added && fs.existsSync(resourcePath) ? undefined : page;
}
