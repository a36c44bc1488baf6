// The entry `partial-call/transform` in Node: the one function behind every integration. browser.mts is its twin.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Options } from "../macro/options";
import { type Host, transformIn } from "./engine";
import { ExpandError } from "./error";
import type { Expansion, SourceMap } from "./expansion";
import type * as LargerStack from "./larger-stack";
import { withLaterTiering } from "./tiering";

export { MACRO_TEXT } from "./mentions";
export { ExpandError, type Expansion, type Options, type SourceMap };

const WASM = path.join(__dirname, "../../swc-plugin/transform.wasm");

let compiled: WebAssembly.Module | undefined;

const NODE: Host = {
  module(file) {
    try {
      return (compiled ??= withLaterTiering(() => new WebAssembly.Module(readFileSync(WASM))));
    } catch (error) {
      const [cause] = (error as Error).message.split("\n");
      throw new ExpandError(`partial-call: the engine could not be loaded (${cause}). Reinstall the package.`, file);
    }
  },
  retry: (...request) => (require("./larger-stack") as typeof LargerStack).expandOnLargerStack(...request),
};

/**
 * Loads the engine in a browser, where it must be awaited once before `transform`. In Node it does nothing.
 *
 * @param _wasm The address of `partial-call/transform.wasm`, where it is not beside the script.
 */
export async function start(_wasm?: string | { href: string }): Promise<void> {}

/**
 * Expands the macros in one file. Everything else stays byte for byte, and on its line.
 *
 * @param file A path with no query. Its extension picks the parser, and nothing is read from it.
 * @returns `null` when the file does not import the macro, and so stays as it is.
 * @throws {ExpandError} For a mistake in the source or the options.
 */
export function transform(source: string, file: string, options?: Options): Expansion | null {
  return transformIn(NODE, source, file, options);
}
