// Expands the JavaScript that MDX or Astro has made of a page. Its expressions are still as the user wrote them.
import fs from "node:fs";
import { ExpandError, transform, type Expansion, type Options } from "../index";
import { positionAt, type Position } from "../frame";
import { originOf, type AnyMap } from "../maps/compose";
import { outline } from "../outline";

type PageMap = AnyMap | string | null | undefined;

/** What MDX calls to make an element. */
const ELEMENT_MAKERS = ["_jsx", "_jsxs", "_jsxDEV", "React.createElement"];
const TAGGED_ELEMENT =
  "partial-call: partialCall cannot tag an element in MDX, which compiles the element first. " +
  "Write <Name title={title ?? absent} /> or <Name {...compact({ title })} />.";

/** `pageMap` gives the compiler's map, to place an error in the page. */
export function expandPage(code: string, file: string, options: Options, pageMap: () => PageMap): Expansion | null {
  try {
    const expansion = transform(code, `${file}.tsx`, options);
    if (expansion) refuseTaggedElements(code, file);
    return expansion && { code: expansion.code, map: { ...expansion.map, sources: [file] } };
  } catch (error) {
    if (!(error instanceof ExpandError)) throw error;
    const { reason, line, column } = error;
    const place =
      line && column && fs.existsSync(file)
        ? placeInPage(fs.readFileSync(file, "utf8"), code, { line, column }, pageMap())
        : undefined;
    throw new ExpandError(reason, file, place);
  }
}

/**
 * Finds in the page what stands at `place` in the compiled code. Some compilers give no map, or one that knows only lines.
 * So the text must match too, and if it stands in the page more than once, the error gets no place rather than a wrong one.
 */
function placeInPage(
  page: string,
  code: string,
  place: Position,
  map: PageMap,
): (Position & { source: string }) | undefined {
  const text = (code.split("\n")[place.line - 1] ?? "").slice(place.column - 1);
  const [word = ""] = /^(?:[\w$]+|.)/.exec(text) ?? [];
  const origin = map ? originOf(map, place) : undefined;
  const column = origin ? (page.split("\n")[origin.line - 1]?.indexOf(word, origin.column - 1) ?? -1) : -1;
  if (origin && column !== -1) return { line: origin.line, column: column + 1, source: page };

  for (let length = word.length; length <= text.length; length++) {
    const [first, last] = [page.indexOf(text.slice(0, length)), page.lastIndexOf(text.slice(0, length))];
    if (first === last) return first === -1 ? undefined : { ...positionAt(page, first), source: page };
  }
  return undefined;
}

/** `partialCall(<A b="" />)` has become `partialCall(_jsx(A, { b: "" }))`, which would drop strings and children too. */
function refuseTaggedElements(code: string, file: string): void {
  const tag = outline(code, `${file}.tsx`)?.tags.find(({ callee }) => ELEMENT_MAKERS.includes(code.slice(...callee)));
  if (tag) throw new ExpandError(TAGGED_ELEMENT, file, { ...positionAt(code, tag.start), source: code });
}
