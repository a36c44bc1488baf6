import path from "node:path";
import { addPlugin, linesFor, pluginFrom } from "../setup/plugins";
import { readTsconfig } from "../tsconfig";
import { configNamed, type SetUpContext, type Tool } from "./tool";
import { Code } from "../setup/write/edits";

/** Not every `webpack.*.js` is a config: `webpack.paths.js` and `webpack.rules.js` are parts of one. */
const BY_MODE = /^webpack\.(?:common|base|dev|development|prod|production)\.[cm]?[jt]s$/;

export const webpack: Tool = {
  name: "webpack",
  files: new RegExp(`${configNamed("webpack").source}|${BY_MODE.source}`),
  helpers: ["webpack"],
  program: "webpack",
  needs: ["webpack", "5"],
  lines: linesFor("partial-call/webpack"),
  runs: ({ program }) => /^webpack(?:-cli|-dev-server)?$/.test(program),
  loads: (config) => ({ entries: config.entries(/(?:^|\.)entry(?:Points)?(?:\.|$)/) }),
  setUp(config) {
    const from = "partial-call/webpack";
    const item = new Code("$()", { from, name: "partialCall", lacksInterop: lacksInterop(config) });
    return addPlugin(config.exported(), { ...pluginFrom(from), item, instead: LOADERS });
  },
};

/** ts-node compiles the config with the project's options. Without `esModuleInterop`, our default export is undefined. */
function lacksInterop({ file, owner, project }: SetUpContext): boolean {
  const options = readTsconfig(path.join(owner.folder, "tsconfig.json"))?.options;
  if (!options || options.esModuleInterop || owner.manifest.type === "module") return false;
  // Newer compilers have the option on by default, so the file has to show that it does without.
  const types = new Set<string>(project.parsed(file).nodes.map(({ type }) => type));
  return (
    types.has("TSImportEqualsDeclaration") ||
    (types.has("ImportNamespaceSpecifier") && !types.has("ImportDefaultSpecifier"))
  );
}

/** The other ways to expand macros in webpack and Rspack. */
export const LOADERS: string[] = ["partial-call/loader", "partial-call/swc-plugin", "partial-call/babel"];
