// One batch of the long run: a file of generated programs on every engine with both outputs, and some misuses.
import { ENGINES } from "../support/engines";
import { check, samplePrograms } from "./check";
import { chooser, sampleChoices } from "./choices";
import { FILES } from "./contexts";
import { faithful } from "./faithful";
import { ALL_MISTAKES } from "./mistakes";
import { checkJumble, checkPlanted } from "./misuse";
import { quickBabel } from "./quick-babel";
import { scattered } from "./scatter";

const PROGRAMS_PER_MISUSE = 25;

/** Each engine sees each batch. Its entries take turns, and the text engine always gets an untidy file. */
function setUp(seed) {
  const { below, chance, oneOf, pick } = chooser(sampleChoices(1, `${seed} set-up`)[0]);
  const style = { salt: below(65536), lineEnd: pick(["\n", "\r\n"]), semicolons: chance(50) };
  const [babel, swc] = [chance(6) ? pick(["babel", "macro"]) : "quickBabel", chance(67) ? "swc" : "swcFirst"];
  const entry = (name) => ENGINES[name] ?? quickBabel;
  const mayScatter = (name) => (chance(25) ? scattered(entry(name), style) : entry(name));
  return {
    engines: { [babel]: mayScatter(babel), text: faithful(ENGINES.text, style), [swc]: mayScatter(swc) },
    syntax: chance(20) ? "ts" : "tsx",
    contexts: oneOf([14, () => FILES.functions], [5, () => FILES.module], [1, () => FILES.lowered]),
  };
}

/** Tells `report` of each fault, and gives the number of misuses. */
export async function runBatch(size, seed, report) {
  const { engines, syntax, contexts } = setUp(seed);
  const fault = await check(samplePrograms(size, seed, syntax, contexts), engines, syntax);
  if (fault) report(fault);
  const misuses = sampleChoices(Math.ceil(size / PROGRAMS_PER_MISUSE), `${seed} misuse`);
  for (const [i, choices] of misuses.entries()) {
    const outcome =
      i % 2
        ? checkJumble(choices, engines)
        : checkPlanted(choices, ALL_MISTAKES[choices.at(-3) % ALL_MISTAKES.length], engines);
    if (outcome.fault) report(outcome.fault);
  }
  return misuses.length;
}
