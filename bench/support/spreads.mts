import type { Figure } from "../report/figures.mjs";

/** The usual ways to write a conditional spread by hand: `&&`, `? null :` and `? {} :`. */
const SPREADS = ["and", "orNull", "orEmpty"] as const;

export type Spread = (typeof SPREADS)[number];

/** The one with the lowest figure. */
export function bestSpread(figureOf: (spread: Spread) => number): Figure {
  return ["the best hand-written spread", Math.min(...SPREADS.map(figureOf))];
}
