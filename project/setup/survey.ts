// Works out what each config of a project needs. It writes nothing, and runs none of the project's code.
import path from "node:path";
import { describe } from "../failures";
import { contains, foldersUp } from "../files/paths";
import { dependsOn, findPackage } from "../installed";
import { draftConfig, findConfigs, type Found } from "./find";
import { requireVersion, type Package, type Workspace } from "../workspace";
import { exportsOf } from "./read/scope";
import { Unsafe, valueAt } from "./read/script";
import { valueOf, type Value } from "./read/values";
import type { Config } from "../tools/tool";
import { TOOLS } from "../tools";
import { applyChanges } from "./write/apply";
import type { Change } from "./write/changes";

export interface ConfigPlan extends Found {
  changes: Change[];
  /** Why the config was left alone. */
  reason?: string;
}

export interface Survey {
  outcomes: ConfigPlan[];
  notes: Set<string>;
}

/** A comment with these words takes a config out of `init` and `init --check`. */
export const OPT_OUT: string = "partial-call: skip";

/** Thrown for a file that has the name of a config, but only holds parts for other configs. */
class OnlyParts extends Error {}

export function survey(project: Workspace, packages: Package[]): Survey {
  const notes = new Set<string>();
  const queue = packages.flatMap((owner) => findConfigs(project, owner));
  const create: Config["create"] = (name, member) => {
    const found = draftConfig(
      project,
      TOOLS.find((tool) => tool.name === name)!,
      member,
    );
    if (!queue.some(({ file }) => file === found.file)) queue.push(found);
  };
  const outcomes: ConfigPlan[] = [];
  // The loop also reaches what `create` adds to the queue.
  for (const found of queue) {
    // Several packages, or Vite and Vitest, may name one file. A package.json may hold the configs of several tools.
    if (path.basename(found.file) !== "package.json" && outcomes.some(({ file }) => file === found.file)) continue;
    const exported = (): Value[] => exportedBy(project, found);
    try {
      if (project.text(found.file).includes(OPT_OUT)) continue;
      const changes = found.tool.setUp({ ...found, project, exported, create, note: (text) => notes.add(text) });
      check(project, found, changes);
      outcomes.push({ ...found, changes });
    } catch (error) {
      if (error instanceof OnlyParts) continue;
      const reason = error instanceof Unsafe ? error.message : `it could not be read: ${describe(error)}`;
      outcomes.push({ ...found, changes: [], reason });
    }
  }
  return { outcomes, notes };
}

function exportedBy(project: Workspace, { tool, file }: Found): Value[] {
  const script = project.script(file);
  const { root } = script;
  const isManifest = path.basename(file) === "package.json" && root.type === "ObjectExpression";
  const nodes = isManifest ? [valueAt(root, tool.manifestKey!)!] : exportsOf(script, "default");
  if (nodes.length > 0) return nodes.map((node) => valueOf(script, node, project));
  const hasOtherExports = script.statements.some(({ type }) => type === "ExportNamedDeclaration");
  throw hasOtherExports ? new OnlyParts() : new Unsafe("it has no `export default` and no `module.exports`");
}

/** Throws if the changes would break the config. */
function check(project: Workspace, { tool, owner }: Found, changes: Change[]): void {
  const files = changedFiles(changes);
  if (files.length === 0) return;
  if (tool.needs) requireVersion(owner, ...tool.needs);
  for (const file of files) {
    if (!canImportUs(path.dirname(file))) throw new Unsafe("partial-call is not installed for it");
    applyChanges(project, file, changes);
  }
}

export function changedFiles(changes: Change[]): string[] {
  return [...new Set(changes.filter(({ kind }) => kind !== "none").map(({ file }) => file))];
}

/** Yarn's Plug'n'Play has no node_modules, so a package.json that lists us counts too. */
export function canImportUs(folder: string): boolean {
  return (
    findPackage("partial-call", folder) !== undefined ||
    foldersUp(folder).some((parent) => dependsOn(parent, "partial-call"))
  );
}

/** The packages in the folder, or else the one that holds it. */
export function packagesIn(project: Workspace, folder: string): Package[] {
  const home = project.packages.findLast((one) => contains(one.folder, folder));
  const inside = project.packages.filter((one) => contains(folder, one.folder));
  return inside.length > 0 || !home ? inside : [home];
}
