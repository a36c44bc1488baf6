// Fails a Rollup, Rolldown or Vite build whose graph still holds the macro, and names each file that imports it.
import type { Plugin, PluginContext } from "rolldown";
import { leftoverMessage } from "../../transform/leftover";
import { MACRO_SPECIFIER } from "../../transform/mentions";

/** Only Vite gives a plugin an environment. */
const isDevServer = (context: object): boolean =>
  (context as { environment?: { mode: string } }).environment?.mode === "dev";

/** The user's `external` can hide an import from `resolveId`. So all are made external, and sought in the finished graph. */
export const guardHooks = {
  resolveId: {
    order: "pre",
    filter: { id: MACRO_SPECIFIER },
    handler(id, importer, options: object | undefined) {
      if (!MACRO_SPECIFIER.test(id) || importer === undefined) return null;
      // A dev server's graph is never finished, so it fails at once. Its scan for dependencies reads files unexpanded.
      if (isDevServer(this) && !(options as { scan?: boolean } | undefined)?.scan)
        this.error(leftoverMessage(importer));
      return { id, external: true };
    },
  },
  buildEnd(error) {
    if (error || isDevServer(this)) return;
    const ids = [...this.getModuleIds()];
    const importers = ids.filter((id) => MACRO_SPECIFIER.test(id)).flatMap((id) => importersOf(id, ids, this));
    if (importers.length > 0)
      this.error([...new Set(importers)].map((importer) => leftoverMessage(importer)).join("\n"));
  },
} satisfies Partial<Plugin>;

/** It searches every module, since Rolldown lists no importers for an external one. */
function importersOf(target: string, ids: string[], context: PluginContext): string[] {
  const importers = ids.filter((id) => {
    const info = context.getModuleInfo(id);
    return info?.importedIds.includes(target) || info?.dynamicallyImportedIds.includes(target);
  });
  // @rollup/plugin-commonjs puts a module of its own between a `require` and what it loads.
  return importers.flatMap((id) => (id.includes("?commonjs-") ? importersOf(id, ids, context) : id));
}
