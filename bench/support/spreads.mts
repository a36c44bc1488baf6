import type { Figure } from "../report/figures.mjs";

/** The usual ways to write a conditional spread by hand. */
const SPREADS = { and: "&&", orNull: "? null :", orEmpty: "? {} :" };

export type Spread = keyof typeof SPREADS;

/** The one with the lowest figure. */
export function bestSpread(figureOf: (spread: Spread) => number): Figure {
  const figures = (Object.keys(SPREADS) as Spread[]).map((name): Figure => [`the best hand-written spread, \`${SPREADS[name]}\``, figureOf(name)]);
  return figures.reduce((best, figure) => (figure[1] < best[1] ? figure : best));
}
