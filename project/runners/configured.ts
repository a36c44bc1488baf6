// The runners that `init` knows: one for each config of a tool in tools/.
import path from "node:path";
import { optionOf } from "../commands";
import { contains, shown } from "../files/paths";
import { findConfigs, type FoundConfig } from "../setup/find";
import { canImportUs, isSetUp, OPT_OUT, survey, type ConfigPlan } from "../setup/survey";
import { Loading, type Use } from "./loading";
import { OVERRULE, type Runner, type SearchedProject } from "./runner";
import type { Start } from "./starts";

export interface Configured extends FoundConfig {
  /** A config that opts out of `init` has none. */
  plan: ConfigPlan | undefined;
  expands: boolean;
}

/** @param asAfterInit Takes each config that `init` would edit for one that is set up. */
export function findConfigured({ project }: SearchedProject, asAfterInit: boolean): Configured[] {
  const optedOut = project.packages
    .flatMap((owner) => findConfigs(project, owner))
    .filter(({ file }) => project.has(file) && project.holds(file, OPT_OUT));
  const planned = survey(project, project.packages).outcomes.map((plan) => {
    const wouldBeEdited = plan.reason === undefined || (!plan.isTooOld && !canImportUs(plan.owner.folder));
    return { ...plan, plan, expands: asAfterInit ? wouldBeEdited : isSetUp(plan) };
  });
  return [...planned, ...optedOut.map((found) => ({ ...found, plan: undefined, expands: false }))].filter(
    ({ tool }) => tool.loads,
  );
}

/** The configs that a command runs with. There is none for a command of any other tool. */
export function configsFor({ command, cwd }: Start, configs: Configured[]): Configured[] {
  const candidates = configs.filter(({ tool }) => tool.runs?.(command) ?? tool.program === command.program);
  const isGiven = ({ tool, file }: Configured): boolean | undefined => {
    const given = optionOf(command, ...(tool.configFlags ?? ["--config", "-c"]));
    return given === undefined || given.startsWith("-") ? undefined : path.resolve(cwd, given) === file;
  };
  const near = candidates.filter((config) => isGiven(config) ?? path.dirname(config.file) === cwd);
  if (near.length > 0) return near;
  return candidates.filter(
    (config) =>
      isGiven(config) === undefined &&
      config.tool.readsParents?.(config.owner) &&
      contains(path.dirname(config.file), cwd),
  );
}

export function runnersOfConfig(config: Configured, uses: Use[], sources: SearchedProject): Runner[] {
  const { tool, file, owner, expands, plan } = config;
  const loading = new Loading(file, owner, uses, sources, tool.manifestKey);
  const { entries = [], tests = [], apart = [] } = tool.loads!(loading);

  const name = sources.project.has(file)
    ? `${tool.name}, with ${shown(file)}`
    : `${tool.name}, in ${shown(path.join(owner.folder, "package.json"))}`;
  const common = { name, expands, step: stepFor(config), home: owner.folder, looksBuilt: plan !== undefined };
  const loaded = new Set([...entries, ...tests]);
  const isApart = new Set(apart);
  const others = loading.otherScripts().filter((one) => !loaded.has(one) && one !== file);
  const isUsed = uses.length > 0 || entries.length > 0;
  return [
    ...(isUsed && (entries.length > 0 || tests.length === 0)
      ? [{ ...common, role: "app" as const, roots: entries.filter((one) => !isApart.has(one)) }]
      : []),
    ...(tests.length > 0 ? [{ ...common, role: "tests" as const, roots: tests }] : []),
    {
      name: `the part of ${tool.name} that runs without the plugins of ${shown(file)}`,
      expands: false,
      step: `${tool.name} takes no plugin there. To free a file that is shared, move what that part needs into a file of its own.`,
      role: "aside",
      home: owner.folder,
      roots: [...apart, ...others],
    },
  ];
}

function stepFor({ file, plan, owner }: Configured): string {
  if (!plan)
    return `Take the comment "${OPT_OUT}" out of ${shown(file)} and run \`npx partial-call init\`, or ${OVERRULE}.`;
  if (plan.isTooOld) return `Upgrade it: ${plan.reason}. Then run \`npx partial-call init\`.`;
  if (!canImportUs(owner.folder))
    return `Install partial-call in ${shown(owner.folder).replace(/^\.$/, "this project")}, and run \`npx partial-call init\`.`;
  if (plan.reason === undefined) return "Run `npx partial-call init`, which sets it up.";
  return `Add the entry to ${shown(file)} by hand. \`npx partial-call init\` prints the lines.`;
}
