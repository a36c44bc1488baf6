// Whether time and memory grow in step with the number of call sites in one file.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Answer, Question } from "../build/scale-child.mjs";
import { LINEAR, type Result, type Row, type Target } from "../report/figures.mjs";
import { callAll, callSites } from "../support/call-sites.mjs";
import { swcWith } from "../support/compilers.mjs";
import { assertAllEqual } from "../support/equal.mjs";
import { ask, installScripts, writeFiles } from "../support/project.mjs";
import { interleave, mapValues, median } from "../support/sampling.mjs";

const SITES = { small: 1000, large: 10_000 };

const sites = (size: keyof typeof SITES): string => `${SITES[size].toLocaleString("en")} sites`;

export function scale(project: string, quick: boolean): Result {
  const rounds = quick ? 1 : 7;
  installScripts(project, ["build/scale-child", "support/compilers", "support/sampling"]);
  const byHand = mapValues(SITES, (count) => callAll(callSites(count, "and")));

  function measure(
    label: string,
    engine: Question["engine"],
    source: (count: number) => string,
    target?: Target,
  ): Record<keyof Answer, Row> {
    const contenders = mapValues(SITES, (count, size) => {
      const question: Question = { engine, warmUp: "warm-up.ts", file: `${size}.ts`, outFile: "out.js" };
      writeFiles(project, { [question.warmUp]: source(10), [question.file]: source(count) });
      const compile = (): Answer => ask<Question, Answer>(project, "build/scale-child", question);
      compile();
      assertAllEqual({
        byHand: byHand[size],
        [engine]: callAll(readFileSync(path.join(project, question.outFile), "utf8")),
      });
      return compile;
    });
    const samples = interleave(contenders, rounds);
    const row = (unit: keyof Answer): Row => {
      const { small, large } = mapValues(samples, (answers) => median(answers.map((answer) => answer[unit])));
      return { ours: [`${label}, ${sites("large")}`, large], against: [sites("small"), small], unit, target };
    };
    return { ms: row("ms"), MB: row("MB") };
  }

  const withMacros = (count: number): string => callSites(count, "macro");
  const expanded = (count: number): string =>
    swcWith(project, "partial-call/swc-plugin")(withMacros(count), "sites.ts");
  const rows = [
    measure("the loader", "loader", withMacros, { atMost: 11 }),
    measure("`partial-call/babel`", "babel", withMacros, LINEAR),
    measure("SWC plugin", "swc", withMacros, LINEAR),
    measure("SWC alone, on the expanded file", "swcAlone", expanded),
  ];
  const tables = [
    { title: "time", rows: rows.map(({ ms }) => ms) },
    { title: "memory", rows: rows.map(({ MB }) => MB) },
  ];
  return { tables, packages: ["@swc/core", "@babel/core"], rounds };
}
