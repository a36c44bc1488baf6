// The loader for Next 14's Turbopack, which hands it each file twice: as `a.tsx`, and then as `a.tsx/partial-call`.
import path from "node:path";
import type { LoaderContext } from "../webpack/loader-context";
import loader from "../webpack/loader";

function renamingLoader(this: LoaderContext, source: string): void {
  if (path.basename(this.resourcePath) !== "partial-call") return this.callback(null, source);
  // Otherwise Turbopack would try to read that made-up path. It watches the real file because of the first pass.
  this.clearDependencies!();
  loader.call({ ...this, resourcePath: path.dirname(this.resourcePath) }, source);
}

export = renamingLoader;
