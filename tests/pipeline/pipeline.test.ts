// The expansion stays right when other transforms share its pass.
import { describe, expect, test } from "vitest";
import { samplePrograms, seedsFor } from "../fuzz/check";
import { load } from "../fuzz/execute";
import { printFile, printProgram } from "../fuzz/print";
import { PIPELINES, withBabel } from "./pipelines";
import { readCases, run } from "./run";
import { babelPlugin, ENGINES, IMPORT, macrosPlugin, OUTPUTS } from "../support/engines";

async function expectToPass(build, { source, isScript }) {
  for (const output of OUTPUTS)
    expect(await run(build(source, { output }, isScript)), output).toBe(source.match(/\beq\(/g).length);
}

describe.each(Object.entries(PIPELINES))("%s", (_name, build) => {
  test.each(readCases("cases.txt"))("$name", (each) => expectToPass(build, each));
});

const OTHER = 'import { boxed, twice, cached } from "./other.macro";';

describe.each([
  ["our macro imported first", [IMPORT, OTHER], (options) => [macrosPlugin(options)]],
  ["our macro imported last", [OTHER, IMPORT], (options) => [macrosPlugin(options)]],
  ["our plugin listed first", [OTHER, IMPORT], (options) => [babelPlugin(options), macrosPlugin(options)]],
  ["our plugin listed last", [IMPORT, OTHER], (options) => [macrosPlugin(options), babelPlugin(options)]],
])("beside another macro, %s", (_name, imports, plugins) => {
  test.each(readCases("beside.txt"))("$name", ({ source }) =>
    expectToPass(withBabel(plugins, { ie: "11" }), { source: [...imports, source].join("\n") }),
  );
});

// Both compilers lower these wrongly when written by hand too, some by writing to Object.prototype.
const LOWERED_WRONGLY = /__proto__|[gs]et \[|\(class \{ \[/;
const programs = samplePrograms(100, 6, "tsx").filter((program) => !LOWERED_WRONGLY.test(printProgram(program)));

/** Lowering and mangling rename functions. */
async function logsOf(script) {
  const [runProgram, logs] = [load(script), []];
  for (const [index, program] of programs.entries()) logs.push(await runProgram(program, index, seedsFor(program)));
  return logs.map((each) => each.join("\n").replace(/function<.*?>/g, "function"));
}

test.each([
  ["Babel plugin, ES5", "spread"],
  ["Babel macro, CommonJS", "assign"],
  ["SWC, ES5", "assign"],
  ["SWC, minified", "spread"],
  ["SWC with the plugin first, ES5 and minified", "spread"],
])("%s: generated programs do the same in one pass as when expanded beforehand", async (name, output) => {
  const [build, source] = [PIPELINES[name], printFile(programs)];
  expect(await logsOf(build(source, { output }))).toEqual(await logsOf(build(ENGINES.text(source, { output }))));
});
