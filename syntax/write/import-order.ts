// Where a new import of a package goes, so that a linter that sorts imports has nothing to say.
import type { TSESTree as t } from "@typescript-eslint/utils";

/** One of the imports, or calls of `require`, that open a script. */
export interface Loading {
  statement: t.Node;
  from: string;
}

export type Neighbour = { before: t.Node } | { after: t.Node };

/** Whether it is neither a relative path nor one of the usual aliases for a path. */
const isPackageName = (specifier: string): boolean => !/^(?:\.|[@~]\/|[#$])/.test(specifier);

/** Sorters put Node's own modules first. Without the prefix these are the ones that would sort among or after ours. */
const isBuiltin = (specifier: string): boolean =>
  /^(?:node:|(?:path|perf_hooks|process|querystring|readline|stream|timers|tls|tty|url|util|v8|vm|worker_threads|zlib)(?:\/|$))/.test(
    specifier,
  );

const isOfTypes = ({ statement }: Loading): boolean =>
  statement.type === "ImportDeclaration" && statement.importKind === "type";

/**
 * Its place in the alphabet, if the packages that come before it there all stand above those that come after it. Otherwise
 * the file is not sorted, and it follows the last package. With no package to go by, there is no answer.
 */
export function placeAmongPackages(present: Loading[], from: string): Neighbour | undefined {
  const packages = present.filter((one) => isPackageName(one.from));
  const installed = packages.filter((one) => !isBuiltin(one.from));
  const isLater = (one: Loading): boolean => one.from.toLowerCase() > from.toLowerCase();
  // Some sorters keep the imports of types in a group of their own.
  for (const group of [installed, installed.filter((one) => !isOfTypes(one))]) {
    const next = group.findIndex(isLater);
    if (next >= 0 && group.slice(next).every(isLater)) return { before: group[next]!.statement };
  }
  const last = installed.at(-1) ?? packages.at(-1);
  return last && { after: last.statement };
}
