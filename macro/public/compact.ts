import type { At, EntryPlace, JudgedObject } from "./places";
import type { Falsy, Nullish, Overlap, Present } from "./policy";
import type { Kept, Omitted } from "./signs";

/** Going through `Self` makes this `never`, not `unknown`, while `Value` is a type parameter. */
type KeptPart<Value> = Value extends infer Self ? (Self extends Kept<infer Inner> ? Inner : never) : never;

/** The type of a key or element that stays. The condition only keeps this name out of hover text. */
type Remaining<Value, Absent> = [Value] extends [unknown]
  ? Present<Value, Absent | Omitted | Kept<unknown>> | KeptPart<Value>
  : never;

/** `never` when the value is sure to stay. */
type MayGo<Value, Doubtful> =
  Value extends Kept<unknown> ? never : Value extends Omitted ? Value : Overlap<Value, Doubtful>;

/** `Key`, if it needs no `?`. An index signature never does, since it promises no key. */
type Sure<Key extends PropertyKey, Value, Doubtful> = [MayGo<Value, Doubtful>] extends [never]
  ? Key
  : {} extends Record<Key, 0>
    ? Key
    : never;

/** Has the keys of the result, each optional or required. */
type Shape<Literal, Doubtful> = { [Key in keyof Literal]?: 0 } & {
  [Key in keyof Literal as Sure<Key, Literal[Key], Doubtful>]: 0;
};

/** `& {}` only keeps this name out of hover text. */
type Filled<Keys, Literal, Absent> = { [Key in keyof Keys]: Remaining<Literal[Key & keyof Literal], Absent> } & {};

type Compacted<Literal, Absent, Doubtful> = Literal extends readonly unknown[]
  ? Remaining<Literal[number], Absent>[]
  : Filled<Shape<Literal, Doubtful>, Literal, Absent>;

/**
 * Just `Literal` once that is inferred. Until then a spread gets its place here, and a callback its parameters.
 * `Literal` stands outside the condition, which stays unresolved for a type parameter and would refuse it.
 */
type Hinted<Literal, Context> =
  | Literal
  | ([Literal] extends [never] ? At<"argument"> : object extends Literal ? NoInfer<Context & object> : never);

/**
 * A call that returns this infers `Context` from its contextual type, through the dead branch, and never `Literal`.
 * That branch is also all that is known of the result while `Literal` is a type parameter.
 */
export type CompactResult<Literal, Context, Absent, Doubtful> = Literal extends infer Self
  ? Compacted<Self, Absent, Doubtful>
  : Context & NoInfer<Partial<Literal>>;

/** `compact` under one policy, which removes every `Absent` value and may remove any `Doubtful` one. */
export type Compact<Absent, Doubtful = Absent> = <Literal extends JudgedObject | EntryPlace[] | object, Context>(
  literal: Hinted<Literal, Context>,
) => CompactResult<Literal, Context, Absent, Doubtful>;

export interface CompactMacro extends Compact<Nullish> {
  /**
   * Leaves out `null` and `undefined`, as plain `compact` does.
   * @example compact.nonNull({ a: null, b: 0 }) // { b: 0 }
   */
  readonly nonNull: Compact<Nullish>;
  /**
   * Leaves out only `undefined`, so a `null` can still mean "clear it".
   * @example compact.defined({ a: undefined, b: null }) // { b: null }
   */
  readonly defined: Compact<undefined>;
  /**
   * Leaves out every falsy value.
   * @example compact.truthy(["button", active && "active"]).join(" ")
   */
  readonly truthy: Compact<Falsy>;
  /**
   * Leaves out each value that passes the test, and no other. A type guard narrows the result.
   * @example compact.unless((value) => value === "")({ q, page })
   */
  readonly unless: {
    <Absent extends Value, Value = unknown>(test: (value: Value) => value is Absent): Compact<Absent>;
    <Value = unknown>(test: (value: Value) => unknown): Compact<never, unknown>;
  };
}
