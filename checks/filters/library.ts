// The table that describes one database library, and the pieces that tables share.
import type { Call } from "./call";
import type { Slot } from "./shapes";

/**
 * Which rows some conditions match together: those that meet `all` of them, `any`, `none`, or `notAll`.
 * `not` is `notAll` for the keys of an object, and `none` for the elements of a list.
 */
export type Join = "all" | "any" | "none" | "notAll" | "not";

/** A value that holds conditions. With no `join`, an object's keys must all hold, and any element of a list. */
export interface Operand extends Slot {
  join?: Join | undefined;
}

export interface Filter {
  operands: Operand[];
  /** Options with no filter, to which later code may add one. */
  options?: Slot[];
  /** Whether the call only reads one row. */
  isRead?: boolean;
  /** Where the library takes `undefined` for no condition: as a whole `"filter"`, at a `"key"`, or under the operator that is named. */
  dropsUndefined?: string[];
  /** The keys at which `undefined` is not dropped all the same. */
  keepsUndefined?: RegExp;
  /** Whether the call throws when the filter has no condition. With `"bare"`, it does for `{}` but not for `{ team: {} }`. */
  refusesEmpty?: boolean | "bare";
  /** Whether the call throws without the value of a key. `owner` is the key that holds it, unless it stands at the top. */
  needs?: (key: string, owner: string | undefined) => boolean;
  /** Whether the write is skipped when its filter is left out. */
  isOptional?: boolean;
  /** Whether much other code has calls of this name and shape. */
  isGuess?: boolean;
}

/** Gives the filters of a call, or none if the call does not have this library's shape. */
export type Finder = (call: Call) => Filter[];

export interface Library {
  /** The packages that declare its methods. */
  packages: string[];
  /** The names of the types that have its methods, if they are generated into the user's project. */
  generated?: RegExp;
  /** Whether its calls look so like those of another library that they count only where it is installed. */
  needsInstall?: boolean;
  /** The methods that delete, update or read one row. */
  methods: Record<string, Finder>;
  /** The methods of other reads that take a filter, and not under `where`. No loss is reported there, but `convert` leaves them. */
  reads?: string;
  /** The keys that join conditions. */
  keys?: Record<string, Join>;
  /** The functions and a builder's methods that take conditions: in the argument at the index or, with none, as their arguments. */
  calls?: Record<string, [Join | undefined, number?]>;
  /** Whether an object or a call that has lost all of its conditions is itself left out. `name` is its key or its function. */
  dropsEmpty?: (name: string, isTop: boolean) => boolean;
  /** Whether its functions are typed as giving `undefined` even when they cannot, so that a call's type says nothing. */
  hasLooseResults?: boolean;
}

/** An entry of a table, and never a member of `Object.prototype`. */
export const entryOf = <Value>(table: Record<string, Value> | undefined, name: string): Value | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined;

/** The same finder for several methods. */
export const each = (methods: string, finder: Finder): Record<string, Finder> =>
  Object.fromEntries(methods.split(" ").map((method) => [method, finder]));

export const filterOf = (operands: Operand[], facts: Omit<Filter, "operands"> = {}): Filter[] =>
  operands.length > 0 ? [{ operands, ...facts }] : [];

export const argumentAt = (call: Call, index: number): Slot[] => call.arguments.slice(index, index + 1);

/** The argument of one of a library's `calls` that holds its conditions, or the list in `where("id", "not in", list)`. */
export function operandOf(call: Call, calls: Library["calls"]): Operand | undefined {
  const [, sign, list] = call.arguments;
  const word = sign?.value.type === "Literal" ? sign.value.value : undefined;
  if (list && (word === "in" || word === "not in")) return { ...list, join: word === "in" ? "any" : "none" };
  const [join, index] = entryOf(calls, call.method) ?? [];
  const slot = index === undefined ? undefined : call.arguments[index];
  return slot && { ...slot, join };
}

/** The conditions that are chained to a call, before it or after it. */
export const chained = (call: Call, calls: Library["calls"]): Operand[] =>
  call.chain.flatMap((other) => (entryOf(calls, other.method) ? (operandOf(other, calls) ?? []) : []));

const NO_CONDITION =
  /^(?:select\w*|from|order\w*|sort|limit|lean|populate|session|collection|getRepository|exec|then|catch|finally)$/;

/** Whether a read can have no conditions but those that `chained` finds. The call that starts the chain, such as `knex("users")`, has none. */
export const isPlainChain = (call: Call, calls: Library["calls"]): boolean =>
  call.chain.every(({ method, receiver }) => !receiver || entryOf(calls, method) || NO_CONDITION.test(method));
