// Finds the configs of a package: by their names, in its package.json, and through the commands of its scripts.
import fs from "node:fs";
import path from "node:path";
import { contains, foldersUp } from "../files/paths";
import { optionOf } from "../commands";
import type { Package, Workspace } from "../workspace";
import type { Tool } from "../tools/tool";
import { TOOLS } from "../tools";

export interface FoundConfig {
  tool: Tool;
  file: string;
  owner: Package;
}

export function findConfigs(project: Workspace, owner: Package): FoundConfig[] {
  return TOOLS.flatMap((tool) => {
    if (tool.isUsedBy?.(owner, project) === false) return [];
    const commands = owner.commands.filter(({ program }) => program === tool.program);
    const given = commands.map((command) => {
      const name = optionOf(command, ...(tool.configFlags ?? ["--config", "-c"]));
      return name && path.resolve(owner.folder, command.folder, name);
    });
    const isInManifest = tool.manifestKey !== undefined && tool.manifestKey in owner.manifest;
    const files = new Set([
      ...owner.files.filter((file) => tool.files.test(path.basename(file))),
      ...[...given, ...(tool.namedConfigs?.(owner, project) ?? [])].flatMap((file) =>
        file && project.has(file) ? [file] : [],
      ),
      ...(isInManifest ? [path.join(owner.folder, "package.json")] : []),
    ]);
    const found = [...files].map((file) => ({ tool, file, owner }));
    const runsBare =
      commands.length === 0
        ? tool.isUsedBy !== undefined && files.size === 0
        : commands.some(
            (command, index) =>
              !given[index] && command.folder === "." && (tool.blank?.isFor?.(command, owner) ?? true),
          );
    const needsBlank = tool.blank && runsBare && !isInManifest && !findsConfig(project, tool, owner);
    return needsBlank ? [...found, draftConfig(project, tool, owner)] : found;
  });
}

/** Whether the tool finds a config by itself when it runs in the package. A new one would take the place of that. */
function findsConfig(project: Workspace, tool: Tool, owner: Package): boolean {
  const { file, unless } = tool.blank!;
  const usual = path.parse(file).name;
  const folders = tool.readsParents?.(owner) ? foldersUp(owner.folder) : [owner.folder];
  return folders
    .filter((folder) => contains(project.root, folder))
    .flatMap((folder) => fs.readdirSync(folder))
    .some((name) => (tool.files.test(name) && path.parse(name).name === usual) || unless?.test(name));
}

export function draftConfig(project: Workspace, tool: Tool, owner: Package): FoundConfig {
  const { file: name, text } = tool.blank!;
  const file = path.join(owner.folder, owner.manifest.type === "module" ? name : name.replace(/\.js$/, ".mjs"));
  project.draft(file, typeof text === "string" ? text : text(owner, project));
  return { tool, file, owner };
}
