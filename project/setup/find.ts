// Finds the configs of a package: by their names, in its package.json, and through the commands of its scripts.
import fs from "node:fs";
import path from "node:path";
import { contains, foldersUp } from "../files/paths";
import { optionOf } from "../commands";
import type { Package, Workspace } from "../workspace";
import type { Tool } from "../tools/tool";
import { TOOLS } from "../tools";

export interface Found {
  tool: Tool;
  file: string;
  owner: Package;
}

export function findConfigs(project: Workspace, owner: Package): Found[] {
  return TOOLS.flatMap((tool) => {
    const commands = owner.commands.filter(({ program }) => program === tool.program);
    const given = commands.map((command) => optionOf(command, "--config", "-c"));
    const files = new Set([
      ...owner.files.filter((file) => tool.files.test(path.basename(file))),
      ...given.flatMap((name) => (name ? [path.resolve(owner.folder, name)] : [])).filter((file) => project.has(file)),
      ...(tool.manifestKey && tool.manifestKey in owner.manifest ? [path.join(owner.folder, "package.json")] : []),
    ]);
    if (files.size > 0) return [...files].map((file) => ({ tool, file, owner }));
    const isRun = commands.some((command, index) => !given[index] && (tool.blank?.isFor?.(command, owner) ?? true));
    return tool.blank && isRun && !wouldHideConfig(project, tool, owner) ? [draftConfig(project, tool, owner)] : [];
  });
}

/** Many tools look for a config in the folders above. A new one in the package would take the place of that. */
function wouldHideConfig(project: Workspace, tool: Tool, owner: Package): boolean {
  const names = foldersUp(owner.folder)
    .filter((folder) => contains(project.root, folder))
    .flatMap((folder) => fs.readdirSync(folder));
  return names.some((name) => tool.files.test(name) || tool.blank?.unless?.test(name));
}

export function draftConfig(project: Workspace, tool: Tool, owner: Package): Found {
  const { file: name, text } = tool.blank!;
  const file = path.join(owner.folder, owner.manifest.type === "module" ? name : name.replace(/\.js$/, ".mjs"));
  project.draft(file, text);
  return { tool, file, owner };
}
