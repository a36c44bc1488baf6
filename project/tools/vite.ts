import path from "node:path";
import { route } from "../files/paths";
import { addPlugin, addToConfig, linesFor, pluginFrom, type Plugin } from "../setup/plugins";
import { configsIn, valuesAt } from "../setup/read/configs";
import { globs, type Package } from "../workspace";
import { stringOf } from "../setup/read/script";
import { is, type Value } from "../setup/read/values";
import { configNamed, type Config, type Tool } from "./tool";
import type { Change } from "../setup/write/changes";

export const VITE_PLUGIN: Plugin = { ...pluginFrom("partial-call/vite"), flattens: true };

export const vite: Tool = {
  name: "Vite",
  files: configNamed("vite"),
  program: "vite",
  needs: ["vite", "5"],
  blank: {
    file: "vite.config.js",
    text: 'import { defineConfig } from "vite";\n\nexport default defineConfig({});\n',
    // Given a folder, Vite looks for the config there.
    isFor: ({ words }) => words.every((word) => /^(?:-.*|\d+|dev|serve|build)$/.test(word)),
  },
  lines: linesFor("partial-call/vite"),
  setUp(config) {
    const exported = config.exported();
    const projects = ["projects", "workspace"].flatMap((key) => valuesAt(exported, ["test", key]));
    return [...addPlugin(exported, VITE_PLUGIN), ...addToProjects(config, projects)];
  },
};

/** A Vitest project has only the plugins of its own config, unless it says `extends`. */
export function addToProjects(config: Config, lists: Value[]): Change[] {
  const projects = lists.flatMap(configsIn);
  const folders = projects.flatMap(({ node }) => stringOf(node) ?? []);
  for (const member of packagesWithoutConfig(config, folders)) config.create("Vitest", member);
  return projects
    .filter((project) => is(project, "ObjectExpression") || is(project, "CallExpression"))
    .filter((project) => !valuesAt([project], ["extends"]).some(isGiven))
    .flatMap((project) => addToConfig(project, VITE_PLUGIN));
}

/** The packages that the patterns name as projects, and that have tests but no config. */
function packagesWithoutConfig({ file, project }: Config, patterns: string[]): Package[] {
  const matches = globs(patterns.map((pattern) => `${pattern}/package.json`));
  return project.packages.filter(
    ({ folder, files }) =>
      matches(route(path.dirname(file), path.join(folder, "package.json"))) &&
      files.some((own) => /\.(?:test|spec)\.\w+$/.test(own)) &&
      !files.some((own) => configNamed("vite(?:st)?").test(route(folder, own))),
  );
}

function isGiven({ node }: Value): boolean {
  return node.type !== "BooleanLiteral" || node.value;
}
