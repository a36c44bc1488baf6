// The hooks for a Node that runs them on a thread of their own.
//
// When a hook gives no text for a CommonJS file, Node loads it with the real `require`, where commonjs.ts expands it. We
// prefer that, since a file whose text comes from a hook gets a lesser `require`, with no `cache`. But what that lesser
// `require` loads never reaches the real one, so there we must give the text.
import type { ResolveHook } from "node:module";
import { expandUrl, withExpansion, type Context, type Loaded, type NextLoad } from "./esm";
import { answerLaterReads } from "./thread-reads";

const commonJsFiles = new Set<string>();
const requiredThroughHooks = new Set<string>();

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const { parentURL = "" } = context;
  const resolved = await nextResolve(specifier, context);
  // The lesser `require` finds the file by itself, and asks for its URL. On Node 20, tsx runs some files from a data: URL.
  if (specifier.startsWith("file:") && (commonJsFiles.has(parentURL) || parentURL.startsWith("data:")))
    requiredThroughHooks.add(resolved.url);
  return resolved;
};

export async function load(url: string, context: Context, nextLoad: NextLoad<Promise<Loaded>>): Promise<Loaded> {
  const found = expandUrl(url, context);
  if (found) answerLaterReads(found);
  const isLeftToRequire = context.format === "commonjs" && !requiredThroughHooks.has(url);
  const loaded = await nextLoad(url, found && !isLeftToRequire ? { ...context, source: found.expanded } : context);
  if (loaded.format?.startsWith("commonjs")) commonJsFiles.add(url);
  if (!found) return loaded;
  return requiredThroughHooks.has(url) && loaded.source == null
    ? { ...loaded, source: found.expanded }
    : withExpansion(loaded, found);
}
