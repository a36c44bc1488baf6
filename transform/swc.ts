// Runs the Wasm plugin in the package's own @swc/core, with every other pass turned off.
import type * as Swc from "@swc/core";
import type { Options } from "../macro/options";
import { openCache, sealCache } from "./cache";
import { disguise } from "./disguise";
import { expansionOf, type Expansion } from "./expansion";
import { explain } from "./report";
import { syntaxOf } from "./syntax";

let wasm: string | undefined;
let cacheRoot: string | undefined;

export function expandWithSwc(source: string, file: string, options: Options): Expansion | null {
  const swc = require("@swc/core") as typeof Swc;
  const plugin: Swc.WasmPlugin = [(wasm ??= require.resolve("partial-call/swc-plugin")), options];
  return expansionOf(source, (withPlugin) => {
    try {
      return printFaithfully(source, (text) => run(swc, text, file, withPlugin ? [plugin] : []));
    } catch (error) {
      throw explain((error as Error).message, source, file, cacheRoot);
    }
  });
}

function printFaithfully(source: string, print: (source: string) => Expansion): Expansion {
  const disguised = disguise(source);
  if (disguised.source === source) return print(source);
  let printed: Expansion;
  try {
    printed = print(disguised.source);
  } catch (error) {
    // A mistake is reported in the user's own words and columns.
    print(source);
    throw error;
  }
  const map = printed.map;
  return {
    code: disguised.undo(printed.code),
    map: { ...map, names: map.names.map(disguised.undo), sourcesContent: [source] },
  };
}

function run(swc: typeof Swc, source: string, file: string, plugins: Swc.WasmPlugin[]): Expansion {
  const isFirstRun = cacheRoot === undefined;
  cacheRoot ??= openCache();
  const options: Swc.Options = {
    filename: file,
    swcrc: false,
    configFile: false,
    isModule: "unknown",
    sourceMaps: true,
    inputSourceMap: false,
    jsc: {
      target: "esnext",
      parser: parserFor(file),
      preserveAllComments: true,
      experimental: { plugins, cacheRoot, runPluginFirst: true, disableBuiltinTransformsForInternalTesting: true },
    },
  };
  const print = (overrides?: Swc.Options): Expansion => {
    const { code, map } = swc.transformSync(source, { ...options, ...overrides });
    return { code, map: JSON.parse(map as string) };
  };
  try {
    return print();
  } catch (error) {
    // The TypeScript parser allows a top-level `return` only when it is told that the file is CommonJS.
    if (!/\.cts$/i.test(file) || !String(error).includes("Return statement is not allowed here")) throw error;
    return print({ isModule: "commonjs" });
  } finally {
    if (isFirstRun) sealCache(cacheRoot);
  }
}

function parserFor(file: string): Swc.ParserConfig {
  const { typescript, jsx } = syntaxOf(file);
  if (typescript) return { syntax: "typescript", tsx: jsx, decorators: true };
  return {
    syntax: "ecmascript",
    jsx,
    decorators: true,
    decoratorsBeforeExport: true,
    autoAccessors: true,
    explicitResourceManagement: true,
    importAttributes: true,
    allowReturnOutsideFunction: true,
  };
}
