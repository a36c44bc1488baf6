// Leaves alone the files in which some runner would not expand a macro, and says what would free them.
import path from "node:path";
import type { Site } from "../../rewrite";
import { packageOf } from "../../project/files/list";
import { shown } from "../../project/files/paths";
import { runnersByFile, shownChain, type Hindrance, type RunnersOptions } from "../../project/runners";
import type { Candidate } from "../judge/candidates";
import { UNEXPANDED, type Section } from "../judge/report";
import { count } from "../shared/output";

interface HeldFile {
  file: string;
  /** Those that would have been converted. */
  sites: Site[];
  hindrances: Hindrance[];
}

export interface RunnersVerdict {
  candidates: Candidate[];
  held: HeldFile[];
  /** The files that may be converted although no runner is known to expand them, each with a warning. */
  warnings: Map<string, string>;
}

/** @param named The files that the user named one by one. Those are converted in any case. */
export function askRunners(found: Candidate[], named: ReadonlySet<string>, options: RunnersOptions): RunnersVerdict {
  const runnersFor = runnersByFile(options);
  const held: HeldFile[] = [];
  const warnings = new Map<string, string>();
  const candidates = found.map((candidate) => {
    const {
      source: { file },
      plan,
    } = candidate;
    const sites = plan.sites.filter((site) => site.spellings.length > 0);
    if (sites.length === 0) return candidate;
    const hindrances = runnersFor(file).hindrancesOf(file);
    const [first] = hindrances;
    if (!first) {
      if (runnersFor(file).isUnexplained(file)) warnings.set(file, warningFor(packageOf(path.dirname(file))));
      else if (options.asAfterInit)
        warnings.set(file, "Run `npx partial-call init`. This preview takes each tool that it knows as set up.");
      return candidate;
    }
    if (named.has(file)) {
      warnings.set(file, `${shown(file)} is converted because you named it, but ${first.why}. ${first.runner.step}`);
      return candidate;
    }
    held.push({ file, sites, hindrances });
    const left = { code: UNEXPANDED, why: first.why };
    const leave = (site: Site): Site => (sites.includes(site) ? { ...site, spellings: [], left } : site);
    return { ...candidate, plan: { ...plan, sites: plan.sites.map(leave) } };
  });
  return { candidates, held, warnings };
}

function warningFor(home: string): string {
  const where = shown(home) === "." ? "here" : `in ${shown(home)}`;
  return `Run \`npx partial-call init\`. The macros need a build step, and no tool ${where} is set up for one.`;
}

/** The warnings for the files that were changed. */
export function warningsFor(files: string[], { warnings }: RunnersVerdict): string[] {
  return [...new Set(files.flatMap((file) => warnings.get(file) ?? []))];
}

const FILES_SHOWN = 3;

/** For each runner: the sites that it costs, how it gets to them, and the step that would free them. The dearest is first. */
export function sitesHeld({ held }: RunnersVerdict): Section {
  const byRunner = new Map<Hindrance["runner"], HeldFile[]>();
  for (const one of held)
    for (const { runner } of one.hindrances) if (!byRunner.get(runner)?.push(one)) byRunner.set(runner, [one]);
  const sitesIn = (files: HeldFile[]): number => files.reduce((sum, { sites }) => sum + sites.length, 0);
  const lines = [...byRunner]
    .toSorted(([, a], [, b]) => sitesIn(b) - sitesIn(a))
    .flatMap(([runner, files]) => {
      const shared = sitesIn(files.filter(({ hindrances }) => hindrances.length > 1));
      const examples = files.toSorted((a, b) => b.sites.length - a.sites.length).slice(0, FILES_SHOWN);
      const chainOf = ({ file, hindrances }: HeldFile): string =>
        shownChain(hindrances.find((one) => one.runner === runner)!.chain) || shown(file);
      return [
        `${count(sitesIn(files), "site")} in ${count(files.length, "file")}, loaded by ${runner.name}:`,
        ...examples.map((one) => `    ${chainOf(one)}`),
        ...(files.length > examples.length ? [`    and ${count(files.length - examples.length, "more file")}`] : []),
        `  ${runner.step}`,
        ...(shared > 0
          ? [`  Another runner in this list also loads ${shared === sitesIn(files) ? "all" : shared} of these sites.`]
          : []),
      ];
    });
  return [`Left ${count(sitesIn(held), "site")} where a macro would not be expanded:`, lines];
}
