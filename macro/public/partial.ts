import type { Bound, HasPlaceholder } from "./bound";
import type { Context, KeyContext } from "./given";
import type { ParameterList } from "./parameters";
import type { ArgumentPlace } from "./places";
import type { Falsy, Nullish } from "./policy";
import type { Uses } from "./uses";

/** `Given` is `unknown`, or only its constraint, while a marker or a callback asks for its context. */
type Expected<Given, Parameters extends unknown[], Absent> = ArgumentPlace[] extends Given
  ? Context<Parameters>
  : Given extends unknown[]
    ? Bound<Given, Parameters, Absent, HasPlaceholder<Given>>
    : never;

/** `Callee` is always a list, so the other branch only serves inference and context. */
type BoundArguments<Given, Parameters extends unknown[], Absent> = [Given, Parameters] extends [
  infer Known,
  infer Callee,
]
  ? Callee extends unknown[]
    ? Expected<Known, Callee, Absent>
    : Given | KeyContext<Parameters>
  : never;

type Made<Given extends unknown[], Parameters extends unknown[], Absent, Result> =
  Uses<Given, Parameters, Absent, HasPlaceholder<Given>> extends [
    infer Found extends unknown[],
    infer After extends unknown[],
  ]
    ? ParameterList<Found, After> extends infer List extends unknown[]
      ? (...args: List) => Result
      : never
    : never;

/** `partial` under one policy. */
export type PartialFunction<Absent> = <Parameters extends unknown[], Result, Given extends ArgumentPlace[]>(
  callee: (...parameters: Parameters) => Result,
  ...bound: BoundArguments<Given, Parameters, Absent>
) => Made<Given, Parameters, Absent, Result>;

/** `partial.new` under one policy. */
export type PartialNew<Absent> = <Parameters extends unknown[], Result, Given extends ArgumentPlace[]>(
  callee: new (...parameters: Parameters) => Result,
  ...bound: BoundArguments<Given, Parameters, Absent>
) => Made<Given, Parameters, Absent, Result>;

interface WithNew<Absent> extends PartialFunction<Absent> {
  /**
   * Makes a function that constructs the class.
   * @example const newYear = partial.new(Date, _, 0, 1); // (year) => new Date(year, 0, 1)
   */
  readonly new: PartialNew<Absent>;
}

/** The two forms that a policy can hang on. */
interface Forms<Absent> {
  call: WithNew<Absent>;
  new: PartialNew<Absent>;
}

interface Policies<Form extends keyof Forms<never>> {
  /**
   * The function leaves out `null` and `undefined`, whether bound or passed.
   * @example const round = partial.nonNull(format, _, { digits: 2, ..._ });
   */
  readonly nonNull: Forms<Nullish>[Form];
  /**
   * The function leaves out only `undefined`.
   * @example const save = partial.defined(update, id, { ..._ });
   */
  readonly defined: Forms<undefined>[Form];
  /**
   * The function leaves out every falsy value.
   * @example const find = partial.truthy(search, { q: _ });
   */
  readonly truthy: Forms<Falsy>[Form];
  /**
   * The function leaves out each value that passes the test, and no other.
   * @example const find = partial.unless((value) => value === "")(search, { q: _ });
   */
  readonly unless: {
    <Absent extends Value, Value = unknown>(test: (value: Value) => value is Absent): Forms<Absent>[Form];
    <Value = unknown>(test: (value: Value) => unknown): Forms<never>[Form];
  };
}

export interface PartialMacro extends PartialFunction<never>, Policies<"call"> {
  /**
   * Makes a function that constructs the class.
   * @example const newYear = partial.new(Date, _, 0, 1); // (year) => new Date(year, 0, 1)
   */
  readonly new: PartialNew<never> & Policies<"new">;
}
