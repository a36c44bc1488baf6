// Jest's interface for a transformer, and loading the one that we hand over to.
import { createRequire } from "node:module";
import path from "node:path";
import type { AnyMap } from "../../transform/maps/compose";

export type TransformerEntry = string | [name: string, config?: unknown];

export interface Compiled {
  code: string;
  map?: AnyMap | string | null;
}

export interface Context {
  /** Whether Jest wants this file's coverage. */
  instrument: boolean;
  /** Jest's whole config, with the transformers' options. */
  configString: string;
  transformerConfig: unknown;
}

export type Step<Result> = (source: string, file: string, context: Context) => Result;

export interface Transformer {
  canInstrument?: boolean;
  process?: Step<Compiled>;
  processAsync?: Step<Promise<Compiled>>;
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<Promise<string>>;
}

interface Exported extends Transformer {
  __esModule?: boolean;
  default?: Exported;
  createTransformer?(config: unknown): Transformer | Promise<Transformer>;
}

export function loadTransformer(entry: TransformerEntry): {
  loaded: Transformer | Promise<Transformer>;
  config: unknown;
} {
  const [name, config = {}] = Array.isArray(entry) ? entry : [entry];
  if (typeof name !== "string") {
    throw new Error(
      `partial-call: the option "transformer" cannot be ${JSON.stringify(entry)}. Use a name, as in "ts-jest", or a name with options, as in ["@swc/jest", {}].`,
    );
  }
  const required: Exported = require(find(name));
  const exported = (required.__esModule && required.default) || required;
  if (exported.createTransformer) return { loaded: exported.createTransformer(config), config };
  if (exported.process ?? exported.processAsync) return { loaded: exported, config };
  throw new Error(
    `partial-call: ${name} is not a Jest transformer, since it exports neither createTransformer nor process.`,
  );
}

/** Jest has not yet told us its `rootDir`. It found this package from there, and it brings its own babel-jest. */
function find(name: string): string {
  for (const from of [path.resolve("package.json"), __filename, require.main?.filename ?? __filename]) {
    try {
      return createRequire(from).resolve(name);
    } catch {
      // The next place may have it.
    }
  }
  throw new Error(
    `partial-call: cannot find the transformer "${name}" from ${process.cwd()}. Install it, or give its full path with require.resolve.`,
  );
}
