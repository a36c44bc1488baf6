// A program is a function of a list of numbers. Zero always picks the simplest thing, so a smaller list is a smaller program.
import { createHash } from "node:crypto";

const LENGTH = 240;

/** `count` lists, cut from a hash of `seed`, which is any number or text. */
export function sampleChoices(count, seed) {
  const bytes = createHash("shake256", { outputLength: count * LENGTH * 2 })
    .update(String(seed))
    .digest();
  const lists = Array.from({ length: count }, () => []);
  for (let i = 0; i < count * LENGTH; i++) lists[Math.floor(i / LENGTH)].push(bytes.readUInt16LE(i * 2));
  return lists;
}

export function chooser(choices) {
  let at = 0;
  const below = (limit) => (choices[at++] ?? 0) % limit;
  const chance = (percent) => below(100) >= 100 - percent;
  return {
    below,
    chance,
    pick: (options) => options[below(options.length)],
    /** Each option is `[weight, make]`. A falsy weight rules it out. */
    oneOf(...options) {
      let left = below(options.reduce((sum, [weight]) => sum + (weight || 0), 0));
      return options.find(([weight]) => (left -= weight || 0) < 0)[1]();
    },
    several(least, most, make) {
      const made = [];
      while (made.length < least || (made.length < most && chance(made.length ? 62 : 92))) made.push(make(made));
      return made;
    },
  };
}

/** Drops and zeroes runs of choices for as long as the program gets shorter and still fails. */
export async function shrink(choices, textOf, fails) {
  let best = choices;
  for (let before; before !== best;) {
    before = best;
    for (const width of [64, 16, 8, 5, 4, 3, 2, 1]) {
      for (let at = 0; at < best.length; at += Math.ceil(width / 4)) {
        for (const filling of [[], Array(width).fill(0)]) {
          const candidate = best.toSpliced(at, width, ...filling);
          if (textOf(candidate).length < textOf(best).length && (await fails(candidate))) best = candidate;
        }
      }
    }
  }
  return best;
}
