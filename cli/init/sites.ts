// Tells the files that matter to `init` from those that will never hold a macro.
import { readTextFile } from "../../project/files/text-file";
import { planConvert } from "../../rewrite";
import { mayImportMacro } from "../../transform/mentions";
import { isRewritable, parseSource } from "../judge/candidates";

/** Whether the file has macros, or a site that `convert` could rewrite. */
export function mayGetMacros(file: string): boolean {
  if (!isRewritable(file)) return false;
  try {
    const source = readTextFile(file);
    return (
      mayImportMacro(source.text) ||
      planConvert(parseSource(source)).sites.some(({ spellings }) => spellings.length > 0)
    );
  } catch {
    // `convert` reports a file that cannot be read.
    return false;
  }
}
