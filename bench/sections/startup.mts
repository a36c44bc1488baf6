// The Wasm's size, the cost of an empty cache, and where a bundler plugin's time goes.
import { rmSync, statSync } from "node:fs";
import path from "node:path";
import { rxjs } from "../build/rxjs.mjs";
import type { Answer, Question } from "../build/startup-child.mjs";
import type { Result, Row } from "../report/figures.mjs";
import { ask, installScripts, writeFiles } from "../support/project.mjs";
import { interleave, median } from "../support/sampling.mjs";

const WASM_BUDGET_KB = 900;

export function startup(project: string, quick: boolean): Result {
  const rounds = quick ? 1 : 9;
  const { sources } = rxjs(10);
  const files = Object.keys(sources).filter((file) => sources[file]?.includes("partialCall.macro"));
  writeFiles(project, sources);
  installScripts(project, ["build/startup-child", "support/compilers", "support/sampling"]);

  const warm = (): Answer => ask<Question, Answer>(project, "build/startup-child", files);
  const cold = (): Answer => {
    rmSync(path.join(project, "node_modules/.cache"), { recursive: true, force: true });
    return warm();
  };
  // `cold` goes first, and always leaves the cache full.
  const samples = interleave({ cold, warm }, rounds);
  const step = (name: keyof Answer, answers = samples.warm): number => median(answers.map((answer) => answer[name]));
  const total = median(samples.warm.map((answer) => Object.values(answer).reduce((sum, time) => sum + time)));
  const share = (label: string, name: keyof Answer): Row => ({ ours: [label, step(name)], against: ["all four steps", total], unit: "ms" });

  const kilobytes = statSync(path.join(project, "node_modules/partial-call/swc-plugin/partial_call.wasm")).size / 1000;
  const wasm: Row[] = [
    { ours: ["its size", kilobytes], against: ["the budget", WASM_BUDGET_KB], unit: "kB", target: { below: 1 } },
    { ours: ["the first file, with an empty cache", step("firstFile", samples.cold)], against: ["with a full cache", step("firstFile")], unit: "ms" },
  ];
  const steps = [
    share("loading `partial-call/vite`", "loadPlugin"),
    share("loading @swc/core", "loadSwc"),
    share("the first file, which loads the compiled Wasm", "firstFile"),
    share(`the other ${files.length - 1} files`, "otherFiles"),
  ];
  return { tables: [{ title: "the Wasm", rows: wasm }, { title: "one build's steps", rows: steps }], packages: ["@swc/core"], rounds };
}
