import path from "node:path";
import { findPackage } from "../../shared/install";
import { addPlugin, linesFor, pluginFrom, type Plugin } from "../plugins";
import { readTsconfig } from "../read/tsconfig";
import { configNamed, type Tool } from "../tool";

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
  setUp({ exported, owner: { folder } }) {
    // For decorator metadata, tsup has SWC load each TypeScript file before any plugin of the config.
    const usesSwc =
      readTsconfig(path.join(folder, "tsconfig.json"))?.options.emitDecoratorMetadata &&
      findPackage("@swc/core", folder);
    return (usesSwc ? [ESBUILD_PLUGIN, SWC_PLUGIN] : [ESBUILD_PLUGIN]).flatMap((one) => addPlugin(exported(), one));
  },
};
