// `node --import partial-call/register app.js` expands each file as Node loads it.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { hookRequire } from "./commonjs";
import type * as Coverage from "./coverage";
import { loadSync } from "./esm";

const { registerHooks } = Module as { registerHooks?(hooks: { load: unknown }): unknown };

/** Before these versions, a hook on this thread breaks CommonJS files beside a hook on another, such as tsx's. */
function hooksOnThisThreadWork(): boolean {
  const isAtLeast = (version: string): boolean =>
    process.versions.node.localeCompare(version, "en", { numeric: true }) >= 0;
  return isAtLeast("25.1") || (isAtLeast("24.11.1") && !isAtLeast("25")) || (isAtLeast("22.22.3") && !isAtLeast("23"));
}

hookRequire();
if (registerHooks && hooksOnThisThreadWork()) registerHooks({ load: loadSync });
else Module.register("./thread.js", pathToFileURL(__filename));

const coverageFolder = process.env.NODE_V8_COVERAGE;
if (coverageFolder) (require("./coverage") as typeof Coverage).mendCoverageAtExit(coverageFolder);
