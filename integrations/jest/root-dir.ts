// A transformer whose name depends on Jest's `rootDir`, as "<rootDir>/svg.js" does. Jest creates ours without saying
// what that folder is, and only says it with the first file. So this stand-in loads the real one then.
import path from "node:path";
import type { TransformOptions } from "@jest/transform";
import { findTransformer, type Transformer } from "./transformer";

/** @param create Loads the transformer in a file, and puts the macros before it. */
export function fromRootDir(name: string, create: (file: string) => Transformer | Promise<Transformer>): Transformer {
  let created: Transformer | Promise<Transformer> | undefined;

  function load({ config: { rootDir } }: TransformOptions): Transformer | Promise<Transformer> {
    if (created) return created;
    const file = findTransformer(
      name.replace(/^<rootDir>[\\/]?/, () => rootDir + path.sep),
      rootDir,
    );
    if (file) return (created = create(file));
    throw new Error(
      `partial-call: cannot find the transformer "${name}" from ${rootDir}. Install it, or give its full path with require.resolve.`,
    );
  }

  async function loadAsync(context: TransformOptions): Promise<Transformer> {
    return (created = await load(context));
  }

  function loadSync(context: TransformOptions): Transformer {
    const transformer = load(context);
    if (!("then" in transformer) && transformer.process) return transformer;
    throw new Error(
      `partial-call: the transformer "${name}" is asynchronous, and Jest needs this file at once. Give its full path with require.resolve.`,
    );
  }

  return {
    // Jest reads this after it has asked for a file's cache key.
    get canInstrument() {
      return (created as Transformer | undefined)?.canInstrument;
    },
    getCacheKey: (source, file, context) => loadSync(context).getCacheKey!(source, file, context),
    process: (source, file, context) => loadSync(context).process!(source, file, context),
    async getCacheKeyAsync(source, file, context) {
      const { getCacheKey, getCacheKeyAsync = getCacheKey } = await loadAsync(context);
      return getCacheKeyAsync!(source, file, context);
    },
    async processAsync(source, file, context) {
      const { process, processAsync = process } = await loadAsync(context);
      return processAsync!(source, file, context);
    },
  };
}
