// Finds a project's own files: not what is installed, and not what git ignores.
import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import type { Failures } from "../failures";
import { contains, foldersUp, isFolder, realPath, route, shown } from "./paths";
import { repositoryOf, trackedButIgnored } from "./git";
import { isOutputFolder } from "./manifest";

const NEVER_OURS: ReadonlySet<string> = new Set(["node_modules", ".git", ".yarn"]);

/** The patterns of one ignore file, and the folder that they start from. */
interface Rules {
  folder: string;
  patterns: Ignore;
}

/**
 * The real, absolute path of each file in the inputs, once. An input is taken even if it is ignored. Links inside a
 * folder are not followed, as in git, and other repositories and trees from `--out-dir` are skipped.
 */
export function listProjectFiles(inputs: string[], failures: Failures): string[] {
  const files = inputs.flatMap((input) => {
    const real = realPath(input);
    return isFolder(input) ? walk(real, rulesAbove(real), trackedIn(real), failures) : [real];
  });
  return [...new Set(files)];
}

/** The top of the workspace that holds the folder, or else of its package, or else the folder itself. */
export function projectRoot(folder: string): string {
  const top = repositoryOf(folder);
  const parents = foldersUp(folder).filter((parent) => !top || contains(top, parent));
  const has = (parent: string, name: string): boolean => fs.existsSync(path.join(parent, name));
  return (
    parents.find((parent) => has(parent, "pnpm-workspace.yaml") || readPackage(parent)?.workspaces) ??
    parents.find((parent) => has(parent, "package.json")) ??
    parents[0]!
  );
}

/** The nearest folder with a package.json, or else the folder itself. */
export function packageOf(folder: string): string {
  return foldersUp(folder).find((parent) => fs.existsSync(path.join(parent, "package.json"))) ?? path.resolve(folder);
}

/** The folder's package.json, if it has one that can be read. */
export function readPackage(folder: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8").replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
}

/** The files that count although an ignore file names them, since git tracks them, and the folders on the way to them. */
const trackedIn = (folder: string): Set<string> => new Set(trackedButIgnored(folder).flatMap(foldersUp));

/** @param outer The rules from above, or `undefined` inside a folder that is ignored. */
function walk(folder: string, outer: Rules[] | undefined, tracked: Set<string>, failures: Failures): string[] {
  const rules = outer && [...readRules(folder, ".gitignore"), ...outer];
  const entries = failures.attempt(shown(folder), () => fs.readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      const isLeftOut = !rules || isIgnored(file, entry.isDirectory(), rules);
      if (NEVER_OURS.has(entry.name) || (isLeftOut && !tracked.has(file))) return [];
      if (!entry.isDirectory()) return entry.isFile() ? [file] : [];
      if (fs.existsSync(path.join(file, ".git")) || isOutputFolder(file)) return [];
      return walk(file, isLeftOut ? undefined : rules, tracked, failures);
    });
}

/** The rules that reach a folder from above, nearest first. Those that ignore the folder itself do not count. */
function rulesAbove(folder: string): Rules[] {
  const top = repositoryOf(folder) ?? projectRoot(folder);
  const parents = foldersUp(folder).filter((parent) => parent !== folder && contains(top, parent));
  return [
    ...parents.flatMap((parent) => readRules(parent, ".gitignore")),
    ...readRules(top, ".git/info/exclude"),
  ].filter((rules) => rules.folder === folder || !isIgnored(folder, true, [rules]));
}

function readRules(folder: string, name: string): Rules[] {
  try {
    return [{ folder, patterns: ignore({ ignorecase: false }).add(fs.readFileSync(path.join(folder, name), "utf8")) }];
  } catch {
    return [];
  }
}

/** The nearest ignore file that speaks of the path decides. */
function isIgnored(file: string, isDirectory: boolean, rules: Rules[]): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(route(folder, file) + (isDirectory ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
