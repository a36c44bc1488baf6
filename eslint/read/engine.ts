// Asks the engine what the build would say.
import { expandComponent } from "../../transform/components/expand";
import { ExpandError, MACRO_TEXT, transform } from "../../transform";
import type { File } from "./file";

/** @param text The file's text, or what a fix would make of it. */
export function buildError({ name, isComponent }: File, text: string): ExpandError | undefined {
  if (!MACRO_TEXT.test(text)) return undefined;
  try {
    (isComponent ? expandComponent : transform)(text, name, {});
    return undefined;
  } catch (error) {
    // A framework's compiler has errors of its own.
    return error instanceof ExpandError ? error : new ExpandError(String(error), name);
  }
}
