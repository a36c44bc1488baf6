// What `init` says about the runners that it cannot set up. project/runners/ finds them, and knows the step for each.
import { contains, shown } from "../../project/files/paths";
import { Runners, shownChain } from "../../project/runners";
import type { Package } from "../../project/workspace";
import { count } from "../shared/output";
import { mayGetMacros } from "./sites";

const LISTED = 5;

interface Outlook {
  /** False if runners are known and none of them will expand macros, so that `convert` would leave every file. */
  hasUse: boolean;
  /** Names the runners that have no config for `init` to edit, each with the step that would make it expand macros. */
  advice?: string;
}

/** How the packages will be run once `init` has written its edits. */
export function outlookFor(folder: string, packages: Package[]): Outlook {
  const runners = new Runners(folder, { asAfterInit: true });
  const { all } = runners;
  const own = all.filter(
    ({ role, home, isAssumed }) => role !== "aside" && !isAssumed && packages.some((owner) => owner.folder === home),
  );
  const hasUse = own.length === 0 || all.some(({ expands }) => expands);
  // The table of configs has told of those that look built.
  const candidates = own.filter(({ expands, looksBuilt }) => !expands && !looksBuilt);
  // A build script that holds nothing back is not named, since a flag for it would not reach what it builds.
  const idle = new Set<unknown>(hasUse ? candidates : []);
  for (const file of packages.flatMap(({ files }) => files)) {
    const loaders = idle.size > 0 ? runners.hindrancesOf(file).filter(({ runner }) => idle.has(runner)) : [];
    if (loaders.length > 0 && mayGetMacros(file)) for (const { runner } of loaders) idle.delete(runner);
  }
  const plain = candidates.filter((runner) => !idle.has(runner));
  const paragraphs = [...new Set(plain.map(({ step }) => step))].map((step) => {
    const names = new Set(plain.filter((runner) => runner.step === step).map(({ name }) => name));
    return `${[...names].map((name) => `  ${name}\n`).join("")}    ${step}`;
  });
  const heading = "These do not expand macros, so `convert` leaves the files that they load:";
  return {
    hasUse,
    advice: paragraphs.length > 0 ? [heading, ...paragraphs].join("\n") : undefined,
  };
}

export interface Unexpanded {
  paragraph: string;
  /** Whether the runner is known to exist. A file that nothing imports may be a program, or may only be unused. */
  isCertain: boolean;
}

/** One for each runner that loads a file with macros, in one of the packages, and does not expand them. */
export function unexpandedIn(folder: string, packages: Package[]): Unexpanded[] {
  const runners = new Runners(folder);
  const found = runners.unexpandedMacros().filter(({ file }) => packages.some((owner) => contains(owner.folder, file)));
  return [...new Set(found.map(({ runner }) => runner))].map((runner) => {
    const own = found.filter((one) => one.runner === runner);
    const chains = own.slice(0, LISTED).map(({ file, chain }) => (chain.length > 1 ? shownChain(chain) : shown(file)));
    const lines = own.length > LISTED ? [...chains, `and ${own.length - LISTED} more`] : chains;
    const isCertain = !runners.all.some((one) => one === runner && one.isAssumed);
    const heading = `Macros in ${count(own.length, "file")} ${isCertain ? "would" : "might"} not be expanded by ${runner.name}:`;
    return { paragraph: [heading, ...lines.map((line) => `    ${line}`), runner.step].join("\n"), isCertain };
  });
}
