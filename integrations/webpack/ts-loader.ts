// Leans on ts-loader's insides: it checks the types of the text that it compiled last for each file. An expansion has no
// types, and no option gives ts-loader one text to compile and another to check. So it compiles the expansion, and when
// all modules are built we call it once more with the source, and throw that output away.
import type { Compilation } from "webpack";
import { ExpandError } from "../../transform/error";
import { SCRIPT_FILE } from "../../transform/kinds";
import type { MaybeMappedCode } from "../../transform/maps/expand";
import { withoutTypeCheck } from "../unchecked";
import type { LoaderContext } from "./loader-context";

type Job = () => unknown;

const TS_LOADER = /[\\/]ts-loader[\\/]/;
const jobsOf = new WeakMap<Compilation, Job[]>();

/** What to hand on in place of `expansion`, which is `null` for a file without macros. */
export function forTsLoader(
  context: LoaderContext,
  source: string,
  expansion: MaybeMappedCode | null,
): MaybeMappedCode | null {
  const { loaders = [], loaderIndex = 0, _compilation: compilation, resourcePath: file } = context;
  // ts-loader never sees the source of a component, but only what vue-loader has made of it.
  const index = SCRIPT_FILE.test(file)
    ? loaders.findLastIndex(({ path }, at) => at < loaderIndex && TS_LOADER.test(path))
    : -1;
  const options = (loaders[index]?.options ?? {}) as { transpileOnly?: boolean; happyPackMode?: boolean };
  if (index === -1 || !compilation || options.transpileOnly || options.happyPackMode) return expansion;

  // In watch mode, ts-loader 9 gets a changed file by running the loaders before it through a finished compilation, which
  // throws. With our loader out of that list, it reads the file from the disk.
  afterModules(compilation, () => loaders.splice(loaderIndex, 1));
  if (!expansion) return null;

  // A copy, since webpack empties the context when the module is built. The second call must add nothing to the module.
  const again = {
    ...context,
    loaderIndex: index,
    getOptions: () => options,
    addDependency() {},
    clearDependencies() {},
    cacheable() {},
  };
  afterModules(compilation, async () => {
    try {
      const tsLoader = require(loaders[index]!.path) as (this: unknown, source: string) => void;
      await new Promise((done) => tsLoader.call({ ...again, async: () => done }, source));
    } catch (error) {
      const reason = `partial-call: this version of ts-loader cannot check a file with macros (${String(error)}). Set its option transpileOnly, and check with tsc.`;
      throw new ExpandError(reason, file);
    }
  });

  // Under `noEmitOnError`, ts-loader also checks what it compiles.
  return withoutTypeCheck(expansion);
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
