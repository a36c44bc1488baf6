// TypeScript to JavaScript, by each compiler, with the copy of the package that is installed in a project.
import { createRequire } from "node:module";
import path from "node:path";
import type * as Babel from "@babel/core";
import type * as Swc from "@swc/core";
import type * as Shared from "../../transform/index.js";

export type Compile = (source: string, file: string) => string;

const requireIn = (project: string): NodeJS.Require => createRequire(path.join(project, "package.json"));

export function swcWith(project: string, plugin?: string, options: object = {}, experimental: Swc.JscConfig["experimental"] = {}): Compile {
  const require = requireIn(project);
  const { transformSync } = require("@swc/core") as typeof Swc;
  const jsc: Swc.JscConfig = {
    parser: { syntax: "typescript" },
    target: "esnext",
    transform: { useDefineForClassFields: false },
    experimental: { ...experimental, plugins: plugin ? [[require.resolve(plugin), options]] : [], cacheRoot: path.join(project, ".swc") },
  };
  return (source, file) => transformSync(source, { filename: path.join(project, file), swcrc: false, configFile: false, jsc }).code;
}

export function babelWith(project: string, plugin?: string, options: object = {}): Compile {
  const require = requireIn(project);
  const { transformSync } = require("@babel/core") as typeof Babel;
  // Babel caches a configuration by the identity of these lists.
  const shared: Babel.TransformOptions = {
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    compact: false,
    presets: [require.resolve("@babel/preset-typescript")],
    plugins: plugin ? [[require.resolve(plugin), options]] : [],
  };
  return (source, file) => transformSync(source, { ...shared, filename: path.join(project, file) })?.code ?? "";
}

/** What the bundler plugins and the loader run. It leaves the types in, and makes a source map. */
export function sharedTransform(project: string): Compile {
  const { transform } = requireIn(project)("./node_modules/partial-call/dist/transform/index.js") as typeof Shared;
  return (source, file) => transform(source, path.join(project, file))?.code ?? source;
}
