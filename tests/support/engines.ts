// Every way into the engines, each loaded by its published name.
import { createRequire } from "node:module";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";

export const ROOT = path.resolve(__dirname, "../..");
const need = createRequire(path.join(ROOT, "package.json"));
export const babel = need("@babel/core");
export const swc = need("@swc/core");

export const WASM = need.resolve("partial-call/swc-plugin");
export const CACHE_ROOT = path.join(ROOT, "node_modules/.cache/test-swc");
export const OUTPUTS = ["spread", "assign"] as const;
export const IMPORT =
  'import partialCall, { compact, absent, ifDefined, partial, when, keep, spreadIf, lazy, named, _, _1, _2, _3, _4, _9 } from "partial-call/partialCall.macro";';

/** The checkout is not inside a node_modules folder, so babel-plugin-macros is told where the package is. */
export function macrosPlugin(options = {}) {
  const resolvePath = (source, from) =>
    source.includes("partialCall.macro")
      ? path.join(ROOT, path.basename(source))
      : createRequire(path.join(from, "_")).resolve(source);
  return [need.resolve("babel-plugin-macros"), { partialCall: options, resolvePath }];
}

export const babelPlugin = (options = {}) => [need.resolve("partial-call/babel"), options];

/** `syntax` is "tsx" (the default) or "ts", which has `<T>x` and no JSX. */
function runBabel(source, plugin, syntax = "tsx") {
  return babel.transformSync(source, {
    filename: path.join(ROOT, `case.${syntax}`),
    babelrc: false,
    configFile: false,
    compact: false,
    parserOpts: { plugins: ["typescript", "decorators-legacy", ...(syntax === "tsx" ? ["jsx"] : [])] },
    plugins: [plugin],
  }).code;
}

/** `syntax` may also be "jsx", for what SWC has printed: it holds no types, and TypeScript could read it otherwise. */
export function runSwc(source, syntax = "tsx", jsc = {}, rest = {}) {
  return swc.transformSync(source, {
    filename: `case.${syntax}`,
    swcrc: false,
    ...rest,
    jsc: {
      target: "esnext",
      parser:
        syntax === "jsx"
          ? { syntax: "ecmascript", jsx: true }
          : { syntax: "typescript", tsx: syntax === "tsx", decorators: true },
      transform: { react: { runtime: "preserve" } },
      ...jsc,
    },
  }).code;
}

const withWasm =
  (flags) =>
  (source, options = {}, syntax?) =>
    runSwc(source, syntax, { experimental: { plugins: [[WASM, options]], cacheRoot: CACHE_ROOT, ...flags } });

/** Each is `(source, options?, syntax?) => code`. */
export const ENGINES = {
  macro: (source, options?, syntax?) => runBabel(source, macrosPlugin(options), syntax),
  babel: (source, options?, syntax?) => runBabel(source, babelPlugin(options), syntax),
  /** The host strips TypeScript before the plugin sees the file. */
  swc: withWasm({}),
  swcFirst: withWasm({ runPluginFirst: true }),
  /** What every integration runs. */
  text: (source, options?, syntax = "tsx") =>
    need("partial-call/transform").transform(source, `case.${syntax}`, options)?.code ?? source,
};

/** One spelling for code that differs only in layout, comments and types. */
export function reprint(code, syntax?) {
  const minify = { compress: false, mangle: false, format: { comments: false } };
  return runSwc(code, syntax, { minify }, { minify: true })
    .replaceAll("/*#__PURE__*/", "")
    .replace(/export\{\};?$/, "");
}

export const withoutEmptyExport = (code) => code.replace(/^export \{\};\s*$/m, "");

/** CommonJS without types, with JSX as calls to `h`. */
export function toScript(code, syntax?) {
  return runSwc(
    withoutEmptyExport(code),
    syntax,
    { transform: { react: { runtime: "classic", pragma: "h", throwIfNamespace: false } } },
    { module: { type: "commonjs" } },
  );
}

/** The words of a build error on one line, without its frame or the gutter that SWC wraps it in. */
export function messageOf(error) {
  const text = stripVTControlCharacters(String(error?.reason ?? error?.message ?? error));
  return /partial-call: ([^]*?)(?:\n[^\n]*(?:\d \||,-\[|╭)|\n\s*\n|$)/
    .exec(text)?.[1]
    .replace(/\n\s*[|│]/g, " ")
    .replace(/\s+/g, " ")
    .trim();
}
