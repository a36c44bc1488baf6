// Compiles a batch of programs as one file, and compares the engines with the interpreter and with each other.
import { OUTPUTS } from "../support/engines";
import { sampleChoices, shrink } from "./choices";
import { load } from "./execute";
import { generate } from "./generate";
import { applyHosts, misplacedName } from "./hosts";
import { interpret } from "./interpret";
import { printFile, printProgram } from "./print";
import { expandedTree } from "./quick-babel";
import { contrast, read, toScript } from "./reprint";
import { misreading } from "./tree";

/** Each program runs once with each of these, and so with different values. */
export const seedsFor = (program) => [1, 2, 3, 4].map((n) => n * 0x3779b1 + (program.choices[0] ?? 0) * 7919);

export const samplePrograms = (count, seed, syntax, contexts?) =>
  sampleChoices(count, seed).map((choices) => generate(choices, syntax, contexts));

export function difference(expected, actual) {
  for (const [i, log] of expected.entries()) {
    const at = [...log, undefined].findIndex((line, n) => line !== actual[i][n]);
    if (at >= 0)
      return `after    ${log.slice(Math.max(0, at - 3), at).join(" | ")}\nexpected ${log[at]}\ngot      ${actual[i][at]}`;
  }
}

/**
 * The first fault, if any. Its `kind` is "build", "text", "tree", "scope", "behaviour" or "spelling". Code that is spelled
 * alike runs once. The output of an engine named `text` is also parsed again, since no compiler's printer has written it.
 * Without `runs`, that is the last check.
 */
export async function findFault(programs, engines, syntax, { outputs = OUTPUTS, runs = true } = {}) {
  const source = printFile(programs);
  const expected = runs && programs.map((program) => seedsFor(program).map((seed) => interpret(program, seed)));
  const [isHosted, isLowered] = ["hosted", "lowered"].map((flag) => programs.some(({ context }) => context[flag]));
  const awaits = programs.some(({ context }) => context.hosted && context.suspend);
  for (const output of outputs) {
    let first;
    for (const [engine, expand] of Object.entries(engines)) {
      let code, reading, unlike, script, run;
      const fault = (kind, detail, program?) => ({ kind, engine, output, detail, program, code });
      try {
        code = expand(source, { output }, syntax);
        const misread = engine === "text" && misreading(code, syntax, expandedTree(source, { output }, syntax));
        if (misread) return fault("tree", misread);
        if (!runs) continue;
        reading = read(code, engine, syntax, isLowered);
        unlike = first && contrast(first, reading);
        if (first && !unlike) continue;
        script = toScript(reading);
        run = load(applyHosts(script), awaits);
      } catch (error) {
        code ??= error?.output;
        return fault(error?.kind ?? "build", String(error?.message ?? error).slice(0, 800));
      }
      for (const [index, program] of programs.entries()) {
        const detail = difference(expected[index], await run(program, index, seedsFor(program)));
        if (detail) return fault("behaviour", detail, program);
      }
      const misplaced = isHosted && misplacedName(script, source);
      if (misplaced) return fault("scope", misplaced);
      if (unlike && !(engine === "swc" && isLowered)) return fault("spelling", unlike);
      first ??= reading;
    }
  }
}

/** A report on the smallest program that has a fault of the same kind, or nothing if there is no fault. */
export async function check(programs, engines, syntax, scope = {}) {
  const fault = await findFault(programs, engines, syntax, scope);
  if (!fault) return undefined;
  const [firstEngine] = Object.keys(engines);
  const suspects = {
    ...(fault.kind === "spelling" && { [firstEngine]: engines[firstEngine] }),
    [fault.engine]: engines[fault.engine],
  };
  const narrowed = { ...scope, outputs: [fault.output] };
  const fails = async (some) => (await findFault(some, suspects, syntax, narrowed))?.kind === fault.kind;

  let left = fault.program && (await fails([fault.program])) ? [fault.program] : programs;
  while (left.length > 1) {
    const halves = [left.slice(0, left.length >> 1), left.slice(left.length >> 1)];
    const half = (await fails(halves[0])) ? halves[0] : (await fails(halves[1])) && halves[1];
    if (!half) break;
    left = half;
  }
  if (left.length === 1) {
    const [{ contexts }] = left;
    const build = (choices) => generate(choices, syntax, contexts);
    left = [
      build(
        await shrink(
          left[0].choices,
          (choices) => printProgram(build(choices)),
          (choices) => fails([build(choices)]),
        ),
      ),
    ];
  }
  const { kind, engine, output, detail, code } = (await findFault(left, suspects, syntax, narrowed)) ?? fault;
  const expansion = kind === "spelling" || !code ? "" : code.slice(code.search(/\bShape\b/));
  return [
    `${kind} fault in ${engine}, output "${output}"`,
    ...left.slice(0, 8).map((program) => printProgram(program)),
    detail,
    expansion.slice(0, 2000),
  ].join("\n");
}
