// Expands the JavaScript that MDX or Astro has made of a page. Its expressions are still as the user wrote them.
import { ExpandError, transform, type Expansion, type Options } from "../../transform";
import { originOf, type AnyMap } from "../maps/compose";

const ELEMENT = /\b(?:_jsx(?:s|DEV)?|React\.createElement)\(/g;
const TAGGED_ELEMENT =
  "partial-call: partialCall cannot tag an element in MDX, which compiles the element first. " +
  "Write <Name title={title ?? absent} /> or <Name {...compact({ title })} />.";

/** `pageMap` gives the compiler's map, to place an error in the page. */
export function expandPage(code: string, file: string, options: Options, pageMap: () => AnyMap | string | null | undefined): Expansion | null {
  try {
    const expansion = transform(code, `${file}.tsx`, options);
    if (expansion) refuseTaggedElements(code, file);
    return expansion && { code: expansion.code, map: { ...expansion.map, sources: [file] } };
  } catch (error) {
    if (!(error instanceof ExpandError)) throw error;
    const { reason, line, column } = error;
    const map = line === undefined || column === undefined ? undefined : pageMap();
    throw new ExpandError(reason, file, map ? originOf(map, { line: line!, column: column! }) : undefined);
  }
}

/**
 * `partialCall(<A b="" />)` is now `partialCall(_jsx(A, { b: "" }))`, which would judge strings, children and `key` too.
 * With `!jsx(…)` in each element's place, the engine refuses exactly those that are tagged.
 */
function refuseTaggedElements(code: string, file: string): void {
  const probe = code.replace(ELEMENT, (callee) => `!${callee.slice(1)}`);
  try {
    if (probe !== code) transform(probe, `${file}.tsx`);
  } catch (error) {
    const { line = 1, column = 1 } = error as ExpandError;
    throw new ExpandError(TAGGED_ELEMENT, file, { line, column, source: code });
  }
}
