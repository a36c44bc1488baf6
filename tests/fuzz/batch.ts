// One batch of the long run: a file of generated programs, and some misuses.
import { ENGINES, OUTPUTS } from "../support/engines";
import { check, samplePrograms } from "./check";
import { chooser, sampleChoices } from "./choices";
import { FILES } from "./contexts";
import { faithful } from "./faithful";
import { ALL_MISTAKES } from "./mistakes";
import { checkJumble, checkPlanted } from "./misuse";
import { scattered } from "./scatter";

const PROGRAMS_PER_MISUSE = 25;

/** The text engine and the Babel engine's tree see each batch. What costs more is done for some: running it, and the printers of Babel and SWC. */
function setUp(seed) {
  const { below, chance, oneOf, pick } = chooser(sampleChoices(1, `${seed} set-up`)[0]);
  const style = {
    salt: below(65536),
    lineEnd: pick(["\n", "\r\n"]),
    semicolons: chance(50),
    spaces: chance(50),
    fillOneIn: pick([8, 8, 8, 40, Infinity, Infinity, 2, 1]),
  };
  const printers = chance(4) ? [pick(["babel", "macro"]), pick(["swc", "swc", "swcFirst"])] : [];
  const mayScatter = (name) => [name, chance(25) ? scattered(ENGINES[name], style) : ENGINES[name]];
  return {
    engines: { text: faithful(ENGINES.text, style), ...Object.fromEntries(printers.map(mayScatter)) },
    scope: { outputs: [pick(OUTPUTS)], runs: printers.length > 0 || chance(30) },
    syntax: chance(30) ? "ts" : "tsx",
    contexts: oneOf(
      [8, () => FILES.functions],
      [7, () => FILES.plain],
      [4, () => FILES.module],
      [1, () => FILES.lowered],
    ),
  };
}

/** Tells `report` of each fault, and gives the number of misuses. */
export async function runBatch(size, seed, report) {
  const { engines, scope, syntax, contexts } = setUp(seed);
  const fault = await check(samplePrograms(size, seed, syntax, contexts), engines, syntax, scope);
  if (fault) report(fault);
  // A misuse is a check only where there are engines to compare.
  const misuses = sampleChoices(
    Object.keys(engines).length > 1 ? Math.ceil(size / PROGRAMS_PER_MISUSE) : 0,
    `${seed} misuse`,
  );
  for (const choices of misuses) {
    const outcome =
      choices.at(-4) % 2
        ? checkJumble(choices, engines)
        : checkPlanted(choices, ALL_MISTAKES[choices.at(-3) % ALL_MISTAKES.length], engines);
    if (outcome.fault) report(outcome.fault);
  }
  return misuses.length;
}
