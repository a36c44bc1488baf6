// A reader is a file, together with the calls and imports by which the search came into it. One function that is called
// twice has two readers, and its parameters stand for other arguments in each.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Macros, Policy } from "../../syntax/read/macros";
import type { Func, Source } from "../../syntax/read/syntax";
import type { FilterTypes } from "./types";

/** Calls and imports are followed this deep. */
const MOST_DEPTH = 12;

/** One file. Those that it imports are known only to the command. */
export interface Module {
  /** The file's path, where other files can be read. */
  name?: string;
  source: Source;
  macros: Macros;
  /** Reading this may open a compiler. */
  readonly types?: FilterTypes | undefined;
  /** The version of a package that this file could import. */
  versionOf?: ((name: string) => string | undefined) | undefined;
  /** The file that an import names. With `wanted`, one that surely does not export that name need not be read. */
  follow?: ((specifier: string, wanted?: string) => Module | undefined) | undefined;
}

export interface Reader extends Module {
  /** The call or the imported name that led here. */
  from?: Value;
  /** The arguments of each function that was entered by a call. */
  entered?: ReadonlyMap<t.Node, Argument[]>;
}

/** A node, as one reader sees it. */
export interface Value {
  reader: Reader;
  node: t.Node;
}

export interface Argument extends Value {
  /** The policy of the macro that tags the call. */
  tag?: Policy | undefined;
}

/** A text that tells a node from all others, also after its file has been parsed anew. */
export const addressOf = ({ name }: Pick<Module, "name">, { range }: t.Node): string =>
  `${name}:${range[0]}:${range[1]}`;

/** The calls and imports that led to a reader, the last one first. */
export function stepsTo(reader: Reader): Value[] {
  return reader.from ? [reader.from, ...stepsTo(reader.from.reader)] : [];
}

const reached = new WeakMap<Reader, Map<t.Node, Reader>>();

/** The same step always gives the same reader, so that a search can tell where it has been. */
function step(from: Value, module: Module, entered: Reader["entered"]): Reader | undefined {
  if (stepsTo(from.reader).length >= MOST_DEPTH) return undefined;
  const readers = reached.get(from.reader) ?? new Map<t.Node, Reader>();
  reached.set(from.reader, readers);
  // A prototype keeps `types` lazy.
  if (!readers.has(from.node))
    readers.set(from.node, Object.assign(Object.create(module) as Reader, { from, entered }));
  return readers.get(from.node);
}

/** The reader inside a function for one call of it. A function that calls itself is entered once. */
export function enter(callee: Value & { node: Func }, call: Value, given: Argument[]): Reader | undefined {
  const { entered } = callee.reader;
  return entered?.has(callee.node) ? undefined : step(call, callee.reader, new Map(entered).set(callee.node, given));
}

/** The reader of the file that an import names. `use` is the node that needs it. */
export function enterImport(use: Value, specifier: string, wanted?: string): Reader | undefined {
  const known = reached.get(use.reader)?.get(use.node);
  const module = known ? undefined : use.reader.follow?.(specifier, wanted);
  return known ?? (module && step(use, module, undefined));
}

/** Where a search has been. It looks at a limited number of values, so that no file overflows the stack or takes long. */
export class SearchTrail {
  private readonly seen = new Map<Reader, Set<t.Node>>();
  private readonly budget: { left: number };

  constructor(budget: { left: number } = { left: 300 }) {
    this.budget = budget;
  }

  /** Whether the search is to go on at this value, which it does once. */
  visits({ reader, node }: Value): boolean {
    const nodes = this.seen.get(reader) ?? new Set();
    if (nodes.has(node) || this.budget.left-- <= 0) return false;
    this.seen.set(reader, nodes.add(node));
    return true;
  }

  /** A trail for a question that comes up on the way. It may visit the same values, within the same limit. */
  aside(): SearchTrail {
    return new SearchTrail(this.budget);
  }
}
