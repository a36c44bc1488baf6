import { _, partial } from "partial-call/partialCall.macro";

export function parseAll(texts: string[]) {
  // map passes an index too, which parseInt takes for a radix.
  console.log("plain:  ", texts.map(parseInt));

  // Only the placeholder is passed on.
  const decimal = partial(parseInt, _, 10);
  console.log("partial:", texts.map(decimal));
}

parseAll(["10", "10", "10"]);
