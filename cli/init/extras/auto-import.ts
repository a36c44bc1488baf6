// For a package that has a tsconfig.json: a file that makes the editor offer the macros.
import path from "node:path";
import type { TSESTree as t } from "@typescript-eslint/utils";
import { contains, isTaken, route } from "../../../project/files/paths";
import { readTextFile } from "../../../project/files/text-file";
import { globs } from "../../../project/globs";
import { SCRIPT_FILE, stringOf, valueAt } from "../../../project/setup/read/parsed";
import { is, trace, type Traced } from "../../../project/setup/read/trace";
import { modulesOf } from "../../../project/setup/survey";
import type { TakeOut } from "../../../project/setup/undo/entries";
import { removeItem } from "../../../project/setup/undo/remove";
import { addItem, writeWholeText, type ConfigEdit } from "../../../project/setup/write/edits";
import { itemsOf } from "../../../project/setup/write/lists";
import { readTsconfig, type Tsconfig } from "../../../project/tsconfig";
import type { Package, Workspace } from "../../../project/workspace";
import { mayGetMacros } from "../sites";

export const DECLARATION: string = "partial-call.d.ts";
const REFERENCE = `// Lets the editor offer \`absent\` and the other macros before any file imports them.
/// <reference types="partial-call/partialCall.macro" />
`;

/** An editor offers auto-imports from a dev dependency only once some file of the program refers to it. */
export function offerAutoImport(project: Workspace, owner: Package): ConfigEdit[] {
  // Beside package.json, the file is out of the way of a build that takes everything in src/ as an entry.
  const file = path.join(owner.folder, DECLARATION);
  const inSource = path.join(owner.folder, "src", DECLARATION);
  if ([file, inSource].some(isTaken) || owner.files.some((own) => path.basename(own) === DECLARATION)) return [];
  const [tsconfig] = tsconfigsOf(owner);
  // Most packages of a workspace never hold a macro.
  if (!tsconfig || (project.packages.length > 1 && !owner.files.some(mayGetMacros))) return [];
  const create = (target: string): ConfigEdit => {
    project.draft(target, "");
    return writeWholeText(target, REFERENCE);
  };

  if (covers(tsconfig, owner)(file)) return [create(file)];
  const include = project.has(tsconfig.file) ? jsonAt(project, tsconfig.file, "include") : undefined;
  if (include && is(include, "ArrayExpression"))
    return [create(file), addItem(include, route(path.dirname(tsconfig.file), file))];
  return covers(tsconfig, owner)(inSource) ? [create(inSource)] : [];
}

export function withoutReference(declaration: string): string {
  const [comment] = REFERENCE.split("\n");
  const isOurs = (line: string): boolean =>
    line.trim() === comment || /^\/\/\/\s*<reference\s+types=.partial-call\/partialCall\.macro.\s*\/>\s*$/.test(line);
  return declaration
    .split("\n")
    .filter((line) => !isOurs(line))
    .join("\n");
}

/** An include stays for a declaration that holds something of the user's too, since that file stays. */
export const takeIncludeOut: TakeOut = (undoing) => {
  const { root, name } = undoing.parsed;
  const include = valueAt(root, "include");
  const item = (include?.type === "ArrayExpression" ? include.elements : []).find((node) => {
    const file = path.resolve(name, "..", stringOf(node) ?? "");
    return (
      path.basename(file) === DECLARATION && (!isTaken(file) || withoutReference(readTextFile(file).text).trim() === "")
    );
  });
  // With no `include` at all, a tsconfig would take in every file.
  if (item && itemsOf(include as t.ArrayExpression).length === 1) return [{ range: include!.range, text: "[]" }];
  return item ? removeItem(undoing, item) : [];
};

export function hasExactOptionalTypes(owner: Package): boolean {
  return tsconfigsOf(owner).some(({ options }) => options.exactOptionalPropertyTypes === true);
}

/** The package's tsconfig.json and those in the package that it refers to, by how many source files each covers. */
function tsconfigsOf(owner: Package): Tsconfig[] {
  const main =
    readTsconfig(path.join(owner.folder, "tsconfig.json")) ?? readTsconfig(path.join(owner.folder, "jsconfig.json"));
  if (!main) return [];
  const others = main.references
    .filter((file) => contains(owner.folder, file))
    .flatMap((file) => readTsconfig(file) ?? []);
  const sources = owner.files.filter(
    (file) => (SCRIPT_FILE.test(file) || /\.(?:vue|svelte|astro)$/.test(file)) && !/\.(?:config|d)\.\w+$/.test(file),
  );
  return [main, ...others]
    .map((tsconfig) => ({ tsconfig, count: sources.filter(covers(tsconfig, owner)).length }))
    .filter(({ count }) => count > 0)
    .toSorted((a, b) => b.count - a.count)
    .map(({ tsconfig }) => tsconfig);
}

function covers({ file, include, files }: Tsconfig, { folder }: Package): (source: string) => boolean {
  const patterns = [...(include ?? (files ? [] : [path.dirname(file)])), ...(files ?? [])];
  const matches = globs(patterns.map((pattern) => route(folder, pattern) || "**"));
  return (source) => matches(route(folder, source));
}

/** The value of one of the top keys of a JSON file. */
function jsonAt(project: Workspace, file: string, key: string): Traced | undefined {
  const parsed = project.parsed(file);
  const node = valueAt(parsed.root, key);
  return node ? trace(parsed, node, modulesOf(project)) : undefined;
}
