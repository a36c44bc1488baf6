import type { Argument, Arguments, Tail } from "./arguments";
import type { Context, Inferring, IsPending } from "./given";
import type { NamedArgument } from "./named";
import type { ArgumentPlace } from "./places";
import type { Falsy, Nullish } from "./policy";
import type { IsAny, Named } from "./signs";

/** The arguments before `named`, then `named` for the parameters that are left. */
type UpToNamed<Before, Keywords, Parameters extends unknown[], Absent> = Before extends [unknown, ...infer Others]
  ? Parameters extends [] ? [] : [Argument<Parameters[0], Absent>, ...UpToNamed<Others, Keywords, Tail<Parameters>, Absent>]
  : [NamedArgument<Keywords, Parameters[number] | Absent>];

type Expected<Given, Parameters extends unknown[], Absent> =
  IsPending<Given> extends true ? Context<Parameters>
  : Given extends [...infer Before, infer Last extends Named<unknown>]
    ? IsAny<Last> extends true ? Arguments<Parameters, Absent>
    : Last extends Named<infer Keywords> ? UpToNamed<Before, Keywords, Parameters, Absent> : never
  : Arguments<Parameters, Absent>;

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
  <Parameters extends unknown[], Result, Given extends ArgumentPlace[]>(
    callee: (...parameters: Parameters) => Result,
    ...args: [Given, Parameters] extends [infer Known, infer Callee extends unknown[]]
      ? unknown extends Known ? Inferring<Given, Parameters> : Expected<Known, Callee, Absent>
      : never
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
