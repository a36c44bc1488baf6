import type { Opaque } from "./places";
import type { IsAny } from "./signs";

/** The plain `_` has the ordinal 0. */
export declare class Hole<Ordinal extends number> {
  protected "partial-call.ordinal": Ordinal;
  [Symbol.iterator](): Iterator<Rest<Ordinal>>;
}

/** What `..._` leaves among arguments. */
export declare class Rest<Ordinal extends number> {
  protected "partial-call.rest": Ordinal;
}

/** The key that `..._` leaves in an object. */
export type SpreadKey = `..._${number}`;

export type Placeholder<Ordinal extends number> = Hole<Ordinal> & { readonly [Key in `..._${Ordinal}`]: Hole<Ordinal> };

/** The ordinal of a placeholder, and `never` for any other value. */
export type OrdinalOf<Value> = IsAny<Value> extends true ? never : Value extends Hole<infer Ordinal> ? Ordinal : never;

/** The keys of an object literal that hold a placeholder or come from `..._`. */
export type HoleKeys<Value> = Value extends Opaque
  ? never
  : keyof { [Key in keyof Value as [OrdinalOf<Value[Key]>] extends [never] ? never : Key]: 0 };
