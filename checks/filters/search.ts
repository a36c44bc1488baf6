// Finds the filters of a call. Libraries share the names of their methods, so one call may have several readings.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { Call } from "./call";
import { LIBRARIES } from "./libraries";
import { argumentAt, entryOf, type Filter, filterOf, type Library } from "./library";
import type { Module, Reader } from "./reader";

/** The filters of a call, if it is a call of this library. */
export interface Reading {
  library: Library;
  filters: Filter[];
}

export interface Match {
  call: Call;
  readings: Reading[];
  /** Who declares the method: the one library that the `types` name, the user's `settings`, some `other` code, or it is `unknown`. */
  origin: "types" | "settings" | "other" | "unknown";
}

/** The methods that a user has named, each with the index of its filter. */
export type OwnMethods = ReadonlyMap<string, number>;

export const METHODS: ReadonlySet<string> = new Set(LIBRARIES.flatMap(({ methods }) => Object.keys(methods)));

/** Whether a text names one of the methods as a member, or one of the user's at all. */
export function mentionsMethod(text: string, methods: ReadonlySet<string>, own: OwnMethods): boolean {
  for (const [, name] of text.matchAll(/(?:\.\s*|\[["'`])(\w+)/g)) if (methods.has(name!)) return true;
  return [...own.keys()].some((name) => text.includes(name));
}

/** The calls that have the name of a method that takes a filter. */
export function candidatesIn(module: Module, nodes: readonly t.Node[], own: OwnMethods): t.CallExpression[] {
  return nodes.filter((node): node is t.CallExpression => {
    const call = node.type === "CallExpression" && new Call(module, node);
    return call && (own.has(call.method) || (METHODS.has(call.method) && call.receiver !== undefined));
  });
}

export const isInstalled = ({ versionOf }: Module, { packages }: Library): boolean =>
  packages.some((name) => versionOf?.(name));

/** A user's method takes a filter, or options with a `where`. It may use the operators of any library. */
function ownMethod(call: Call, index: number): Match {
  const where = call.option(index, "where");
  const operands = where.length > 0 ? where : argumentAt(call, index);
  return { call, origin: "settings", readings: LIBRARIES.map((library) => ({ library, filters: filterOf(operands) })) };
}

function libraryMethod(call: Call): Match {
  const { declaration } = call;
  const declaring =
    declaration &&
    LIBRARIES.find(
      ({ packages, generated }) => packages.includes(declaration.package ?? "") || generated?.test(declaration.owner),
    );
  const readings = (
    declaring ? [declaring] : LIBRARIES.filter((library) => !library.needsInstall || isInstalled(call.reader, library))
  )
    .map((library) => ({ library, filters: entryOf(library.methods, call.method)?.(call) ?? [] }))
    .filter(({ filters }) => filters.length > 0);
  return { call, readings, origin: declaring ? "types" : declaration ? "other" : "unknown" };
}

/** Whether a call may be a query by its syntax alone. `cache.delete(key)` is none, unless a library of that shape is installed. */
export function looksLikeQuery(reader: Reader, node: t.CallExpression, own: OwnMethods): boolean {
  const call = new Call(reader, node, false);
  const isLikely = ({ library, filters }: Reading): boolean =>
    filters.some(({ isGuess }) => !isGuess || isInstalled(reader, library));
  return own.has(call.method) || libraryMethod(call).readings.some(isLikely);
}

export function matchCall(reader: Reader, node: t.CallExpression, own: OwnMethods): Match {
  // Types are costly, so the many calls that only share a name are not asked about.
  const call = new Call(reader, node, reader.macros.references.size > 0 || looksLikeQuery(reader, node, own));
  const index = own.get(call.method);
  return index === undefined ? libraryMethod(call) : ownMethod(call, index);
}
