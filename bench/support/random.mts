/** A seeded generator of whole numbers from 0 up to `limit`, so that every run measures the same input. */
export function seeded(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    // `| 0` keeps V8 from storing the result as a double.
    return (state % limit) | 0;
  };
}
