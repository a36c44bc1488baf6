// Generated programs are ejected and run. Each must log what the interpreter, and so every engine, says that it logs.
import { expect, test } from "vitest";
import { parse, planEject } from "../../rewrite";
import { difference, samplePrograms, seedsFor } from "../fuzz/check";
import { FILES } from "../fuzz/contexts";
import { load } from "../fuzz/execute";
import { applyHosts } from "../fuzz/hosts";
import { interpret } from "../fuzz/interpret";
import { printFile, printProgram } from "../fuzz/print";
import { read, toScript } from "../fuzz/reprint";
import { scatter } from "../fuzz/scatter";
import { ENGINES } from "../support/engines";

const count = Number(process.env.REWRITE_RUNS ?? 200);
const seed = Number(process.env.REWRITE_SEED ?? 1);

/** An anonymous function that is evaluated ahead of its place takes no name from there. */
const withoutNames = (logs) => logs.map((log) => log.map((line) => line.replace(/function<[^>]*>/g, "function")));

/** The faults of the programs, once the sites that `choose` picks are ejected. The engine expands the others. */
async function faultsOf(programs, syntax, source, choose, select = () => true) {
  const { sites, write } = planEject(parse(source, `case.${syntax}`));
  const { text } = write(new Map(sites.map((site, index) => [site, choose(site, index)])));
  const awaits = programs.some(({ context }) => context.hosted && context.suspend);
  const run = load(applyHosts(toScript(read(ENGINES.text(text, {}, syntax), "text", syntax, false))), awaits);
  const faults = [];
  for (const [index, program] of programs.entries()) {
    const seeds = seedsFor(program);
    const expected = withoutNames(seeds.map((each) => interpret(program, each)));
    const detail = select(expected) && difference(expected, withoutNames(await run(program, index, seeds)));
    if (detail) faults.push(`${printProgram(program)}\n${detail}`);
  }
  return {
    sites,
    faults: faults
      .sort((a, b) => a.length - b.length)
      .slice(0, 4)
      .join("\n\n"),
  };
}

const careful = ({ spellings }) => spellings.length - 1;

test.each([
  ["functions", "tsx"],
  ["functions", "ts"],
  ["module", "tsx"],
])(
  "%s in %s: the careful spelling does all that the macros did, in the same order",
  async (contexts, syntax) => {
    const programs = samplePrograms(count, seed, syntax, FILES[contexts]);
    const { sites, faults } = await faultsOf(programs, syntax, printFile(programs), careful);
    expect(faults, faults).toBe("");
    const left = sites.flatMap((site) => site.left?.code ?? []);
    expect(left).not.toContain("invalid");
    // The generator puts `typeof absent` in types, and macros in code that tools move, far more often than people do.
    expect(left.filter((code) => code !== "lifted" && code !== "type").length).toBeLessThan(sites.length / 10);
  },
  600_000,
);

test("so does any subset of the sites, in a file full of comments and line breaks", async () => {
  const programs = samplePrograms(count, seed + 1, "tsx", FILES.functions);
  const { source } = scatter(printFile(programs), { salt: seed, semicolons: false });
  const { faults } = await faultsOf(programs, "tsx", source, (site, index) => (index % 4 ? careful(site) : -1));
  expect(faults, faults).toBe("");
}, 600_000);

test("so does the plain spelling, where no getter sees a second read", async () => {
  const programs = samplePrograms(count * 2, seed + 2, "tsx", FILES.functions);
  const readsNoGetter = (logs) => !logs.flat().some((line) => line.startsWith("get "));
  const { faults } = await faultsOf(programs, "tsx", printFile(programs), () => 0, readsNoGetter);
  expect(faults, faults).toBe("");
}, 600_000);
