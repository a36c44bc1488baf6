// Finds the calls that hold a filter. Libraries share the names of their methods, so one call may have several readings.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { Call } from "./call";
import { LIBRARIES } from "./libraries";
import { argumentAt, entryOf, type Filter, filterOf, type Library } from "./library";
import { readFilterMethods } from "./settings";
import type { Reader } from "./types";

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

const METHODS = new Set(LIBRARIES.flatMap(({ methods }) => Object.keys(methods)));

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
  const readings = (declaring ? [declaring] : LIBRARIES)
    .map((library) => ({ library, filters: entryOf(library.methods, call.method)?.(call) ?? [] }))
    .filter(({ filters }) => filters.length > 0);
  return { call, readings, origin: declaring ? "types" : declaration ? "other" : "unknown" };
}

export function searchCalls(reader: Reader, calls: t.CallExpression[], settings: unknown): Match[] {
  const own = readFilterMethods(settings);
  return calls.flatMap((node) => {
    const call = new Call(reader, node);
    const index = own.get(call.method);
    if (index !== undefined) return [ownMethod(call, index)];
    return METHODS.has(call.method) && call.receiver ? [libraryMethod(call)] : [];
  });
}
