// Two things for a package that has a tsconfig.json: auto-import in the editor, and a second type check.
import path from "node:path";
import { contains, isTaken, route } from "../../../project/files/paths";
import { dependsOn } from "../../../project/installed";
import { globs } from "../../../project/globs";
import type { Package, Workspace } from "../../../project/workspace";
import { SCRIPT_FILE, valueAt } from "../../../project/setup/read/parsed";
import { modulesOf } from "../../../project/setup/survey";
import { readTsconfig, type Tsconfig } from "../../../project/tsconfig";
import { is, trace, type Traced } from "../../../project/setup/read/trace";
import { addItem, addKey, writeWholeText, type ConfigEdit } from "../../../project/setup/write/edits";

export const DECLARATION: string = "partial-call.d.ts";
const REFERENCE = `// Lets the editor offer \`absent\` and the other macros before any file imports them.
/// <reference types="partial-call/partialCall.macro" />
`;

export const SECOND_CHECK: string = "typecheck:absent";
const FLAG_OFF = "--exactOptionalPropertyTypes false";

/** An editor offers auto-imports from a dev dependency only once some file of the program refers to it. */
export function offerAutoImport(project: Workspace, owner: Package): ConfigEdit[] {
  // Beside package.json, the file is out of the way of a build that takes everything in src/ as an entry.
  const file = path.join(owner.folder, DECLARATION);
  const inSource = path.join(owner.folder, "src", DECLARATION);
  if ([file, inSource].some(isTaken) || owner.files.some((own) => path.basename(own) === DECLARATION)) return [];
  const [tsconfig] = tsconfigsOf(owner);
  if (!tsconfig) return [];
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

/** Under `exactOptionalPropertyTypes` a required key accepts `absent`. With the flag off, the compiler refuses that. */
export function offerSecondCheck(project: Workspace, owner: Package): ConfigEdit[] {
  const strict = tsconfigsOf(owner).filter(({ options }) => options.exactOptionalPropertyTypes === true);
  const scripts = Object.entries(owner.manifest.scripts ?? {});
  if (strict.length === 0 || scripts.some(([name, line]) => name === SECOND_CHECK || String(line).includes(FLAG_OFF)))
    return [];
  const compiler = dependsOn(owner.folder, "vue-tsc") ? "vue-tsc" : "tsc";
  const line = strict
    .map(({ file }) => route(owner.folder, file))
    .map((name) => `${compiler}${name === "tsconfig.json" ? "" : ` -p ${name}`} --noEmit ${FLAG_OFF}`)
    .join(" && ");
  const manifest = path.join(owner.folder, "package.json");
  const table = jsonAt(project, manifest, "scripts");
  if (table) return is(table, "ObjectExpression") ? [addKey(table, SECOND_CHECK, line)] : [];
  const whole = jsonAt(project, manifest)!;
  return is(whole, "ObjectExpression") ? [addKey(whole, "scripts", { [SECOND_CHECK]: line })] : [];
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

/** The whole of a JSON file, or the value of one of its top keys. */
function jsonAt(project: Workspace, file: string, key?: string): Traced | undefined {
  const parsed = project.parsed(file);
  const node = key === undefined ? parsed.root : valueAt(parsed.root, key);
  return node ? trace(parsed, node, modulesOf(project)) : undefined;
}
