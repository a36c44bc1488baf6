import { readOptions, type Options } from "../../macro/options";
import { changeConfig } from "../config";
import { extendNextConfig } from "./config";

/**
 * Adds the macros to a Next.js config, for Turbopack, webpack and `next/jest`.
 *
 * ```ts
 * export default withPartialCall(nextConfig);
 * ```
 */
function withPartialCall<Parameters extends unknown[], Config extends object>(
  config: (...parameters: Parameters) => Config | PromiseLike<Config>,
  options?: Options,
): (...parameters: Parameters) => Promise<Config>;
function withPartialCall<Config extends object>(config: PromiseLike<Config>, options?: Options): Promise<Config>;
function withPartialCall<Config extends object>(config?: Config, options?: Options): Config;
function withPartialCall(config: object = {}, options?: Options): object {
  const checked = readOptions(options);
  return changeConfig(config, (resolved) => extendNextConfig(resolved, checked));
}

withPartialCall.withPartialCall = withPartialCall;
// Node finds the names that ESM may import by scanning for this spelling. The line above gives the value.
exports.withPartialCall = withPartialCall;

export = withPartialCall;
