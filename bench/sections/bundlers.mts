// What the plugin adds to a whole production build.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import path from "node:path";
import { type App, app } from "../build/app.mjs";
import { NEXT, type Tool, VITE } from "../build/tools.mjs";
import type { Row, Section } from "../report/figures.mjs";
import { EXPANDERS } from "../support/compilers.mjs";
import { assertAllEqual } from "../support/equal.mjs";
import { BENCH, writeFiles } from "../support/project.mjs";
import { interleave, mapValues, median, medianInterval, milliseconds } from "../support/sampling.mjs";

const ENVIRONMENT = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NEXT_IGNORE_INCORRECT_LOCKFILE: "1" };

function build(tool: Tool, folder: string): number {
  rmSync(path.join(folder, tool.outDir), { recursive: true, force: true });
  const args = [path.join(BENCH, "node_modules", tool.bin), "build"];
  return milliseconds(() =>
    execFileSync(process.execPath, args, { cwd: folder, env: ENVIRONMENT, encoding: "utf8", stdio: "pipe" }),
  );
}

function compare(
  project: string,
  { sources, entry }: App,
  name: string,
  tool: Tool,
  rounds: number,
  atMost: number,
): Row {
  const folders = mapValues(
    { ours: sources, expanded: mapValues(sources, EXPANDERS.loader(project)) },
    (files, contender) => {
      const folder = path.join(project, `${name}-${contender}`);
      writeFiles(folder, {
        "package.json": '{ "private": true, "type": "module" }',
        ...tool.scaffold(contender === "ours"),
      });
      writeFiles(path.join(folder, "src"), { ...files, "entry.js": entry });
      // This build is not timed. It shows that both apps compute the same.
      build(tool, folder);
      return folder;
    },
  );
  assertAllEqual(mapValues(folders, tool.result));
  const { ours, expanded } = interleave(
    mapValues(folders, (folder) => () => build(tool, folder)),
    rounds,
  );
  // Who goes first matters, and changes with each round. So a ratio is taken over two.
  const pairs = Array.from({ length: rounds / 2 }, (_, pair) => 2 * pair);
  const ratios = pairs.map((at) => (ours[at]! + ours[at + 1]!) / (expanded[at]! + expanded[at + 1]!));
  const interval = medianInterval(ratios).map((ratio) => ratio.toFixed(2));
  return {
    ours: [`\`${name} build\`, ${rounds} rounds (${interval.join(" to ")})`, median(ours)],
    against: ["already expanded, no plugin", median(expanded)],
    unit: "ms",
    target: { atMost },
  };
}

function section(name: string, tool: Tool, rounds: number, atMost: number): Section {
  return (project, quick) => {
    const built = app(project);
    const withMacros = Object.values(built.sources).filter((source) => source.includes("partialCall.macro"));
    const title = `${withMacros.length} files with macros, ${Math.round(withMacros.join("").length / 1000)} kB`;
    const rows = [compare(project, built, name, tool, quick ? 2 : rounds, atMost)];
    return { tables: [{ title, rows }], packages: [name, "@mui/material", "effect", "viem"] };
  };
}

export const vite: Section = section("vite", VITE, 70, 1.05);
export const next: Section = section("next", NEXT, 60, 1.04);
