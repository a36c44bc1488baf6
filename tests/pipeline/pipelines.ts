// Whole builds, in which the engine shares one pass with other transforms. Each is `(source, options, isScript) => CommonJS`.
import path from "node:path";
import { babel, babelPlugin, CACHE_ROOT, macrosPlugin, swc, WASM } from "../support/engines";

const ES5 = { ie: "11" };
const MINIFY = { compress: { toplevel: true }, mangle: { toplevel: true } };

/** `plugins(options)` lists Babel's plugins. */
export const withBabel =
  (plugins, targets, runtime = "classic") =>
  (source, options, isScript?) =>
    babel.transformSync(source, {
      filename: path.join(__dirname, isScript ? "case.js" : "case.tsx"),
      sourceType: isScript ? "script" : "module",
      babelrc: false,
      configFile: false,
      compact: false,
      plugins: plugins(options),
      presets: [
        ["@babel/preset-env", { targets, modules: isScript ? false : "commonjs" }],
        ["@babel/preset-react", { runtime, throwIfNamespace: false, ...(runtime === "classic" && { pragma: "h" }) }],
        "@babel/preset-typescript",
      ],
    }).code;

const withSwc =
  ({ target, minify = undefined, runtime = "classic", runPluginFirst = false }) =>
  (source, options, isScript?) =>
    swc.transformSync(source, {
      filename: isScript ? "case.js" : "case.tsx",
      swcrc: false,
      isModule: !isScript,
      minify: Boolean(minify),
      ...(!isScript && { module: { type: "commonjs" } }),
      jsc: {
        target,
        minify,
        parser: isScript ? { syntax: "ecmascript" } : { syntax: "typescript", tsx: true },
        transform: {
          useDefineForClassFields: true,
          react: { runtime, throwIfNamespace: false, ...(runtime === "classic" && { pragma: "h" }) },
        },
        experimental: { plugins: options ? [[WASM, options]] : [], cacheRoot: CACHE_ROOT, runPluginFirst },
      },
    }).code;

const [plugin, macro] = [babelPlugin, macrosPlugin].map((entry) => (options) => (options ? [entry(options)] : []));
const minified = (build) => (source, options, isScript) =>
  swc.minifySync(build(source, options, isScript), { ...MINIFY, module: false }).code;

/** Without options, each builds with no engine. */
export const PIPELINES = {
  "Babel plugin, ES5": withBabel(plugin, ES5),
  "Babel plugin, CommonJS": withBabel(plugin, { node: "20" }, "automatic"),
  "Babel plugin, then a minifier": minified(withBabel(plugin, { node: "20" })),
  "Babel macro, ES5": withBabel(macro, ES5, "automatic"),
  "Babel macro, CommonJS": withBabel(macro, { node: "20" }),
  "SWC, ES5": withSwc({ target: "es5" }),
  "SWC, ES2017": withSwc({ target: "es2017", runtime: "automatic" }),
  "SWC, CommonJS": withSwc({ target: "es2022" }),
  "SWC, minified": withSwc({ target: "es2022", minify: MINIFY }),
  "SWC with the plugin first, ES5": withSwc({ target: "es5", runtime: "automatic", runPluginFirst: true }),
  "SWC with the plugin first, CommonJS": withSwc({ target: "es2022", runPluginFirst: true }),
  "SWC with the plugin first, ES5 and minified": withSwc({ target: "es5", minify: MINIFY, runPluginFirst: true }),
};
