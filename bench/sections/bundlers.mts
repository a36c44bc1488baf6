// What the plugin adds to a whole production build.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import path from "node:path";
import { ENTRY, rxjs } from "../build/rxjs.mjs";
import { NEXT, type Tool, VITE } from "../build/tools.mjs";
import type { Result, Row } from "../report/figures.mjs";
import { EXPANDERS } from "../support/compilers.mjs";
import { assertAllEqual } from "../support/equal.mjs";
import { BENCH, writeFiles } from "../support/project.mjs";
import { interleave, mapValues, median, milliseconds } from "../support/sampling.mjs";

const ENVIRONMENT = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NEXT_IGNORE_INCORRECT_LOCKFILE: "1" };

function build(tool: Tool, app: string): number {
  rmSync(path.join(app, tool.outDir), { recursive: true, force: true });
  const args = [path.join(BENCH, "node_modules", tool.bin), "build"];
  return milliseconds(() =>
    execFileSync(process.execPath, args, { cwd: app, env: ENVIRONMENT, encoding: "utf8", stdio: "pipe" }),
  );
}

function compare(project: string, name: string, tool: Tool, rounds: number, atMost: number): Row {
  const { sources, entry } = rxjs(10);
  const apps = mapValues(
    { ours: sources, expanded: mapValues(sources, EXPANDERS.loader(project)) },
    (files, contender) => {
      const app = path.join(project, `${name}-${contender}`);
      writeFiles(app, { "package.json": '{ "private": true }', ...tool.scaffold(contender === "ours") });
      writeFiles(path.join(app, "src"), { ...files, [ENTRY]: entry });
      // This build is not timed. It shows that both apps compute the same.
      build(tool, app);
      return app;
    },
  );
  assertAllEqual(mapValues(apps, tool.result));
  const ms = mapValues(
    interleave(
      mapValues(apps, (app) => () => build(tool, app)),
      rounds,
    ),
    median,
  );
  return {
    ours: [`\`${name} build\`, ${rounds} rounds`, ms.ours],
    against: ["already expanded, no plugin", ms.expanded],
    unit: "ms",
    target: { atMost },
  };
}

export function bundlers(project: string, quick: boolean): Result {
  const rows = [
    compare(project, "vite", VITE, quick ? 3 : 61, 1.05),
    compare(project, "next", NEXT, quick ? 1 : 15, 1.03),
  ];
  return { tables: [{ title: "macros in one file in ten", rows }], packages: ["vite", "next"] };
}
