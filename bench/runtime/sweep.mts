import { do_not_optimize as keepAlive } from "mitata";
import type { Contender, Input } from "./input.mjs";

/** Calls the contender once with each input. */
export function sweep(contender: Contender, inputs: Input[]): void {
  for (let index = 0; index < inputs.length; index++) keepAlive(contender(inputs[index] as Input));
}
