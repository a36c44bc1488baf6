import type { Argument, Arguments, Tail } from "./arguments";
import type { Context, KeyContext } from "./given";
import type { NamedArgument } from "./named";
import type { Falsy, Nullish } from "./policy";
import type { IsAny, Named } from "./signs";

/** The arguments before `named`, then `named` for the parameters that are left. */
type UpToNamed<Count, Keywords, Parameters extends unknown[], Absent, Before extends unknown[] = []> = [
  ...Before,
  0,
]["length"] extends Count
  ? [...Before, NamedArgument<Keywords, Parameters[number] | Absent>]
  : Parameters extends []
    ? Before
    : UpToNamed<Count, Keywords, Tail<Parameters>, Absent, [...Before, Argument<Parameters[0], Absent>]>;

/** `Keywords` is `unknown` while a marker among the arguments asks for its context. */
type Expected<Count, Keywords, Parameters extends unknown[], Absent> = [Keywords] extends [never]
  ? Arguments<Parameters, Absent>
  : IsAny<Keywords> extends true
    ? Arguments<Parameters, Absent>
    : unknown extends Keywords
      ? Context<Parameters>
      : UpToNamed<Count, Keywords, Parameters, Absent>;

/**
 * `Callee` is always a list, so the other branch only serves inference and context. Inferring no more than the
 * number of arguments and a final `named` lets all the calls of one callee share their types.
 */
type ApplyArguments<Count, Keywords, Parameters extends unknown[], Absent> = [Keywords, Parameters] extends [
  infer Known,
  infer Callee,
]
  ? Callee extends unknown[]
    ? Expected<Count, Known, Callee, Absent>
    : Count extends string
      ? [...unknown[], Named<Keywords>] & { length: Count }
      : KeyContext<Parameters>
  : never;

/** `partialCall` under one policy. */
export interface PartialCall<Absent> {
  /**
   * Tagged form: makes the call as written, leaving out what is absent.
   * @example partialCall(new Date(2020, 0, day))
   */
  <Result>(call: Result): Result;
  /**
   * Apply form: calls `callee`. Each optional parameter and optional key accepts an absent value.
   * @example partialCall(connect, { host: "db", port })
   */
  <Parameters extends unknown[], Result, Count extends number, Keywords = never>(
    callee: (...parameters: Parameters) => Result,
    ...args: ApplyArguments<Count, Keywords, Parameters, Absent>
  ): Result;
}

export interface PartialCallMacro extends PartialCall<Nullish> {
  /**
   * Leaves out `null` and `undefined`, as plain `partialCall` does.
   * @example partialCall.nonNull(connect, { host, port })
   */
  readonly nonNull: PartialCall<Nullish>;
  /**
   * Leaves out only `undefined`, so a `null` can still mean "clear it".
   * @example partialCall.defined(update, id, { name, email: null })
   */
  readonly defined: PartialCall<undefined>;
  /**
   * Leaves out every falsy value.
   * @example partialCall.truthy(search, { q: input.value, sort: sorted && "name" })
   */
  readonly truthy: PartialCall<Falsy>;
  /**
   * Leaves out each value that passes the test, and no other. With a type guard, optional places accept its type.
   * @example partialCall.unless((value) => value === "")(search, { q, page })
   */
  readonly unless: {
    <Absent extends Value, Value = unknown>(test: (value: Value) => value is Absent): PartialCall<Absent>;
    <Value = unknown>(test: (value: Value) => unknown): PartialCall<never>;
  };
}
