// Compiles a batch of programs as one file, and compares the engines with the interpreter and with each other.
import { OUTPUTS, reprint, toScript } from "../support/engines";
import { sampleChoices, shrink } from "./choices";
import { load } from "./execute";
import { generate } from "./generate";
import { interpret } from "./interpret";
import { printFile, printProgram } from "./print";

/** Each program runs once with each of these, and so with different values. */
export const seedsFor = (program) => [1, 2, 3, 4].map((n) => n * 0x3779b1 + (program.choices[0] ?? 0) * 7919);

export const samplePrograms = (count, seed, syntax) => sampleChoices(count, seed).map((choices) => generate(choices, syntax));

export function difference(expected, actual) {
  for (const [i, log] of expected.entries()) {
    const at = [...log, undefined].findIndex((line, n) => line !== actual[i][n]);
    if (at >= 0) return `after    ${log.slice(Math.max(0, at - 3), at).join(" | ")}\nexpected ${log[at]}\ngot      ${actual[i][at]}`;
  }
}

/** The first fault, if any. Its `kind` is "build", "behaviour" or "spelling". Code that is spelled alike runs once. */
export async function findFault(programs, engines, syntax) {
  const source = printFile(programs);
  const expected = programs.map((program) => seedsFor(program).map((seed) => interpret(program, seed)));
  for (const output of OUTPUTS) {
    let first;
    for (const [engine, expand] of Object.entries(engines)) {
      let code, spelled, run;
      const fault = (kind, detail, program?) => ({ kind, engine, output, detail, program, code });
      try {
        code = expand(source, { output }, syntax);
        spelled = reprint(code, syntax);
        if (spelled === first?.spelled) continue;
        run = load(toScript(code, syntax));
      } catch (error) {
        return fault("build", String(error?.message ?? error).slice(0, 800));
      }
      for (const [index, program] of programs.entries()) {
        const detail = difference(expected[index], await run(program, index, seedsFor(program)));
        if (detail) return fault("behaviour", detail, program);
      }
      const seesLowered = engine === "swc" && programs.some(({ context }) => context.lowered);
      if (first && !seesLowered && !spelledAlike(spelled, first.spelled, syntax)) return fault("spelling", contrast(first, { engine, spelled }));
      first ??= { engine, spelled };
    }
  }
}

/** One reprint leaves a pair of parentheses in `a && ((b) && c)`. */
const spelledAlike = (one, other, syntax) => reprint(one, syntax) === reprint(other, syntax);

export function contrast(one, other) {
  const at = one.spelled.split("").findIndex((letter, i) => letter !== other.spelled[i]);
  return [one, other].map(({ engine, spelled }) => `${engine}: ${spelled.slice(Math.max(0, at - 120), at + 200)}`).join("\n");
}

/** A report on the smallest program that has a fault of the same kind, or nothing if there is no fault. */
export async function check(programs, engines, syntax) {
  const fault = await findFault(programs, engines, syntax);
  if (!fault) return undefined;
  const [firstEngine] = Object.keys(engines);
  const suspects = { ...(fault.kind === "spelling" && { [firstEngine]: engines[firstEngine] }), [fault.engine]: engines[fault.engine] };
  const fails = async (some) => (await findFault(some, suspects, syntax))?.kind === fault.kind;

  let left = fault.program && (await fails([fault.program])) ? [fault.program] : programs;
  while (left.length > 1) {
    const halves = [left.slice(0, left.length >> 1), left.slice(left.length >> 1)];
    const half = (await fails(halves[0])) ? halves[0] : (await fails(halves[1])) && halves[1];
    if (!half) break;
    left = half;
  }
  if (left.length === 1) {
    const build = (choices) => generate(choices, syntax);
    left = [build(await shrink(left[0].choices, (choices) => printProgram(build(choices)), (choices) => fails([build(choices)])))];
  }
  const { kind, engine, output, detail, code } = (await findFault(left, suspects, syntax)) ?? fault;
  const expansion = kind === "behaviour" ? code.slice(code.search(/programs\[|wanted ===|\bProgram\d/)) : "";
  return [`${kind} fault in ${engine}, output "${output}"`, ...left.slice(0, 8).map(printProgram), detail, expansion.slice(0, 2000)].join("\n");
}
