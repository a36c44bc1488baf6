import path from "node:path";
import { findPackage } from "../installed";
import { addPlugin, linesFor, pluginFrom, type PluginEntry } from "../setup/plugins";
import { requireVersion } from "../setup/versions";
import { readTsconfig } from "../tsconfig";
import { swc, SWC_PLUGIN } from "./swc";
import { configNamed, type Tool } from "./tool";

/** Only the first esbuild plugin that loads a file sees it. */
const ESBUILD_PLUGIN: PluginEntry = {
  ...pluginFrom("partial-call/esbuild", ["esbuildPlugins"]),
  place: "first",
  getsOnlyFlags: true,
};

export const tsup: Tool = {
  name: "tsup",
  files: new RegExp(`${configNamed("tsup").source}|^tsup\\.config\\.json$`),
  helpers: ["tsup"],
  manifestKey: "tsup",
  program: "tsup",
  readsParents: () => true,
  blank: { file: "tsup.config.js", text: 'import { defineConfig } from "tsup";\n\nexport default defineConfig({});\n' },
  lines: linesFor("partial-call/esbuild", "esbuildPlugins: [partialCall()], // first in the list"),
  runs: ({ program, words }) => /^tsup(?:-node)?$/.test(program) && !words.includes("--no-config"),
  loads: (config) => ({ entries: config.entries(/(?:^|\.)entry(?:Points)?(?:\.|$)/) }),
  setUp({ exported, owner }) {
    const changes = addPlugin(exported(), ESBUILD_PLUGIN);
    // For decorator metadata, tsup has SWC load each TypeScript file before any plugin of the config.
    const hasMetadata = readTsconfig(path.join(owner.folder, "tsconfig.json"))?.options.emitDecoratorMetadata;
    if (!hasMetadata || !findPackage("@swc/core", owner.folder)) return changes;
    requireVersion(owner, "tsup", "8.5");
    requireVersion(owner, ...swc.needs!);
    return [
      ...changes,
      ...addPlugin(exported(), { ...SWC_PLUGIN, path: ["swc", ...SWC_PLUGIN.path], getsOnlyFlags: true }),
    ];
  },
};
