// The one transform behind every bundler plugin, the loader and the command.
import { readOptions, type Options } from "../macro/options";
import { mayOverflow } from "./depth";
import { ExpandError } from "./error";
import { normalize, type Expansion, type SourceMap } from "./expansion";
import { expandIsolated } from "./isolated";
import { mayImportMacro } from "./mentions";
import { expandWithSwc } from "./swc";

export { ExpandError, type Expansion, type Options, type SourceMap };

/** A file whose text does not match needs no transform. Give this to a bundler's native filter. */
export const MACRO_TEXT: RegExp = /partialCall\.macro/;

/**
 * Expands the macros in one file with the SWC engine, and leaves TypeScript, decorators and JSX as written.
 *
 * @param file A path with no query. Its extension picks the parser.
 * @returns `null` when the file does not import the macro, and so stays as it is.
 * @throws {ExpandError} For a mistake in the source or the options.
 */
export function transform(source: string, file: string, options?: Options): Expansion | null {
  if (!mayImportMacro(source)) return null;
  const expand = mayOverflow(source) ? expandIsolated : expandWithSwc;
  return expand(normalize(source), file, checked(options, file));
}

function checked(options: Options | undefined, file: string): Options {
  try {
    return readOptions(options);
  } catch (error) {
    throw new ExpandError((error as Error).message, file);
  }
}
