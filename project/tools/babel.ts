import { addPlugin } from "../setup/plugins";
import type { Tool } from "./tool";

export const babel: Tool = {
  name: "Babel",
  files: /^(?:babel\.config\.(?:[cm]?[jt]s|json)|\.babelrc(?:\.(?:[cm]?js|cts|json))?)$/,
  manifestKey: "babel",
  needs: ["@babel/core", "7"],
  lines: 'plugins: ["partial-call/babel"], // first in the list',
  setUp: (config) =>
    addPlugin(config.exported(), {
      path: ["plugins"],
      item: "partial-call/babel",
      modules: ["partial-call/babel", "macros", "babel-plugin-macros"],
      // React Compiler must not see a file before its macros are expanded.
      place: "first",
    }),
};
