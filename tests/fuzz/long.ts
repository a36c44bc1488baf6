// npm run test:fuzz -- --programs 100000 --seed 1
import { parseArgs } from "node:util";
import { runBatch } from "./batch";

/** The trees of a file this small die young, which spares the garbage collector. */
const BATCH = 100;
const PROGRESS_EVERY = 5000;

function readFlags() {
  const defaults = { programs: "10000", seed: "1", from: "0", faults: "5" };
  const { values } = parseArgs({
    options: Object.fromEntries(
      Object.entries(defaults).map(([name, value]) => [name, { type: "string", default: value }]),
    ),
  });
  for (const [name, value] of Object.entries(values)) {
    const least = name === "programs" || name === "faults" ? 1 : 0;
    if (!/^\d+$/.test(value) || Number(value) < least)
      throw new Error(`--${name} takes a whole number, ${least} or more.`);
  }
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, Number(value)]));
}

async function main() {
  const flags = readFlags();
  let [programs, misuses, faults] = [0, 0, 0];
  const status = () => {
    const { user, system } = process.cpuUsage();
    return `${programs} programs, ${misuses} misuses, ${faults} faults, ${Math.round((user + system) / 1e6)} s of CPU time, ${Math.round(process.memoryUsage.rss() / 1e6)} MB`;
  };
  for (let batch = flags.from; programs < flags.programs && faults < flags.faults; batch++) {
    const size = Math.min(BATCH, flags.programs - programs);
    const report = (fault) =>
      console.log(
        `\nFault ${++faults}, again with --seed ${flags.seed} --from ${batch} --programs ${size}\n${fault}\n`,
      );
    misuses += await runBatch(size, `${flags.seed} ${batch}`, report);
    programs += size;
    if (programs % PROGRESS_EVERY === 0 && programs < flags.programs) console.log(status());
    // Node frees what native code has handed over only between turns of the event loop.
    await new Promise(setImmediate);
  }
  console.log(`Seed ${flags.seed}: ${status()}.`);
  process.exitCode = faults > 0 ? 1 : 0;
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 2;
});
