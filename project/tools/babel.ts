import { addPlugin } from "../setup/plugins";
import type { Tool } from "./tool";

export const babel: Tool = {
  name: "Babel",
  files: /^(?:babel\.config\.(?:[cm]?[jt]s|json)|\.babelrc(?:\.(?:[cm]?js|cts|json))?)$/,
  manifestKey: "babel",
  needs: ["@babel/core", "7"],
  lines: 'plugins: ["partial-call/babel"], // first in the list',
  runs: ({ program, words }) =>
    /^(?:babel|babel-node|expo|react-native)$/.test(program) && !words.includes("--no-babelrc"),
  loads(config) {
    // Metro, the bundler of React Native and Expo, compiles with the project's Babel config.
    const usesMetro = config.commands.some(({ program }) => !program.startsWith("babel"));
    const screens = usesMetro ? [...config.glob(["{index,App}.*"]), ...config.modules(["{,src/}app/**"])] : [];
    return { entries: [...config.given, ...screens] };
  },
  setUp: (config) =>
    addPlugin(config.exported(), {
      path: ["plugins"],
      item: "partial-call/babel",
      modules: ["partial-call/babel", "macros", "babel-plugin-macros"],
      // React Compiler must not see a file before its macros are expanded.
      place: "first",
    }),
};
