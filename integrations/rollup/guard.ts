// Fails a Rollup, Rolldown or Vite build whose graph still holds the macro.
import { leftoverMessage, MACRO_SPECIFIER } from "../../transform/leftover";

interface Context {
  /** Vite's. */
  environment?: { mode: string };
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): { importedIds: string[]; dynamicallyImportedIds: string[] } | null;
  error(message: string): never;
}

/** The macro is made external, as the user's own `external` may have made it, and then looked for in the finished graph. */
export const guardHooks = {
  resolveId: {
    order: "pre",
    filter: { id: MACRO_SPECIFIER },
    handler(this: Context, id: string, importer: string | undefined, { scan = false } = {}) {
      if (!MACRO_SPECIFIER.test(id) || importer === undefined) return null;
      // A dev server's graph is never finished. Its dependency scan reads files unexpanded.
      if (this.environment?.mode === "dev" && !scan) this.error(leftoverMessage(importer));
      return { id, external: true };
    },
  },
  buildEnd(this: Context, error?: Error): void {
    if (error || this.environment?.mode === "dev") return;
    const ids = [...this.getModuleIds()];
    const importers = ids.filter((id) => MACRO_SPECIFIER.test(id)).flatMap((id) => importersOf(id, ids, this));
    if (importers.length > 0)
      this.error([...new Set(importers)].map((importer) => leftoverMessage(importer)).join("\n"));
  },
};

/** Rolldown lists no importers for an external module. */
function importersOf(target: string, ids: string[], context: Context): string[] {
  const importers = ids.filter((id) => {
    const info = context.getModuleInfo(id);
    return info?.importedIds.includes(target) || info?.dynamicallyImportedIds.includes(target);
  });
  // @rollup/plugin-commonjs puts a module of its own between a `require` and what it loads.
  return importers.flatMap((id) => (id.includes("?commonjs-") ? importersOf(id, ids, context) : id));
}
