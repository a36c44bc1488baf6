// Node's `load` hook. Other hooks, such as tsx's, must get the expansion whether they stand before ours or after it.
// So it hands the expansion down the chain, to be returned as if it had been read from the disk.
import { fileURLToPath } from "node:url";
import { expandFile, isScript, type ExpandedFile } from "./file";

export interface Context {
  format?: string | null;
  importAttributes?: { type?: string };
  /** Node's own step, the last of the chain, takes this in place of reading the file. That is not documented. */
  source?: string;
}

export interface Loaded {
  format?: string | null;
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
  const file = fileURLToPath(url).replace(/\?tsx-.*/, "");
  return isScript(file) ? expandFile(file) : undefined;
}

/** Puts the expansion into the result of a step that ignored `source`, and read the file by itself. */
export function withExpansion(loaded: Loaded, { original, expanded }: ExpandedFile): Loaded {
  const text = loaded.source instanceof Uint8Array ? Buffer.from(loaded.source).toString() : loaded.source;
  return text === original ? { ...loaded, source: expanded } : loaded;
}
