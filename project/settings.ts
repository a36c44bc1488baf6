// The user's settings: the optional key "partial-call" of package.json. The commands and the lint rules read the same ones.
import path from "node:path";
import { ProjectError } from "./failures";
import { packageOf, projectRoot, readPackage } from "./files/list";
import { route, shown } from "./files/paths";
import { FILTER_METHODS_SHAPE, toFilterMethods, type FilterMethod } from "./filter-methods";
import { globs } from "./globs";

export type Forms = "short" | "all";

export interface Settings {
  /** Whether the user vouches that every runner of the file expands macros. The path is absolute. */
  isExpanded(file: string): boolean;
  /** Those of the workspace's root, then the package's own. */
  filterMethods: FilterMethod[];
  /** Which rewrites are wanted, if a package.json says so. */
  forms: Forms | undefined;
  /** What the database library does with a filter's key that is `undefined`, if a package.json says so. */
  undefinedKeys: "dropped" | "refused" | undefined;
}

const KEYS = ["expanded", "filterMethods", "forms", "undefinedKeys"];

/**
 * The settings for the files in a folder. A package of a workspace inherits from the root: the lists of both count, and
 * for any other setting its own value comes first. The files are read anew on each call.
 *
 * @throws {ProjectError} For an unknown key or a wrong value.
 */
export function readSettings(folder: string): Settings {
  const layers = [...new Set([projectRoot(folder), packageOf(folder)])].map(readOwnSettings);
  return {
    isExpanded: (file) => layers.some((layer) => layer.isExpanded(file)),
    filterMethods: layers.flatMap((layer) => layer.filterMethods),
    forms: layers.findLast((layer) => layer.forms)?.forms,
    undefinedKeys: layers.findLast((layer) => layer.undefinedKeys)?.undefinedKeys,
  };
}

function readOwnSettings(home: string): Settings {
  const fail = (problem: string): never => {
    throw new ProjectError(`${shown(path.join(home, "package.json"))}: ${problem}.`);
  };
  const wrong = (key: string, value: unknown, shape: string): never =>
    fail(`"${key}" under "partial-call" is ${JSON.stringify(value)}, but must be ${shape}`);
  const oneOf = <const Choice>(key: string, value: unknown, choices: Choice[]): Choice | undefined =>
    value === undefined || choices.includes(value as Choice)
      ? (value as Choice | undefined)
      : wrong(key, value, choices.map((choice) => `"${choice}"`).join(" or "));

  const { "partial-call": own = {} } = readPackage(home) ?? {};
  if (typeof own !== "object" || own === null || Array.isArray(own))
    fail(`"partial-call" is ${JSON.stringify(own)}, but must be an object, such as { "expanded": ["src/**"] }`);
  const { expanded = [], filterMethods = [], forms, undefinedKeys, ...others } = own as Record<string, unknown>;
  for (const key of Object.keys(others))
    fail(`"partial-call" has no setting ${JSON.stringify(key)}. Its settings are ${KEYS.join(", ")}`);

  const isGlob = (item: unknown): item is string => typeof item === "string" && item !== "" && !path.isAbsolute(item);
  const matches =
    Array.isArray(expanded) && expanded.every(isGlob)
      ? globs(expanded)
      : wrong("expanded", expanded, 'a list of globs that start at this package.json, such as ["src/**"]');
  return {
    isExpanded: (file) => matches(route(home, file)),
    filterMethods:
      toFilterMethods(filterMethods) ??
      wrong("filterMethods", filterMethods, `a list in which ${FILTER_METHODS_SHAPE}`),
    forms: oneOf("forms", forms, ["short", "all"]),
    undefinedKeys: oneOf("undefinedKeys", undefinedKeys, ["dropped", "refused"]),
  };
}
