// The entry `partial-call/playwright`. Imported by playwright.config, it expands the specs and all that they import.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { hookRequire } from "../node/commonjs";
import { compilesOnThisThread, loadSync } from "./loader";

const { registerHooks } = Module as { registerHooks?(hooks: { load: unknown }): unknown };

// Playwright's hook calls no other, so ours must stand before it, on the same thread. Node runs the newest one first.
if (registerHooks && compilesOnThisThread()) registerHooks({ load: loadSync });
else {
  hookRequire();
  Module.register("./thread.js", pathToFileURL(__filename));
}
