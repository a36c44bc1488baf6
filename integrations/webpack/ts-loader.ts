// ts-loader checks the text that it compiled last, and an expansion has no types. So it compiles the expansion, and checks the source.
import type { MappedCode } from "../../transform/maps/expand";
import { SCRIPT_FILE } from "../../transform/kinds";
import type { Compilation, LoaderContext } from "./loader-context";

type Job = () => unknown;

const TS_LOADER = /[\\/]ts-loader[\\/]/;
const jobsOf = new WeakMap<Compilation, Job[]>();

/** What to hand on in place of `expansion`, which is `null` for a file without macros. */
export function forTsLoader(context: LoaderContext, source: string, expansion: MappedCode | null): MappedCode | null {
  const { loaders = [], loaderIndex = 0, _compilation: compilation } = context;
  // Of a component, ts-loader gets only what vue-loader has made.
  const index = SCRIPT_FILE.test(context.resourcePath)
    ? loaders.findLastIndex(({ path }, at) => at < loaderIndex && TS_LOADER.test(path))
    : -1;
  const options = (loaders[index]?.options ?? {}) as { transpileOnly?: boolean; happyPackMode?: boolean };
  if (index === -1 || !compilation || options.transpileOnly || options.happyPackMode) return expansion;

  // While it watches, ts-loader 9 runs the loaders before it again, through a finished compilation, which throws.
  // Once this one has left the list, it reads a changed file from the disk.
  afterModules(compilation, () => loaders.splice(loaderIndex, 1));
  if (!expansion) return null;

  // A copy, since webpack empties the context when the module is built. The second run adds nothing to the module.
  const again = {
    ...context,
    loaderIndex: index,
    getOptions: () => options,
    addDependency() {},
    clearDependencies() {},
    cacheable() {},
  };
  const tsLoader = require(loaders[index]!.path) as (this: unknown, source: string) => void;
  afterModules(compilation, () => new Promise((done) => tsLoader.call({ ...again, async: () => done }, source)));

  // Under `noEmitOnError`, compiling checks too.
  const code = expansion.code.replace(/^(?:#!.*\r?\n)?/, "$&// @ts-nocheck\n");
  return { code, map: { ...expansion.map, mappings: `;${expansion.map.mappings}` } };
}

function afterModules(compilation: Compilation, job: Job): void {
  if (!jobsOf.has(compilation)) {
    jobsOf.set(compilation, []);
    compilation.hooks.finishModules.tapPromise("partial-call", async () => {
      for (const next of jobsOf.get(compilation)!.splice(0)) await next();
    });
  }
  jobsOf.get(compilation)!.push(job);
}
