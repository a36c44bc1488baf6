// TypeScript to JavaScript, by each compiler, with the copy of the package that is installed in a project.
import { createRequire } from "node:module";
import path from "node:path";
import type * as Babel from "@babel/core";
import type * as Swc from "@swc/core";

export type Compile = (source: string, file: string) => string;

const requireIn = (project: string): NodeJS.Require => createRequire(path.join(project, "package.json"));

export function swcWith(project: string, plugin?: string, options: object = {}): Compile {
  const require = requireIn(project);
  const { transformSync } = require("@swc/core") as typeof Swc;
  const jsc: Swc.JscConfig = {
    parser: { syntax: "typescript" },
    target: "esnext",
    transform: { useDefineForClassFields: false },
    experimental: {
      plugins: plugin ? [[require.resolve(plugin), options]] : [],
      cacheRoot: path.join(project, ".swc"),
    },
  };
  return (source, file) =>
    transformSync(source, { filename: path.join(project, file), swcrc: false, configFile: false, jsc }).code;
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

export function loaderIn(project: string, sourceMap: boolean): Compile {
  const loader = requireIn(project)("partial-call/loader") as (this: object, source: string) => void;
  return (source, file) => {
    let result = "";
    const callback = (error: Error | null, code: string): void => {
      if (error) throw error;
      result = code;
    };
    loader.call({ resourcePath: path.join(project, file), sourceMap, getOptions: () => ({}), callback }, source);
    // The engine joins its result from slices, and whoever reads it first pays for that.
    result.charCodeAt(0);
    return result;
  };
}

function macroIn(project: string): Compile {
  const require = requireIn(project);
  const { transformSync } = require("@babel/core") as typeof Babel;
  const plugins = [require.resolve("babel-plugin-macros")];
  const shared: Babel.TransformOptions = {
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    compact: false,
    sourceMaps: true,
    plugins,
  };
  return (source, file) =>
    transformSync(source, { ...shared, parserOpts: { plugins: ["typescript"] }, filename: path.join(project, file) })
      ?.code ?? "";
}

/** These only expand: they leave the types in, and make a source map. */
export const EXPANDERS = { loader: (project: string): Compile => loaderIn(project, true), macro: macroIn };
