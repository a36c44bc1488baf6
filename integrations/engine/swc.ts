// Runs the Wasm plugin in the package's own @swc/core, with every other pass turned off.
import type * as Swc from "@swc/core";
import type { Options } from "../../macro/options";
import { openCache, sealCache } from "./cache";
import { ExpandError } from "./error";
import { mayImportMacro } from "./mentions";
import { readReport } from "./report";
import { syntaxOf } from "./syntax";

export interface Expansion {
  code: string;
  /** A source map, as JSON. */
  map: string;
}

let cacheRoot: string | undefined;

export function expandWithSwc(source: string, file: string, options: Options): Expansion | null {
  try {
    const expansion = run(source, file, [[require.resolve("partial-call/swc-plugin"), options]]);
    // The plugin removes the import, so a specifier that is still there may be all that the file had.
    const untouched = mayImportMacro(expansion.code) && expansion.code === run(source, file, []).code;
    return untouched ? null : expansion;
  } catch (error) {
    const { reason, position } = readReport((error as Error).message, source);
    throw new ExpandError(reason, file, position && { ...position, source });
  }
}

function run(source: string, file: string, plugins: Swc.WasmPlugin[]): Expansion {
  const swc = require("@swc/core") as typeof Swc;
  const first = cacheRoot === undefined;
  cacheRoot ??= openCache();
  try {
    const { code, map } = swc.transformSync(source, {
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
    });
    return { code, map: map as string };
  } finally {
    if (first) sealCache(cacheRoot);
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
