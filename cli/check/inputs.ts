// Which files a run is about, and the projects that they belong to.
import fs from "node:fs";
import path from "node:path";
import { describe, Failures, UsageError } from "../../project/failures";
import { listProjectFiles, projectRoot } from "../../project/files/list";
import { foldersUp, isFolder, realPath, shown } from "../../project/files/paths";
import { globs } from "../../project/globs";
import { COMPONENT_FILE, SCRIPT_FILE } from "../../transform/kinds";
import { isSource } from "../../checks/sources/texts";
import type { Gap } from "./report";

/** The files of one workspace, or of one package that is in none. */
export interface InputScope {
  root: string;
  /** Those that the user asked about. */
  files: string[];
  /** Those, and every other file of the project, whatever its kind. */
  all: string[];
}

/** A folder that cannot be listed is a gap, where other commands print an error at once. */
class Unlisted extends Failures {
  constructor(private readonly gaps: Gap[] = []) {
    super();
  }

  override report(error: unknown, folder: string): void {
    this.gaps.push({ text: `${folder} cannot be read: ${describe(error)}.`, isFailure: true });
  }
}

/** A project with no package.json starts at its tsconfig.json. Undefined where it has neither. */
function rootOf(folder: string): string | undefined {
  const has = (parent: string, name: string): boolean => fs.existsSync(path.join(parent, name));
  const root = projectRoot(folder);
  if (has(root, "package.json") || has(root, "pnpm-workspace.yaml")) return root;
  return foldersUp(folder).find((parent) => has(parent, "tsconfig.json") || has(parent, "jsconfig.json"));
}

/**
 * @param words Files and folders, and globs after a `!` for what to leave out. With no file or folder, the current one.
 * @throws {UsageError}
 */
export function scopesOf(words: string[], gaps: Gap[]): InputScope[] {
  const isLeftOut = globs(words.filter((word) => word.startsWith("!")).map((word) => word.slice(1)));
  const inputs = words.filter((word) => !word.startsWith("!"));
  if (inputs.length === 0) inputs.push(".");
  const stranger = inputs.find((input) => !isFolder(input) && !SCRIPT_FILE.test(input) && !COMPONENT_FILE.test(input));
  if (stranger !== undefined)
    throw new UsageError(`${JSON.stringify(stranger)} is not a JavaScript, TypeScript, Vue or Svelte source file.`);

  const byRoot = new Map<string, string[]>();
  const folders = inputs.map((input) => (isFolder(input) ? realPath(input) : path.dirname(realPath(input))));
  for (const [index, folder] of folders.entries()) {
    const root = rootOf(folder) ?? folder;
    byRoot.set(root, [...(byRoot.get(root) ?? []), inputs[index]!]);
  }
  const taken = new Set<string>();
  const scopes = [...byRoot].map(([root, own]) => {
    const listed = listProjectFiles(own, new Unlisted(gaps));
    const files = listed.filter(
      (file) => isSource(file) && !isLeftOut(shown(file)) && !taken.has(file) && taken.add(file),
    );
    const hasMore = rootOf(root) !== undefined && !own.map(realPath).includes(root);
    const others = hasMore ? listProjectFiles([root], new Unlisted()) : [];
    return { root, files, all: [...new Set([...listed, ...others])] };
  });
  if (taken.size > 0) return scopes;
  throw new UsageError(
    `there is no JavaScript, TypeScript, Vue or Svelte source to check in ${inputs.map((input) => JSON.stringify(input)).join(", ")}. Run it in a project, or name the project's folder.`,
  );
}
