// What `convert` is asked to write in each file: the settings of its package, and the flags on top of them.
import path from "node:path";
import { UsageError } from "../../project/failures";
import { packageOf, projectRoot } from "../../project/files/list";
import type { FilterMethod } from "../../project/filter-methods";
import { type Forms, readSettings } from "../../project/settings";
import type { ConvertOptions } from "../../rewrite";
import { type FilterTest, findFiltersElsewhere } from "../../rewrite/filters-elsewhere";
import type { CommandLine } from "../shared/command";

/**
 * The options for each of the files. All are read at once, so that a wrong setting stops the command before it begins.
 *
 * @throws {UsageError}
 */
export function readOptions(values: CommandLine["values"], files: string[]): Map<string, ConvertOptions> {
  const [forms, methods] = [readForms(values["forms"]), readFilterMethods(values["filter-methods"])];
  const byPackage = new Map<string, ConvertOptions>();
  const searches = new Map<string, FilterTest>();
  const optionsIn = (home: string): ConvertOptions => {
    const own = readSettings(home);
    const settings = { "partial-call": { filterMethods: [...own.filterMethods, ...methods] } };
    const root = projectRoot(home);
    const key = JSON.stringify([root, settings]);
    if (!searches.has(key)) searches.set(key, findFiltersElsewhere(root, settings));
    return { forms: forms ?? own.forms, settings, isFilterElsewhere: searches.get(key) };
  };
  return new Map(
    files.map((file) => {
      const home = packageOf(path.dirname(file));
      if (!byPackage.has(home)) byPackage.set(home, optionsIn(home));
      return [file, byPackage.get(home)!];
    }),
  );
}

function readForms(value: string | undefined): Forms | undefined {
  if (value === undefined || value === "short" || value === "all") return value;
  throw new UsageError(`--forms must be short or all, not ${JSON.stringify(value)}.`);
}

/** Reads a list such as `purge,archive:1`. */
function readFilterMethods(list: string | undefined): FilterMethod[] {
  return (list?.split(",") ?? []).map((method) => {
    const [, name, argument = 0] = /^\s*([\w$]+)(?::(\d+))?\s*$/.exec(method) ?? [];
    if (name) return { name, argument: Number(argument) };
    throw new UsageError(`--filter-methods cannot hold ${JSON.stringify(method)}. Write names, as in purge,archive:1.`);
  });
}
