// Loads the user's own transformer, to which we hand each file.
import { createRequire } from "node:module";
import path from "node:path";
import type { AsyncTransformer, SyncTransformer, TransformerFactory } from "@jest/transform";

export type Transformer = Partial<SyncTransformer> & Partial<AsyncTransformer>;

type Exported = Transformer & Partial<TransformerFactory<SyncTransformer>> & { __esModule?: true; default?: Exported };

/** Looks a name up from `folder`, then from this package, and then from Jest, which brings its own babel-jest. */
export function findTransformer(name: string, folder: string): string | undefined {
  for (const from of [path.join(folder, "package.json"), __filename, require.main?.filename ?? __filename]) {
    try {
      return createRequire(from).resolve(name);
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

export function loadTransformer(file: string, config: unknown): Transformer | Promise<Transformer> {
  const required: Exported = require(file);
  const exported = (required.__esModule && required.default) || required;
  if (exported.createTransformer) return exported.createTransformer(config);
  if (exported.process ?? exported.processAsync) return exported;
  throw new Error(
    `partial-call: ${file} is not a Jest transformer, since it exports neither createTransformer nor process.`,
  );
}
