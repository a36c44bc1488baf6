// npm run bench -- [section…] [--quick]. Measures, prints, and rewrites the tables of RESULTS.md and the chart.
import { loadavg } from "node:os";
import { parseArgs } from "node:util";
import { drawChart } from "./report/chart.mjs";
import type { Panel, Result, Section } from "./report/figures.mjs";
import { writeChart, writeSection } from "./report/page.mjs";
import { conditions, isMissed, tables } from "./report/tables.mjs";
import { next, vite } from "./sections/bundlers.mjs";
import { engines } from "./sections/engines.mjs";
import { runtime } from "./sections/runtime.mjs";
import { scale } from "./sections/scale.mjs";
import { size } from "./sections/size.mjs";
import { startup } from "./sections/startup.mjs";
import { types } from "./sections/types.mjs";
import { createProject } from "./support/project.mjs";

const SECTIONS: Record<string, Section> = { runtime, size, engines, vite, next, startup, scale, types };
/** The chart is redrawn by a run that has all of these. */
const CHARTED = ["runtime", "engines"];

const { values, positionals } = parseArgs({ allowPositionals: true, strict: false });
const quick = values.quick === true;
const unknown = [
  ...positionals.filter((name) => !Object.hasOwn(SECTIONS, name)),
  ...Object.keys(values).filter((flag) => flag !== "quick"),
];
if (unknown.length > 0) {
  console.error(
    `Unknown: ${unknown.join(", ")}. Usage: npm run bench -- [${Object.keys(SECTIONS).join("] [")}] [--quick]`,
  );
  process.exit(2);
}

const project = createProject();
const results = new Map<string, Result>();
for (const [name, section] of Object.entries(SECTIONS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.log(`\n## ${name}\n`);
  const [load = 0] = loadavg();
  const start = performance.now();
  const result = section(project, quick);
  const [table, line] = [tables(result), conditions(name, result, load)];
  console.log(`${table}\n\n${line}\n(${Math.round((performance.now() - start) / 1000)} s)`);
  results.set(name, result);
  if (!quick) writeSection(name, table, line);
}

const panels = CHARTED.map((name) => results.get(name)?.panel);
if (!quick && panels.every((panel): panel is Panel => panel !== undefined)) writeChart(drawChart(panels));

const missed = [...results.values()].flatMap((result) => result.tables.flatMap((table) => table.rows)).filter(isMissed);
console.log(
  `\nTargets missed: ${missed.length}.${quick ? " A quick run has too few rounds to trust, and writes nothing." : ""}`,
);
