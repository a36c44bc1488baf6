// The entry `partial-call/bun`. Loading it in Bun, as `preload` in bunfig.toml does, expands all that Bun runs next.
import { readOptions, type Options } from "../../macro/options";
import type { Build, Runtime } from "./api";
import { expandBundled } from "./build";
import { expandLoaded } from "./runtime";

/** The Bun plugin: `Bun.build({ plugins: [partialCall()] })`, before any other plugin that loads scripts. */
function partialCall(options?: Options): { name: string; setup(build: unknown): void } {
  const checked = readOptions(options);
  return {
    name: "partial-call",
    // Bun calls this both for a bundle and for its own module loader. Only a bundle has a config.
    setup: (build: Build) => (build.config ? expandBundled(build, checked) : expandLoaded(build, checked)),
  };
}

(globalThis as { Bun?: Runtime }).Bun?.plugin(partialCall());

// For `[serve.static] plugins` in bunfig.toml, Bun takes the default export as the plugin itself.
// It stays out of the types, where it would be a named export that Node cannot import.
Object.assign(partialCall, { setup: (build: unknown): void => partialCall().setup(build) });

export = partialCall;
