import { seeded } from "../support/random.mjs";

export interface Input {
  /** From 0 to 63. */
  id: number;
  port: number | null | undefined;
  user: string | null | undefined;
  timeout: number | null | undefined;
  keepAlive: boolean | null | undefined;
}

export type Contender = (input: Input) => unknown;

/** Each optional value is present half of the time, and otherwise `null` or `undefined`. */
export function makeInputs(count: number): Input[] {
  const random = seeded(1);
  const maybe = <T,>(value: T): T | null | undefined => [value, value, null, undefined][random(4)];
  return Array.from({ length: count }, () => ({
    id: random(64),
    port: maybe(random(9000)),
    user: maybe("ada"),
    timeout: maybe(random(500)),
    keepAlive: maybe(random(2) === 0),
  }));
}
