import { addPlugin, linesFor, pluginFrom } from "../plugins";
import { configNamed, type Tool } from "../tool";

/** Not every `webpack.*.js` is a config: `webpack.paths.js` and `webpack.rules.js` are parts of one. */
const BY_MODE = /^webpack\.(?:common|base|dev|development|prod|production)\.[cm]?[jt]s$/;

export const webpack: Tool = {
  name: "webpack",
  files: new RegExp(`${configNamed("webpack").source}|${BY_MODE.source}`),
  program: "webpack",
  needs: ["webpack", "5"],
  lines: linesFor("partial-call/webpack"),
  setUp: (config) => addPlugin(config.exported(), { ...pluginFrom("partial-call/webpack"), instead: LOADERS }),
};

/** The other ways to expand macros in webpack and Rspack. */
export const LOADERS: string[] = ["partial-call/loader", "partial-call/swc-plugin", "partial-call/babel"];
