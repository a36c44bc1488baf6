// The `load` hook for a Node that runs hooks on a thread of their own. None of the user's program runs there.
import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import { fileURLToPath } from "node:url";
import { expandUrl, withExpansion, type Context, type Loaded, type NextLoad } from "./esm";
import type { ExpandedFile } from "./file";

const files = new Map<string, ExpandedFile>();

// tsx reads a CommonJS file by itself, before or after our hook has returned.
const { readFile } = fs;
fs.readFile = (async (...parameters: Parameters<typeof readFile>) => {
  const content = await readFile(...parameters);
  const [name] = parameters;
  const found = files.get(name instanceof URL ? fileURLToPath(name) : String(name));
  return found?.original === content ? found.expanded : content;
}) as typeof readFile;
syncBuiltinESMExports();

export async function load(url: string, context: Context, nextLoad: NextLoad<Promise<Loaded>>): Promise<Loaded> {
  const found = expandUrl(url, context);
  if (!found) return nextLoad(url, context);
  files.set(found.file, found);
  // Node leaves CommonJS to `require` and its hooks, unless it is given the text here.
  const next = context.format === "commonjs" ? context : { ...context, source: found.expanded };
  return withExpansion(await nextLoad(url, next), found);
}
