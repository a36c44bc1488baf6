import path from "node:path";
import { findPackage } from "../installed";
import { addPlugin, linesFor, pluginFrom, type Plugin } from "../setup/plugins";
import { requireVersion } from "../workspace";
import { readTsconfig } from "../tsconfig";
import { configNamed, type Tool } from "./tool";

/** Only the first esbuild plugin that loads a file sees it. */
const ESBUILD_PLUGIN: Plugin = { ...pluginFrom("partial-call/esbuild", ["esbuildPlugins"]), place: "first" };

const SWC_PLUGIN: Plugin = {
  path: ["swc", "jsc", "experimental", "plugins"],
  item: ["partial-call/swc-plugin", {}],
  modules: ["partial-call/swc-plugin"],
};

export const tsup: Tool = {
  name: "tsup",
  files: new RegExp(`${configNamed("tsup").source}|^tsup\\.config\\.json$`),
  manifestKey: "tsup",
  program: "tsup",
  blank: { file: "tsup.config.js", text: 'import { defineConfig } from "tsup";\n\nexport default defineConfig({});\n' },
  lines: linesFor("partial-call/esbuild", "esbuildPlugins: [partialCall()], // first in the list"),
  setUp({ exported, owner }) {
    const changes = addPlugin(exported(), ESBUILD_PLUGIN);
    // For decorator metadata, tsup has SWC load each TypeScript file before any plugin of the config.
    const hasMetadata = readTsconfig(path.join(owner.folder, "tsconfig.json"))?.options.emitDecoratorMetadata;
    if (!hasMetadata || !findPackage("@swc/core", owner.folder)) return changes;
    requireVersion(owner, "tsup", "8.5");
    requireVersion(owner, "@swc/core", "1.16");
    return [...changes, ...addPlugin(exported(), SWC_PLUGIN)];
  },
};
