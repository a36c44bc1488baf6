// What a fresh process pays before it has expanded its first file.
import { statSync } from "node:fs";
import path from "node:path";
import { rxjs } from "../build/rxjs.mjs";
import type { Answer, Question } from "../build/startup-child.mjs";
import type { Result, Row } from "../report/figures.mjs";
import { ask, installScripts, writeFiles } from "../support/project.mjs";
import { interleave, mapValues, median } from "../support/sampling.mjs";

const WASM_BUDGET_KB = 900;

export function startup(project: string, quick: boolean): Result {
  const rounds = quick ? 1 : 21;
  const { sources } = rxjs(10);
  const files = Object.keys(sources).filter((file) => sources[file]?.includes("partialCall.macro"));
  writeFiles(project, sources);
  installScripts(project, ["build/startup-child", "support/compilers", "support/sampling"]);

  const run = (expander: Question["expander"]) => (): Answer =>
    ask<Question, Answer>(project, "build/startup-child", { expander, files });
  const { loader, macro } = mapValues(
    interleave({ loader: run("loader"), macro: run("macro") }, rounds),
    (answers) => ({
      first: median(answers.map(({ first }) => first)),
      others: median(answers.map(({ others }) => others)),
    }),
  );
  const kilobytes = statSync(path.join(project, "node_modules/partial-call/swc-plugin/partial_call.wasm")).size / 1000;
  const rows: Row[] = [
    {
      ours: ["the loader: loading, and the first file", loader.first],
      against: ["Babel with the macro", macro.first],
      unit: "ms",
      target: { atMost: 0.12 },
    },
    {
      ours: [`the next ${files.length - 1} files`, loader.others],
      against: ["Babel with the macro", macro.others],
      unit: "ms",
    },
    {
      ours: ["the SWC plugin's size", kilobytes],
      against: ["its budget", WASM_BUDGET_KB],
      unit: "kB",
      target: { below: 1 },
    },
  ];
  return { tables: [{ title: "a fresh process", rows }], packages: ["@babel/core"], rounds };
}
