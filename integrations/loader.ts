import { readOptions } from "../macro/options";
import { transform } from "../transform";

/** The part of the loader interface that webpack, Rspack and Turbopack share. */
interface LoaderContext {
  resourcePath: string;
  getOptions(): unknown;
  callback(error: Error | null, code?: string, map?: unknown, meta?: unknown): void;
}

/** The loader for webpack, Rspack and Turbopack. It must be the first to see a file. */
function loader(this: LoaderContext, source: string, map?: unknown, meta?: unknown): void {
  const expansion = transform(source, this.resourcePath, readOptions(this.getOptions()));
  if (expansion) this.callback(null, expansion.code, expansion.map);
  else this.callback(null, source, map, meta);
}

export = loader;
