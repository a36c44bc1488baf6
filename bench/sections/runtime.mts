// How fast the expanded code runs. The contenders are in runtime/cases.
import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { FASTER, type Figure, type Panel, type Result, type Row, type Target } from "../report/figures.mjs";
import type { Answer, Question } from "../runtime/child.mjs";
import { expand } from "../support/expand.mjs";
import { ask, BENCH, installScripts, nameOfNode, NODES, writeFiles } from "../support/project.mjs";
import { mapValues, median } from "../support/sampling.mjs";
import { bestSpread } from "../support/spreads.mjs";

const CASES = {
  absent: "absent",
  identifiers: "identifiers",
  members: "members",
  allOptional: "all-optional",
  requiredVariable: "required-variable",
  merge: "merge",
  oneArgument: "one-argument",
  threeArguments: "three-arguments",
  partial: "partial",
};

/** A contender's median in one case, by the name of its export. */
type Medians = (contender: string) => number;
type Timings = Record<keyof typeof CASES, Medians>;

function prepare(project: string, name: string, rounds: number): Question {
  const source = readFileSync(path.join(BENCH, "runtime/cases", `${name}.mts`), "utf8");
  const [spread, assign] = [expand(project, source, "spread"), expand(project, source, "assign")];
  writeFiles(project, { [`${name}.spread.mjs`]: spread, [`${name}.assign.mjs`]: assign });
  const url = (output: string): string => pathToFileURL(path.join(project, `${name}.${output}.mjs`)).href;
  return { spread: url("spread"), assign: url(assign === spread ? "spread" : "assign"), rounds };
}

/** V8 does not optimise alike in every process, so the rounds of several are pooled. */
function time(project: string, node: string, question: Question, processes: number): Medians {
  const answers = Array.from({ length: processes }, () =>
    ask<Question, Answer>(project, "runtime/child", question, node),
  );
  return (contender) => median(answers.flatMap((answer) => answer[contender] ?? []));
}

function row(ours: Figure, against: Figure, target?: Target): Row {
  return { ours, against, unit: "ns", target };
}

function keyRows(what: string, of: Medians): Row[] {
  return [
    row([`\`"spread"\`, ${what}`, of("spread")], bestSpread(of), { atMost: 1.05 }),
    row([`\`"assign"\`, ${what}`, of("assign")], ["hand-written `if`s", of("ifs")], { atMost: 1.1 }),
  ];
}

function rows({
  absent,
  identifiers,
  members,
  allOptional,
  requiredVariable,
  merge,
  oneArgument,
  threeArguments,
  partial,
}: Timings): Row[] {
  const keys: Figure = ['`"spread"`, identifiers', identifiers("spread")];
  const merged: Figure = ["`compact({ ...defaults, ...options })`", merge("spread")];
  const three: Figure = ["three trailing arguments", threeArguments("spread")];
  const called: Figure = ["calling a `partial`", partial("spread")];
  return [
    ...keyRows("`absent`", absent),
    ...keyRows("identifiers", identifiers),
    ...keyRows("member reads", members),
    ...keyRows("no constant key", allOptional),
    ...keyRows("`id` from a variable first", requiredVariable),
    row(keys, ["es-toolkit's `omitBy`", identifiers("esToolkit")]),
    row(keys, ["remeda's `omitBy`", identifiers("remeda")]),
    row(keys, ["lodash's `omitBy`", identifiers("lodash")]),
    row(merged, ["es-toolkit's `omitBy` on each, spread", merge("esToolkitSpread")], FASTER),
    row(merged, ["the same, joined by `Object.assign`", merge("esToolkitAssign")], FASTER),
    row(merged, ["that, and a look for symbol keys", merge("esToolkitWithSymbols")]),
    row(["one trailing argument", oneArgument("spread")], ["an `if` ladder", oneArgument("ladder")]),
    row(three, ["an `if` ladder", threeArguments("ladder")]),
    row(three, ["a ladder of arrays, spread into one call", threeArguments("spreadLadder")]),
    row(called, ["a hand-written closure", partial("closure")], { atMost: 1.1 }),
    row(called, ["lodash's `partial`", partial("lodash")], FASTER),
  ];
}

function panel(title: string, of: Medians): Panel {
  const bar = (label: string, value: number): Panel["bars"][number] => ({
    label,
    value,
    ours: label.startsWith("partial-call"),
  });
  return {
    title: `Run time: an object with four optional keys, ${title}`,
    unit: "ns",
    bars: [
      bar("hand-written ifs", of("ifs")),
      bar('partial-call, "assign"', of("assign")),
      bar("the best hand-written spread", bestSpread(of)[1]),
      bar('partial-call, "spread"', of("spread")),
      bar("es-toolkit omitBy", of("esToolkit")),
      bar("remeda omitBy", of("remeda")),
      bar("lodash omitBy", of("lodash")),
    ],
  };
}

export function runtime(project: string, quick: boolean): Result {
  const [processes, rounds] = quick ? [1, 20] : [7, 50];
  installScripts(project, [
    "runtime/child",
    "runtime/input",
    "runtime/sweep",
    "support/equal",
    "support/random",
    "support/sampling",
  ]);
  const questions = mapValues(CASES, (name) => prepare(project, name, rounds));
  const runs = NODES.map((node) => ({
    title: nameOfNode(node),
    timings: mapValues(questions, (question) => time(project, node, question, processes)),
  }));
  const last = runs.at(-1);
  return {
    tables: runs.map(({ title, timings }) => ({ title, rows: rows(timings) })),
    packages: ["mitata", "es-toolkit", "remeda", "lodash"],
    rounds: processes * rounds,
    panel: last && panel(last.title, last.timings.identifiers),
  };
}
