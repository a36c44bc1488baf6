// ts-loader checks the text that it compiled last, and an expansion has no types. So it compiles the expansion, and checks the source.
import type { MappedCode } from "../maps/expand";
import type { LoaderContext } from "./loader-context";

const TS_LOADER = /[\\/]ts-loader[\\/]/;

/** What to hand on in place of `expansion`. */
export function forTsLoader(context: LoaderContext, source: string, expansion: MappedCode): MappedCode {
  const { loaders = [], loaderIndex = 0, _compilation: compilation } = context;
  const index = loaders.slice(0, loaderIndex).findLastIndex(({ path }) => TS_LOADER.test(path));
  const options = (loaders[index]?.options ?? {}) as { transpileOnly?: boolean; happyPackMode?: boolean };
  if (index === -1 || options.transpileOnly || options.happyPackMode) return expansion;

  // A copy, since webpack empties the context when the module is built. The second run adds nothing to the module.
  const again = { ...context, loaderIndex: index, getOptions: () => options, addDependency() {}, clearDependencies() {}, cacheable() {} };
  const tsLoader = require(loaders[index]!.path) as (this: unknown, source: string) => void;
  compilation?.hooks.finishModules.tapPromise("partial-call", () => new Promise((done) => tsLoader.call({ ...again, async: () => done }, source)));

  // Under `noEmitOnError`, compiling checks too.
  const code = expansion.code.replace(/^(?:#!.*\r?\n)?/, "$&// @ts-nocheck\n");
  return { code, map: { ...expansion.map, mappings: `;${expansion.map.mappings}` } };
}
