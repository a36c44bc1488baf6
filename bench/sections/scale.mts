// Whether time and memory grow in step with the number of call sites in one file.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Answer, Question } from "../build/scale-child.mjs";
import { LINEAR, type Result, type Row } from "../report/figures.mjs";
import { callAll, callSites } from "../support/call-sites.mjs";
import { assertAllEqual } from "../support/equal.mjs";
import { ask, installScripts, writeFiles } from "../support/project.mjs";
import { interleave, mapValues, median } from "../support/sampling.mjs";

const SITES = { small: 1000, large: 10_000 };
const LABELS: Record<Question["engine"], string> = { swc: "SWC plugin", shared: "the bundler plugins' transform", babel: "`partial-call/babel`" };

export function scale(project: string, quick: boolean): Result {
  const rounds = quick ? 1 : 5;
  installScripts(project, ["build/scale-child", "support/compilers", "support/sampling"]);
  writeFiles(project, { "warm-up.ts": callSites(10, "macro"), "small.ts": callSites(SITES.small, "macro"), "large.ts": callSites(SITES.large, "macro") });
  const byHand = mapValues(SITES, (count) => callAll(callSites(count, "and")));

  const rows = mapValues(LABELS, (label, engine): Row[] => {
    const contenders = mapValues(SITES, (_count, size) => {
      const question: Question = { engine, warmUp: "warm-up.ts", file: `${size}.ts`, outFile: "out.js" };
      const compile = (): Answer => ask<Question, Answer>(project, "build/scale-child", question);
      compile();
      assertAllEqual({ byHand: byHand[size], [engine]: callAll(readFileSync(path.join(project, question.outFile), "utf8")) });
      return compile;
    });
    const samples = interleave(contenders, rounds);
    const row = (what: string, unit: keyof Answer): Row => {
      const { small, large } = mapValues(samples, (answers) => median(answers.map((answer) => answer[unit])));
      return { ours: [`${label}, ${what}`, large], against: [`${SITES.small.toLocaleString("en")} sites`, small], unit, target: LINEAR };
    };
    return [row("time", "ms"), row("memory", "MB")];
  });
  const title = `${SITES.large.toLocaleString("en")} call sites`;
  return { tables: [{ title, rows: Object.values(rows).flat() }], packages: ["@swc/core", "@babel/core"], rounds };
}
