// Converts spreads with the rewriter of `partial-call convert`, in a whole program or in a piece that was cut from one.
import { parse, ParseError, planConvert } from "../../rewrite";
import type { Conversion, File, Mistake, Range } from "./messages";

/** What may have stood around a piece: of keys and spreads, of a list, of a value, of statements, or of attributes. */
const FRAMES = [
  ["$piece = {\n", "\n};"],
  ["$piece = [\n", "\n];"],
  ["$piece =\n", "\n"],
  ["async function $piece() {\n", "\n}"],
  ["$piece = <Piece\n", "\n/>;"],
] as const;

export function convertProgram({ name, text }: File): Conversion | Mistake {
  try {
    const plan = planConvert(parse(text, name));
    const { text: converted, places } = plan.write();
    return {
      text: converted,
      before: [...places.keys()].map((site) => site.range),
      after: [...places.values()],
      left: plan.sites.flatMap(({ line, left }) => (left ? [{ line, why: left.why }] : [])),
    };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { reason: error.message, line: error.line, column: error.column };
  }
}

/** The result is the same piece, below the import that it needs. */
export function convertPiece(text: string): Conversion | Mistake {
  for (const [opening, closing] of FRAMES)
    for (const name of ["playground.tsx", "playground.ts"] as const) {
      const framed = convertProgram({ name, text: opening + text + closing });
      if ("reason" in framed) continue;
      const unframed = (ranges: Range[]): Range[] =>
        ranges.map(([from, to]) => [from - opening.length, to - opening.length]);
      return {
        text: framed.text.replace(opening, "").slice(0, -closing.length),
        before: unframed(framed.before),
        after: unframed(framed.after),
        left: framed.left.map(({ line, why }) => ({ line: line - 1, why })),
      };
    }
  return { reason: "This is no piece of a program." };
}
