import path from "node:path";
import { route } from "../files/paths";
import { addPlugin, addToConfig, linesFor, pluginFrom, type PluginEntry } from "../setup/plugins";
import { configsIn, valuesAt } from "../setup/read/configs";
import { globs } from "../globs";
import type { Package } from "../workspace";
import { stringOf } from "../setup/read/parsed";
import { is, type Traced } from "../setup/read/trace";
import { configNamed, type SetUpContext, type Tool } from "./tool";
import type { ConfigEdit } from "../setup/write/edits";

export const VITE_PLUGIN: PluginEntry = { ...pluginFrom("partial-call/vite"), flattens: true };

export const vite: Tool = {
  name: "Vite",
  files: configNamed("vite"),
  helpers: ["vite", "vite-plus"],
  program: "vite",
  needs: ["vite", "5"],
  blank: {
    file: "vite.config.js",
    text: 'import { defineConfig } from "vite";\n\nexport default defineConfig({});\n',
    // Given a folder, Vite looks for the config there.
    isFor: ({ words }) => words.every((word) => /^(?:-(?!-root).*|\d+|dev|serve|build)$/.test(word)),
  },
  lines: linesFor("partial-call/vite"),
  setUp(config) {
    const exported = config.exported();
    const projects = ["projects", "workspace"].flatMap((key) => valuesAt(exported, ["test", key]));
    return [...addPlugin(exported, VITE_PLUGIN), ...addToProjects(config, projects)];
  },
};

/** A Vitest project has only the plugins of its own config, unless it says `extends`. */
export function addToProjects(config: SetUpContext, lists: Traced[]): ConfigEdit[] {
  const projects = lists.flatMap(configsIn);
  const folders = projects.flatMap(({ node }) => stringOf(node) ?? []);
  for (const member of packagesWithoutConfig(config, folders)) config.create("Vitest", member);
  return projects
    .filter((project) => is(project, "ObjectExpression") || is(project, "CallExpression"))
    .filter((project) => !valuesAt([project], ["extends"]).some(isGiven))
    .flatMap((project) => addToConfig(project, VITE_PLUGIN));
}

/** The packages that the patterns name as projects, and that have tests but no config. */
function packagesWithoutConfig({ file, project }: SetUpContext, patterns: string[]): Package[] {
  const matches = globs(patterns.map((pattern) => `${pattern}/package.json`));
  return project.packages.filter(
    ({ folder, files }) =>
      matches(route(path.dirname(file), path.join(folder, "package.json"))) &&
      files.some((own) => /\.(?:test|spec)\.\w+$/.test(own)) &&
      !files.some((own) => configNamed("vite(?:st)?").test(route(folder, own))),
  );
}

function isGiven({ node }: Traced): boolean {
  return node.type !== "Literal" || node.value !== false;
}
