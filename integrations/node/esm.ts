// Node's `load` hook. It puts the expansion at the start of the chain, wherever it stands in it.
import { fileURLToPath } from "node:url";
import { expandFile, type ExpandedFile } from "./file";

export interface Context {
  format?: string | null;
  importAttributes?: { type?: string };
  /** Node's own step, the last of the chain, takes this in place of reading the file. */
  source?: string;
}

export interface Loaded {
  source?: string | Uint8Array | null;
}

export type NextLoad<Result> = (url: string, context: Context) => Result;

export function loadSync(url: string, context: Context, nextLoad: NextLoad<Loaded>): Loaded {
  const found = expandUrl(url, context);
  return found ? withExpansion(nextLoad(url, { ...context, source: found.expanded }), found) : nextLoad(url, context);
}

/** An import with a `type` asks for data, such as the file's text. */
export function expandUrl(url: string, { importAttributes }: Context): ExpandedFile | undefined {
  if (!url.startsWith("file:") || importAttributes?.type) return undefined;
  // tsx may write a query into the path.
  return expandFile(fileURLToPath(url).replace(/\?tsx-.*/, ""));
}

/** For a step that has read the file after all. */
export function withExpansion(loaded: Loaded, { original, expanded }: ExpandedFile): Loaded {
  const text = loaded.source instanceof Uint8Array ? Buffer.from(loaded.source).toString() : loaded.source;
  return text === original ? { ...loaded, source: expanded } : loaded;
}
