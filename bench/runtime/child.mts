// Times the contenders of one case with mitata, in a process that runs nothing else.
import { measure } from "mitata";
import { assertAllEqual } from "../support/equal.mjs";
import { turns } from "../support/sampling.mjs";
import { type Contender, makeInputs } from "./input.mjs";
import type * as Sweep from "./sweep.mjs";

export interface Question {
  /** The URL of the case as expanded with each output. Its export `ours` holds the macro, and each other export is a rival. */
  spread: string;
  assign: string;
  rounds: number;
}

/** Nanoseconds a call, for each contender in each round. */
export type Answer = Record<string, number[]>;

const WARM_UP_ROUNDS = 15;
/** A shared machine changes speed from moment to moment. With many short turns, every contender meets the same speeds. */
const NANOSECONDS_A_TURN = 1e6;

const { spread, assign, rounds } = JSON.parse(process.argv[2] ?? "") as Question;
const inputs = makeInputs(4096);

/** The query gives each contender its own copy of the case and of the loop, so that none shares V8's type feedback. */
async function load(
  name: string,
  url: string,
  exported: string,
): Promise<{ name: string; call: Contender; run: () => void }> {
  const call = (await import(`${url}?${name}`))[exported] as Contender;
  const { sweep } = (await import(`./sweep.mjs?${name}`)) as typeof Sweep;
  return { name, call, run: () => sweep(call, inputs) };
}

const rivals = Object.keys(await import(spread)).filter((name) => name !== "ours");
const contenders = await Promise.all([
  load("spread", spread, "ours"),
  ...(assign === spread ? [] : [load("assign", assign, "ours")]),
  ...rivals.map((name) => load(name, spread, name)),
]);
assertAllEqual(Object.fromEntries(contenders.map(({ name, call }) => [name, inputs.map((input) => call(input))])));

const answer: Answer = {};
for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
  for (const { name, run } of turns(contenders, round)) {
    const { p50 } = await measure(run, {
      min_cpu_time: NANOSECONDS_A_TURN,
      min_samples: 3,
      batch_threshold: 0,
      gc: false,
    });
    if (round >= 0) (answer[name] ??= []).push(p50 / inputs.length);
  }
}
console.log(JSON.stringify(answer));
