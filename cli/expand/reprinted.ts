// Babel prints the whole file again, so whether anything changed has to be found out.
import { TOO_DEEP } from "../../transform/depth";
import type { ExpandError } from "../../transform/error";
import type { Expansion } from "../../transform/expansion";
import { mayImportMacro, seemsToImportMacro } from "../../transform/mentions";

/** The text as a clean file holds it. Every token keeps its line and column. */
export function normalize(source: string): string {
  return source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

/**
 * The expansion, or `null` for a file that only mentions the macro.
 *
 * @param print Parses and prints the source, with the plugin or without it. It throws `ExpandError`.
 */
export function expansionOf(source: string, print: (withPlugin: boolean) => Expansion): Expansion | null {
  let expansion: Expansion;
  try {
    expansion = print(true);
  } catch (error) {
    const { reason } = error as ExpandError;
    const unreadable = reason === TOO_DEEP || !reason.startsWith("partial-call: ");
    // A file that is none of our business may be in a dialect that the parser does not know, such as Flow.
    if (unreadable && !seemsToImportMacro(source)) return null;
    throw error;
  }
  const importRemoved = seemsToImportMacro(source) && !mayImportMacro(expansion.code);
  return importRemoved || expansion.code !== print(false).code ? expansion : null;
}
