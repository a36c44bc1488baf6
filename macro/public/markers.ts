import type { Anything, InPlace, NestedPlace, Opaque } from "./places";
import type { Kept, Named, Omitted } from "./signs";

/** What `when` adds to the type of its value. A place that is not judged and refuses `undefined` gets nothing. */
type Otherwise<Value, Place, Context> =
  "entry" extends Place ? Omitted
  : "argument" extends Place ? undefined
  : "nested" extends Place ? never
  : unknown extends Context ? ([Value] extends [readonly unknown[]] ? never : undefined) // `...when(c, list)` has no context.
  : undefined extends Context ? undefined
  : never;

/** An object's keys are marked too, because they are all that `...keep(object)` leaves of it. */
type Marked<Value> = Value extends Opaque ? Kept<Value> : Kept<Value> & { [Key in keyof Value]: Kept<Value[Key]> };

export type WhenMarker = <Value extends NestedPlace | Anything, Place = never, Context = unknown>(
  condition: unknown,
  value: Value,
) => InPlace<Place, Context, Value | Otherwise<Value, Place, Context>>;

export type KeepMarker = <Value extends NestedPlace | Anything, Place = never>(
  value: Value,
) => InPlace<Place, unknown, [Place & ("entry" | "argument")] extends [never] ? Value : Marked<Value>>;

export type SpreadIfMarker = <Values extends (NestedPlace | Anything)[]>(condition: unknown, ...values: Values) => Values;

export type LazyMarker = <Value extends NestedPlace | Anything>(value: Value) => Value;

/** In a tagged call it stands for a parameter of any type, which only `never` can. */
export type NamedMarker = <const Keywords extends { [name: string]: NestedPlace } | object | null | undefined, Place = never>(
  keywords: Keywords,
) => InPlace<Place, unknown, "argument" extends Place ? Named<Keywords> : never>;
