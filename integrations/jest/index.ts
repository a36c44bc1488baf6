import { readOptions, type Options } from "../../macro/options";
import { changeConfig } from "../config";
import { expanding } from "./expanding";
import { fromRootDir } from "./root-dir";
import { findTransformer, loadTransformer, type Transformer } from "./transformer";
import { checkTsJest } from "./ts-jest";

type TransformerEntry = string | [name: string, config?: unknown];

interface JestOptions extends Options {
  /** What compiles a file after its macros are expanded, spelled as in Jest's `transform`. The default is babel-jest. */
  transformer?: TransformerEntry | undefined;
}

interface JestConfig {
  transform?: Record<string, TransformerEntry>;
}

/** Jest calls this for `transform: { "\\.tsx?$": ["partial-call/jest", { transformer: "ts-jest" }] }`. */
function createTransformer({ transformer = "babel-jest", output, ...others }: JestOptions = {}): object {
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new Error(
      `partial-call: unknown option "${unknown}". The options are "transformer" and "output"; give the transformer its own as transformer: ["ts-jest", { ${unknown}: … }].`,
    );
  }
  const checked = readOptions({ output });
  const [name, config = {}] = Array.isArray(transformer) ? transformer : [transformer];
  if (typeof name !== "string") {
    throw new Error(
      `partial-call: the option "transformer" cannot be ${JSON.stringify(transformer)}. Use a name, as in "ts-jest", or a name with options, as in ["@swc/jest", {}].`,
    );
  }

  function wrap(inner: Transformer): Transformer {
    checkTsJest(name, inner);
    return expanding(inner, config, checked);
  }

  function create(file: string): Transformer | Promise<Transformer> {
    const loaded = loadTransformer(file, config);
    return "then" in loaded ? loaded.then(wrap) : wrap(loaded);
  }

  const file = findTransformer(name, process.cwd());
  return file ? create(file) : fromRootDir(name, create);
}

/**
 * Puts the macros before each transformer of a Jest config that something else has written.
 *
 * ```js
 * module.exports = withPartialCall(nextJest({ dir: "./" })(config));
 * ```
 */
function withPartialCall<Config extends object>(
  config: () => Config | PromiseLike<Config>,
  options?: Options,
): () => Promise<Config>;
function withPartialCall<Config extends object>(config: PromiseLike<Config>, options?: Options): Promise<Config>;
function withPartialCall<Config extends object>(config: Config, options?: Options): Config;
function withPartialCall(config: object = {}, options?: Options): object {
  const checked = readOptions(options);
  return changeConfig(config, (resolved) => wrapTransformers(resolved, checked));
}

function wrapTransformers(config: JestConfig, options: Options): JestConfig {
  const entries = Object.entries(config.transform ?? {});
  if (entries.length === 0) {
    throw new Error(
      'partial-call: this Jest config has no "transform" to wrap. Add transform: { "\\\\.tsx?$": ["partial-call/jest", { transformer: "ts-jest" }] } instead.',
    );
  }
  return {
    ...config,
    transform: Object.fromEntries(
      entries.map(([files, transformer]) => [files, ["partial-call/jest", { ...options, transformer }]]),
    ),
  };
}

export = { createTransformer, withPartialCall };
