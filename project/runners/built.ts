// Leads from built output, such as dist/index.js, back to the source that it is built from.
import path from "node:path";
import { SCRIPT_FILE } from "../../transform/kinds";
import { UNKNOWN } from "../commands";
import { route } from "../files/paths";
import { isCode } from "../imports/code";
import { targetsIn } from "../imports/resolve";
import type { Package, Workspace } from "../workspace";

/** Where tools look for the start of a package when nothing names it. */
export function usualEntries({ folder }: Package, { tree }: Workspace): string[] {
  return tree.matching(folder, "{,src/}{index,main,cli}.{,c,m}[jt]s{,x}");
}

/** The files that a package.json offers to others, as it writes them. */
export function entryPointsOf({ manifest }: Package): string[] {
  const { main, module, exports, bin } = manifest;
  return targetsIn([main, module, exports, bin]).filter((entry) => !/\.(?:json|css|d\.[cm]?ts)$/.test(entry));
}

/** The project's files at an entry. A `*` in `exports` may stand for several folders. */
export function filesAtEntry(entry: string, folder: string, { resolver }: Workspace): string[] {
  return resolver.filesAt(folder, entry.replace("*", UNKNOWN)).filter(isCode);
}

/** Builds keep the name of an entry and put it into a folder of their own, or two as in dist/esm. */
export function sourcesOf(output: string, owner: Package, project: Workspace): string[] {
  const parts = route(owner.folder, output).split("/");
  if (parts[0] === ".." || parts[0] === "node_modules") return [];
  // A computed name with no extension, as in `${folder}/${name}`, gives no sign that it is a script.
  if (!SCRIPT_FILE.test(output) && (path.extname(output) !== "" || parts.at(-1)!.includes(UNKNOWN))) return [];
  for (const depth of [1, 2].filter((count) => count < parts.length))
    for (const folder of ["src", "source", "lib", "."]) {
      const name = parts
        .slice(depth)
        .join("/")
        .replace(/(?:\.(?:esm?|cjs|umd|min))*\.[cm]?js$/, "");
      const sources = filesAtEntry(name, path.join(owner.folder, folder), project);
      if (sources.length > 0) return sources;
    }
  return [];
}

/** The sources of those entries of a package that are built. */
export function builtEntries(owner: Package, project: Workspace): string[] {
  return entryPointsOf(owner)
    .filter((entry) => filesAtEntry(entry, owner.folder, project).length === 0)
    .flatMap((entry) => sourcesOf(path.resolve(owner.folder, entry), owner, project));
}
