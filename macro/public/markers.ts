import type { Written } from "./arguments";
import type { Anything, InPlace, NestedPlace, Opaque } from "./places";
import type { IsAny, Kept, Named, Omitted } from "./signs";

/** What `when` adds to the type of its value. A place that is not judged and refuses `undefined` gets nothing. */
type Otherwise<Value, Place, Context> =
  IsAny<Place> extends true
    ? undefined
    : "nested" extends Place
      ? never
      : "entry" extends Place
        ? Omitted
        : "argument" extends Place
          ? undefined
          : unknown extends Context
            ? [Value] extends [readonly unknown[]]
              ? never
              : undefined // `...when(c, list)` has no context.
            : undefined extends Context
              ? undefined
              : never;

/** An object's keys are marked too, because they are all that `...keep(object)` leaves of it. */
type Marked<Value> = Value extends Opaque
  ? Kept<Value>
  : Kept<Value> & { [Key in keyof Value]: Kept<Written<Value, Key>> };

type KeptAt<Value, Place> = "nested" extends Place
  ? Value
  : "entry" extends Place
    ? Marked<Value>
    : "argument" extends Place
      ? IsAny<Value> extends true
        ? Value
        : Marked<Value>
      : Value;

export type WhenMarker = <Value extends NestedPlace | Anything, Place = never, Context = unknown>(
  condition: unknown,
  value: Value,
) => InPlace<Place, Context, Value | Otherwise<Value, Place, Context>>;

export type KeepMarker = <Value extends NestedPlace | Anything, Place = never>(
  value: Value,
) => InPlace<Place, unknown, KeptAt<Value, Place>>;

export type SpreadIfMarker = <Values extends (NestedPlace | Anything)[]>(
  condition: unknown,
  ...values: Values
) => Values;

export type LazyMarker = <Value extends NestedPlace | Anything>(value: Value) => Value;

/** In a tagged call it stands for a parameter of any type, which only `never` can. */
export type NamedMarker = <
  const Keywords extends { [name: string]: NestedPlace } | object | null | undefined,
  Place = never,
>(
  keywords: Keywords,
) => InPlace<
  Place,
  unknown,
  "argument" extends Place ? Named<IsAny<Keywords> extends true ? object : Keywords> : never
>;
