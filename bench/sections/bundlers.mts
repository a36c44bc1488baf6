// What the plugin adds to a whole production build.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import path from "node:path";
import { type App, app } from "../build/app.mjs";
import { NEXT, type Tool, VITE } from "../build/tools.mjs";
import type { Section, Table } from "../report/figures.mjs";
import { EXPANDERS } from "../support/compilers.mjs";
import { assertAllEqual } from "../support/equal.mjs";
import { BENCH, nameOfNode, NODES, writeFiles } from "../support/project.mjs";
import { geometricInterval, geometricMean, interleave, mapValues, milliseconds } from "../support/sampling.mjs";

const ENVIRONMENT = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NEXT_IGNORE_INCORRECT_LOCKFILE: "1" };

/** Rounds are added until the ratio's interval is this narrow, and so cannot hold both 1.05 and 1.10. */
const WIDTH = 0.045;
const MIN_ROUNDS = 30;
/** For a machine that is too busy to get there. */
const MAX_MINUTES = 45;

type Folders = Record<"ours" | "expanded", string>;
type Times = Record<keyof Folders, number>;

function build(node: string, tool: Tool, folder: string): number {
  rmSync(path.join(folder, tool.outDir), { recursive: true, force: true });
  const args = [path.join(BENCH, "node_modules", tool.bin), "build"];
  return milliseconds(() =>
    execFileSync(node, args, { cwd: folder, env: ENVIRONMENT, encoding: "utf8", stdio: "pipe" }),
  );
}

function prepare(project: string, { sources, entry }: App, name: string, tool: Tool): Folders {
  return mapValues({ ours: sources, expanded: mapValues(sources, EXPANDERS.loader(project)) }, (files, contender) => {
    const folder = path.join(project, `${name}-${contender}`);
    writeFiles(folder, {
      "package.json": '{ "private": true, "type": "module" }',
      ...tool.scaffold(contender === "ours"),
    });
    writeFiles(path.join(folder, "src"), { ...files, "entry.js": entry });
    return folder;
  });
}

/** Each sample is the mean of two rounds, since who goes first matters and changes with each round. */
function measure(node: string, tool: Tool, folders: Folders, quick: boolean): Times & { spread: string } {
  const builds = mapValues(folders, (folder) => () => build(node, tool, folder));
  // This round is not timed. It shows that both apps compute the same.
  interleave(builds, 1);
  assertAllEqual(mapValues(folders, tool.result));

  const samples: Times[] = [];
  const deadline = Date.now() + MAX_MINUTES * 60_000;
  for (;;) {
    samples.push(mapValues(interleave(builds, 2), geometricMean));
    const rounds = 2 * samples.length;
    const [low, high] = geometricInterval(samples.map(({ ours, expanded }) => ours / expanded));
    if (quick ? rounds >= 4 : (rounds >= MIN_ROUNDS && high - low <= WIDTH) || Date.now() > deadline) {
      const times = mapValues(folders, (_, contender) => geometricMean(samples.map((sample) => sample[contender])));
      return { ...times, spread: `${low.toFixed(3)} to ${high.toFixed(3)}, ${rounds} rounds` };
    }
  }
}

function section(name: string, tool: Tool, nodes: string[], atMost: number): Section {
  return (project, quick) => {
    const built = app(project);
    const folders = prepare(project, built, name, tool);
    const withMacros = Object.values(built.sources).filter((source) => source.includes("partialCall.macro"));
    const table: Table = {
      title: `${withMacros.length} files with macros, ${Math.round(withMacros.join("").length / 1000)} kB`,
      rows: nodes.map((node) => {
        const { ours, expanded, spread } = measure(node, tool, folders, quick);
        return {
          ours: [`\`${name} build\` on ${nameOfNode(node)} (${spread})`, ours],
          against: ["already expanded, no plugin", expanded],
          unit: "ms",
          target: { atMost },
        };
      }),
    };
    return { tables: [table], packages: [name, "@mui/material", "effect", "viem"] };
  };
}

export const vite: Section = section("vite", VITE, NODES, 1.05);
export const next: Section = section("next", NEXT, [process.execPath], 1.04);
