import path from "node:path";
import { route } from "../files/paths";
import { addPlugin, addToConfig, linesFor, pluginFrom, type PluginEntry } from "../setup/plugins";
import { configsIn, valuesAt } from "../setup/read/configs";
import { globs } from "../globs";
import type { Package } from "../workspace";
import { stringOf } from "../setup/read/parsed";
import { is, type Traced } from "../setup/read/trace";
import type { ShellCommand } from "../commands";
import { textOf } from "../imports/code";
import { dependsOn } from "../installed";
import type { Loading, Loads } from "../runners/loading";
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
  runs: ({ program }) => /^(?:vite|vite-node|vitest|react-router|remix)$/.test(program),
  loads: loadsOfVite,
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

/** What the frameworks that are Vite plugins load by convention. Each is known by a module that the config imports. */
const FRAMEWORKS: { plugin: RegExp; entries?: string[]; modules?: string[]; apart?: string[] }[] = [
  {
    plugin: /^@sveltejs\/kit\/vite$/,
    entries: ["src/routes/**/+*", "src/{hooks,instrumentation}{.*,/index.*}", "src/params/*"],
    modules: ["src/lib/**"],
    apart: ["src/service-worker{.*,/index.*}"],
  },
  {
    plugin: /^@(?:react-router|remix-run)\/dev/,
    entries: ["{,src/}app/{root,entry.*}.*"],
    modules: ["{,src/}app/**"],
    apart: ["{,src/}app/routes.*"],
  },
  {
    plugin: /^@(?:tanstack\/.*(?:start|router)|solidjs\/start|builder\.io\/qwik|qwik\.dev\/)/,
    entries: ["{src,app}/{app,root,router,client,server,start,entry[.-]*}.*"],
    modules: ["{src,app}/routes/**"],
  },
  { plugin: /^(?:vike|vite-plugin-pages|unplugin-vue-router|vue-router)\b/, modules: ["{,src/}{pages,renderer}/**"] },
  { plugin: /^unplugin-vue-components\b/, modules: ["src/components/**"] },
];

function loadsOfVite(config: Loading): Loads {
  const frameworks = FRAMEWORKS.filter(({ plugin }) => config.imports(plugin));
  const roots = [...config.folders(/^root$/), config.folder];
  const inputs = config.named(/(?:lib\.entry|(?:Options|plugins)\.input|^input|build\.ssr)(?:\.|$)/, roots);
  const { owner, project } = config;
  const hasVitest = [owner.folder, project.root].some((folder) => dependsOn(folder, "vitest"));
  // Vitest takes its own config where there is one.
  const isForVitest = config.glob(["vitest.config.*"]).length === 0 && (hasVitest || config.commands.some(isVitest));
  return {
    entries: [
      ...roots.flatMap((root) => config.glob(["index.html"], root)),
      ...inputs,
      ...config.givenTo((command) => !isVitest(command)).filter((file) => !file.endsWith(".html")),
      ...frameworks.flatMap(({ entries = [], modules = [] }) => [...config.glob(entries), ...config.modules(modules)]),
      ...(config.imports(/^@cloudflare\/vite-plugin$/) ? config.namedIn("wrangler.*", /^main$/) : []),
    ].filter((file) => !/\.(?:test|spec)\.\w+$/.test(file)),
    tests: [...(isForVitest ? testsOfVitest(config) : []), ...storiesOf(config)],
    apart: frameworks.flatMap(({ apart = [] }) => config.glob(apart)),
  };
}

function isVitest({ program }: ShellCommand): boolean {
  return program === "vitest";
}

export function testsOfVitest(config: Loading): string[] {
  return [
    ...config.tests({
      module: "vitest",
      defaults: ["**/*.{test,spec,bench}.{,c,m}[jt]s{,x}"],
      globs: /(?:^|\.)test\.include$/,
      folders: /(?:^|\.)test\.(?:dir|root)$/,
      leftOut: /^test\.exclude$/,
    }),
    ...config.named(/(?:setupFiles|globalSetup)$/, config.folders(/(?:^|\.)root$/)),
    ...config.glob(["**/__mocks__/**"]),
  ];
}

/** Storybook's Vite builder builds the stories with the project's Vite config. */
function storiesOf(config: Loading): string[] {
  const usesVite = config
    .glob([".storybook/main.*"])
    .some((file) => /@storybook\/[\w-]*vite|sveltekit/.test(textOf(file)));
  return usesVite
    ? [...config.namedIn(".storybook/main.*", /^stories$/), ...config.glob([".storybook/preview.*"])]
    : [];
}
