// npm run test:fuzz -- --programs 100000 --seed 1
import { parseArgs } from "node:util";
import { ENGINES } from "../support/engines";
import { check, samplePrograms } from "./check";
import { sampleChoices } from "./choices";
import { commented } from "./comments";
import { ALL_MISTAKES } from "./mistakes";
import { checkJumble, checkPlanted } from "./misuse";

const BATCH = 250;
const WRONG_PER_BATCH = 10;
const MOST_FAULTS = 5;

/** Both engines see each batch. Their entries take turns, since Babel takes most of the time, and so do the comments. */
function enginesFor(batch) {
  const names = [batch % 2 ? "macro" : "babel", "text", batch % 3 ? "swc" : "swcFirst"];
  return Object.fromEntries(names.map((name, index) => [name, batch % 4 === index ? commented(ENGINES[name]) : ENGINES[name]]));
}

async function runBatch(size, seed) {
  const [engines, syntax] = [enginesFor(seed), seed % 5 ? "tsx" : "ts"];
  const faults = [await check(samplePrograms(size, seed, syntax), engines, syntax)];
  for (const [i, choices] of sampleChoices(WRONG_PER_BATCH, seed).entries()) {
    const outcome = i % 2 ? checkJumble(choices, engines) : checkPlanted(choices, ALL_MISTAKES[choices.at(-3) % ALL_MISTAKES.length], engines);
    faults.push(outcome.fault);
  }
  return faults.filter(Boolean);
}

async function main() {
  const { values } = parseArgs({ options: { programs: { type: "string", default: "10000" }, seed: { type: "string", default: "1" } } });
  if (!/^[1-9]\d*$/.test(values.programs) || !/^\d+$/.test(values.seed)) throw new Error("--programs and --seed take whole numbers.");
  let [programs, wrong, faults] = [0, 0, 0];
  for (let batch = 0; programs < Number(values.programs) && faults < MOST_FAULTS; batch++) {
    const size = Math.min(BATCH, values.programs - programs);
    for (const fault of await runBatch(size, values.seed * 10_000 + batch)) console.log(`\nFault ${++faults}, in batch ${batch}: ${fault}\n`);
    programs += size;
    wrong += WRONG_PER_BATCH;
    if (programs % 10_000 === 0) console.log(`${programs} programs`);
  }
  const { user, system } = process.cpuUsage();
  console.log(`Seed ${values.seed}: ${programs} programs, ${wrong} misuses, ${faults} faults, ${Math.round((user + system) / 1e6)} s of CPU time.`);
  process.exitCode = faults > 0 ? 1 : 0;
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 2;
});
