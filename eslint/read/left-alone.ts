// What `convert` knows from the rest of a project, and `prefer-absent` must know too in order to leave the same sites.
import fs from "node:fs";
import path from "node:path";
import { getTsconfig } from "get-tsconfig";
import { projectRoot } from "../../project/files/list";
import { realPath } from "../../project/files/paths";
import { type FilterTest, findFiltersElsewhere } from "../../rewrite/filters-elsewhere";

/** An editor keeps the rules loaded for hours, so a search of the project goes stale. */
const SEARCH_LIFE_MS = 5 * 60_000;

const searches = new Map<string, { time: number; isFilter: FilterTest }>();

/** Nothing is known about a file that is not on disk. */
export function filtersAround(location: string, settings: unknown): FilterTest | undefined {
  const saved = fs.existsSync(location) && fs.statSync(location);
  if (!saved) return undefined;
  const name = realPath(location);
  const root = projectRoot(path.dirname(name));
  const key = JSON.stringify([root, settings]);
  const isFresh = (time: number): boolean => time >= saved.mtimeMs && Date.now() - time < SEARCH_LIFE_MS;
  if (!isFresh(searches.get(key)?.time ?? 0))
    searches.set(key, { time: Date.now(), isFilter: findFiltersElsewhere(root, settings) });
  const { isFilter } = searches.get(key)!;
  return ({ source }, node) => isFilter({ name, source }, node);
}

/** Whether the nearest tsconfig has the compiler check JavaScript, so that it may refuse a rewrite there too. */
export function checksJavaScript(location: string): boolean {
  try {
    return getTsconfig(path.dirname(location))?.config.compilerOptions?.checkJs === true;
  } catch {
    // A tsconfig that cannot be read checks nothing.
    return false;
  }
}
