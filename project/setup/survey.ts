// Works out what each config of a project needs. It writes nothing, and runs none of the project's code.
import path from "node:path";
import { describe } from "../failures";
import { contains, foldersUp } from "../files/paths";
import { dependsOn, findPackage } from "../installed";
import { draftConfig, findConfigs, type FoundConfig } from "./find";
import type { Package, Workspace } from "../workspace";
import { requireVersion, TooOld } from "./versions";
import { exportsOf } from "./read/exports";
import { Unsafe, valueAt } from "./read/parsed";
import { trace, type ConfigModules, type Traced } from "./read/trace";
import type { SetUpContext } from "../tools/tool";
import { TOOLS } from "../tools";
import { editedText } from "./write/apply";
import type { ConfigEdit } from "./write/edits";

export interface ConfigPlan extends FoundConfig {
  changes: ConfigEdit[];
  /** Why the config was left alone. */
  reason?: string;
  /** Whether that reason is the tool's version. The entry cannot help then, whether it is there or not. */
  isTooOld?: boolean;
}

/** Whether the config, as it is on disk, makes its tool expand the macros. */
export function isSetUp({ changes, reason }: ConfigPlan): boolean {
  return reason === undefined && changedFiles(changes).length === 0;
}

interface Survey {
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
  const create: SetUpContext["create"] = (name, member) => {
    const found = draftConfig(
      project,
      TOOLS.find((tool) => tool.name === name)!,
      member,
    );
    if (!queue.some(({ file }) => file === found.file)) queue.push(found);
  };
  const open = new Set<string>();
  /** Gives nothing for a file that is no config, or that opts out. */
  const plan = (found: FoundConfig): ConfigPlan | undefined => {
    const key = `${found.tool.name} ${found.file}`;
    // Two configs may extend each other.
    if (open.has(key)) return undefined;
    open.add(key);
    try {
      if (project.text(found.file).includes(OPT_OUT)) return undefined;
      const changes = found.tool.setUp({
        ...found,
        project,
        create,
        exported: () => exportedBy(project, found),
        editsOf(tool, file) {
          const other = plan({ tool, file, owner: found.owner });
          return other && other.reason === undefined ? other.changes : undefined;
        },
        note: (text) => notes.add(text),
      });
      check(project, found, changes);
      return { ...found, changes };
    } catch (error) {
      if (error instanceof OnlyParts) return undefined;
      const reason = error instanceof Unsafe ? error.message : `it could not be read: ${describe(error)}`;
      return { ...found, changes: [], reason, isTooOld: error instanceof TooOld };
    } finally {
      open.delete(key);
    }
  };
  const outcomes: ConfigPlan[] = [];
  // The loop also reaches what `create` adds to the queue.
  for (const found of queue) {
    // Several packages, or Vite and Vitest, may name one file. A package.json may hold the configs of several tools.
    if (path.basename(found.file) !== "package.json" && outcomes.some(({ file }) => file === found.file)) continue;
    const outcome = plan(found);
    if (outcome) outcomes.push(outcome);
  }
  return { outcomes, notes };
}

const HELPERS = TOOLS.flatMap(({ helpers = [] }) => helpers);

export function modulesOf(project: Workspace): ConfigModules {
  return { imported: (from, specifier) => project.imported(from, specifier), helpers: HELPERS };
}

function exportedBy(project: Workspace, { tool, file }: FoundConfig): Traced[] {
  const parsed = project.parsed(file);
  const { root } = parsed;
  const isManifest = path.basename(file) === "package.json" && root.type === "ObjectExpression";
  const nodes = isManifest ? [valueAt(root, tool.manifestKey!)!] : exportsOf(parsed, "default");
  if (nodes.length > 0) return nodes.map((node) => trace(parsed, node, modulesOf(project)));
  const hasOtherExports = parsed.statements.some(({ type }) => type === "ExportNamedDeclaration");
  throw hasOtherExports ? new OnlyParts() : new Unsafe("it has no `export default` and no `module.exports`");
}

/** Throws if the changes would break the config, or if the entry cannot work. */
function check(project: Workspace, { tool, owner }: FoundConfig, changes: ConfigEdit[]): void {
  if (tool.needs) requireVersion(owner, ...tool.needs, tool.version?.(owner));
  for (const file of changedFiles(changes)) {
    if (!canImportUs(path.dirname(file))) throw new Unsafe("partial-call is not installed for it");
    editedText(project, file, changes);
  }
}

export function changedFiles(changes: ConfigEdit[]): string[] {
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
