// Finds the files that no runner claims and nothing imports. Some tool that we cannot see may load them: a host that takes
// each file in api/, a migration runner, a person at a terminal. Only what is plainly dead code is passed over.
import path from "node:path";
import { route, shown } from "../files/paths";
import { isCode } from "../imports/code";
import type { Reach } from "../imports/graph";
import { isProgram } from "./program";
import { OVERRULE, TEST_PATH, type Runner, type SearchedProject } from "./runner";

/** A second extension such as .stories.tsx is how many tools find their files. */
const MARKED_FOR_A_TOOL = /\.(?:stories|story|test|spec|cy|e2e|bench|fixture|eval|task|cron|function|lambda)\.\w+$/;
const COMPONENT = /\.(?:[jt]sx|vue|svelte|astro|mdx)$/;

/** The runners of those files: one for each folder at the top of a package, unless a command is likely to be theirs. */
export function runnersOfUnclaimed(runners: Runner[], { project, graph }: SearchedProject): Runner[] {
  const reachOf = (test: (runner: Runner) => boolean): Reach =>
    graph.reach(
      runners.filter(test).flatMap(({ roots }) => roots),
      "certain",
    );
  const claimed = reachOf(({ role }) => role !== "tests");
  const tested = reachOf(({ role }) => role === "tests");
  const expanded = reachOf(({ role, expands }) => expands && role === "app");
  const testRoots = new Set(runners.flatMap(({ role, roots }) => (role === "tests" ? roots : [])));
  const homeOf = (file: string): string => project.ownerOf(file)?.folder ?? project.root;
  const fromHome = (file: string): string => file.slice(homeOf(file).length + 1).replaceAll(path.sep, "/");
  const isForTests = (file: string): boolean =>
    testRoots.has(file) || (tested.has(file) && TEST_PATH.test(fromHome(file)));

  const code = project.tree.files.filter(isCode);
  const imported = new Set(
    code.flatMap((file) => (isForTests(file) ? [] : graph.edgesOf(file).map((edge) => edge.file))),
  );
  const [appFolders, testedFolders] = [expanded, tested].map((reach) => new Set([...reach.keys()].map(path.dirname)));
  const appTops = new Set([...expanded.keys()].map((file) => path.join(homeOf(file), fromHome(file).split("/")[0]!)));
  const unknown = runners.filter(({ isUnknown }) => isUnknown);
  // Where a package is built or started, tests are not all that runs its files.
  const isBuilt = new Set(
    runners.flatMap((one) => (one.role === "app" && (one.expands || one.isUnknown) ? one.home : [])),
  );

  const isAmongUsedModules = (file: string): boolean => {
    const [folder, home, relative] = [path.dirname(file), homeOf(file), fromHome(file)];
    if (!isBuilt.has(home) && tested.has(file)) return true;
    if (folder === home || MARKED_FOR_A_TOOL.test(file)) return false;
    if (COMPONENT.test(file) && appTops.has(path.join(home, relative.split("/")[0]!))) return true;
    return appFolders!.has(folder) || (testedFolders!.has(folder) && (TEST_PATH.test(relative) || !isBuilt.has(home)));
  };
  const roots = code
    .filter((file) => !claimed.has(file) && !isForTests(file))
    .filter((file) => (imported.has(file) ? false : !isAmongUsedModules(file) || isProgram(file)));
  // A program is started even where others import its types, or where its imports lead back to it.
  const reached = graph.reach(roots, "certain");
  roots.push(
    ...code.filter(
      (file) => !claimed.has(file) && !tested.has(file) && !reached.has(file) && imported.has(file) && isProgram(file),
    ),
  );

  const found = new Map<string, Runner>();
  for (const file of roots) {
    const home = homeOf(file);
    const role = TEST_PATH.test(fromHome(file)) ? "tests" : "app";
    const suspects = unknown.filter((one) => one.home === home && one.role === role);
    const isSoleRunner =
      suspects.length === 1 &&
      (role === "tests" || !runners.some((one) => one.home === home && one.expands && one.role === "app"));
    const top = path.join(home, route(home, file).split("/")[0]!);
    const place = top === file ? shown(file) : `${shown(top)}/`;
    const runner: Omit<Runner, "roots"> = isSoleRunner
      ? suspects[0]!
      : {
          name: `whatever runs ${place}, which no script or config names`,
          expands: false,
          step: `Add a script that runs such a file with \`${/\.[cm]?js$/.test(file) ? "node" : "tsx"} --import partial-call/register\`, or delete it if it is unused. If its runner expands the macros, ${OVERRULE}.`,
          role: "aside",
          home,
          isAssumed: true,
        };
    if (!found.has(runner.name)) found.set(runner.name, { ...runner, roots: [] });
    found.get(runner.name)!.roots.push(file);
  }
  return [...found.values()];
}
