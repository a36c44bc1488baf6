// The entry `partial-call/transform` in Node: the one function behind every integration. browser.mts is its twin.
import type { Options } from "../macro/options";
import { transformIn } from "./engine";
import type { Expansion, MaybeMapped, SourceMap, Wanted } from "./expansion";
import { NODE } from "./node";

export { ExpandError } from "./error";
export { MACRO_TEXT } from "./mentions";
export type { Expansion, MaybeMapped, Options, SourceMap, Wanted };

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
export function transform(source: string, file: string, options?: Options): Expansion | null;
/** The same for a host that may want no source map. */
export function transform(
  source: string,
  file: string,
  options: Options | undefined,
  wanted: Wanted,
): MaybeMapped | null;
export function transform(source: string, file: string, options?: Options, wanted?: Wanted): MaybeMapped | null {
  return transformIn(NODE, source, file, options, wanted);
}
