// Leans on Playwright's insides. It compiles each file with a Babel of its own, to which no public setting adds a
// plugin, and afterwards the import may have become a `require` that no engine can follow. So while its loader runs, we
// answer its call of `fs.readFileSync` with the expansion.
import { mayImportMacro } from "../../transform/mentions";
import { answerReads } from "../node/reads";
import { expandUrl, type Context, type Loaded, type NextLoad } from "../node/esm";
import type { ExpandedFile } from "../node/file";

/** To learn a spec's source map, Playwright first imports it under this name. It keeps what it compiled then. */
const PREFLIGHT = /\.esm\.preflight$/;

/** With `registerHooks`, Playwright leaves `require` to Node. Otherwise it gives each extension a compiler. */
export function compilesOnThisThread(): boolean {
  return require.extensions[".ts"] === require.extensions[".js"];
}

export function loadSync(url: string, context: Context, nextLoad: NextLoad<Loaded>): Loaded {
  const found = expandUrl(url, context);
  if (!found) return nextLoad(url, context);
  const restore = answerReads(found);
  try {
    return checked(nextLoad(url, { ...context, source: found.expanded }), found);
  } finally {
    restore();
  }
}

export async function load(url: string, context: Context, nextLoad: NextLoad<Promise<Loaded>>): Promise<Loaded> {
  const found = expandUrl(url.replace(PREFLIGHT, ""), context);
  if (!found) return nextLoad(url, context);
  const restore = answerReads(found);
  try {
    return checked(await nextLoad(url, { ...context, source: found.expanded }), found);
  } finally {
    restore();
  }
}

function checked(loaded: Loaded, { file, expanded }: ExpandedFile): Loaded {
  if (typeof loaded.source !== "string" || !mayImportMacro(loaded.source) || mayImportMacro(expanded)) return loaded;
  throw new Error(
    `partial-call: this version of Playwright loaded ${file} in a way that partial-call/playwright does not know. ` +
      "Update partial-call, or use a version of Playwright that docs/setup.md lists.",
  );
}
