// Gathers every runner of a project, from the surest source to the least sure.
import { SCRIPT_FILE } from "../../transform/kinds";
import { readSettings } from "../settings";
import { runnerOfProgram } from "./builds";
import { possibleConfigs, runnersOfConfigs } from "./configs";
import { runnersOfConfig, type Configured } from "./configured";
import { aliasesIn, namesInFile } from "./names";
import { runnersOfPackage } from "./packages";
import type { Runner, SearchedProject } from "./runner";
import { findStarted } from "./started";
import { findStarts } from "./starts";
import { runnersOfUnclaimed } from "./unclaimed";

export function findRunners(configured: Configured[], sources: SearchedProject): Runner[] {
  const { project, graph } = sources;
  const known = new Set(configured.map(({ file }) => file));
  const files = new Set([...possibleConfigs(project), ...[...known].filter((file) => project.has(file))]);
  const configs = new Map([...files].map((file) => [file, namesInFile(file)]));
  // The graph has not been asked yet, so every import is resolved with these.
  for (const [file, names] of configs)
    project.resolver.addAliases(file, aliasesIn(names, project.ownerOf(file)?.folder ?? project.root));

  const started = findStarted(findStarts(project, [...configs.values()].flat()), configured, sources);
  const runners = [
    ...configured.flatMap((config) => runnersOfConfig(config, started.uses.get(config)!, sources)),
    ...started.runners,
    ...vouchedFor(sources),
  ];
  const rootsOf = (test: (runner: Runner) => boolean): string[] => runners.filter(test).flatMap(({ roots }) => roots);
  const programs = (some: Runner[]): Runner[] =>
    [...new Set(some.flatMap(({ role, roots }) => (role === "tests" ? [] : roots)))]
      .filter((file) => SCRIPT_FILE.test(file) && !files.has(file))
      .flatMap((file) => runnerOfProgram(file, configured, sources));

  runners.push(...programs(started.runners.filter(({ runsPrograms }) => runsPrograms)));

  const loaded = graph.reach(
    rootsOf(({ role }) => role !== "aside"),
    "certain",
  );
  runners.push(...runnersOfConfigs(configs, known, (file) => loaded.has(file), sources));
  const app = graph.reach(
    rootsOf(({ role, expands }) => expands && role === "app"),
    "certain",
  );
  runners.push(
    ...project.packages.flatMap((owner) =>
      runnersOfPackage(
        owner,
        (file) => app.has(file),
        (file) => loaded.has(file),
        sources,
      ),
    ),
  );

  settle(runners, sources);
  const unclaimed = runnersOfUnclaimed(runners, sources);
  const last = programs(unclaimed).map((runner) => ({ ...runner, isAssumed: true }));
  settle([...runners, ...last], sources);
  return merged([...runners, ...unclaimed, ...last]);
}

/** The files under `expanded`. What they import is expanded by the same runner. */
function vouchedFor({ project }: SearchedProject): Runner[] {
  return project.packages.flatMap(({ folder, files }) => {
    const { isExpanded } = readSettings(folder);
    const roots = files.filter(isExpanded);
    const name = 'the setting "expanded"';
    return roots.length > 0 ? { name, expands: true, step: "", role: "aside" as const, home: folder, roots } : [];
  });
}

/** Makes roots of those guesses, and sources of built output, that no other runner accounts for. */
function settle(runners: Runner[], { graph }: SearchedProject): void {
  const expanded = graph.reach(
    runners.flatMap(({ expands, roots }) => (expands ? roots : [])),
    "certain",
  );
  const builtByOthers = new Set(runners.flatMap(({ role, roots }) => (role === "app" ? roots : [])));
  for (const runner of runners) {
    const guesses = runner.guesses?.filter((files) => !files.some((file) => expanded.has(file))).flat() ?? [];
    const built = runner.built?.filter((file) => !builtByOthers.has(file)) ?? [];
    Object.assign(runner, { roots: [...runner.roots, ...guesses, ...built], guesses: [], built: [] });
  }
}

/** Runners of one name are one to the user. */
function merged(runners: Runner[]): Runner[] {
  const byName = new Map<string, Runner>();
  for (const runner of runners) {
    const key = `${runner.expands} ${runner.isAssumed} ${runner.role} ${runner.name}`;
    const first = byName.get(key);
    byName.set(key, first ? { ...first, roots: first.roots.concat(runner.roots) } : runner);
  }
  return [...byName.values()];
}
