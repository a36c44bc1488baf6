// A marker has no one right type: `keep(null)` must be a plain `null` to a callee, and something else to `compact`.
// So the macros name their places in the contextual type, and a marker infers the name of the place where it stands.
import type { Primitive } from "./policy";
import type { Nothing } from "./signs";

/**
 * - `entry`: a judged key or element.
 * - `argument`: an argument of a macro, or a spread in an object literal there.
 * - `nested`: inside a value, where nothing is judged.
 */
export declare class At<Place> {
  protected "partial-call.place": Place;
}

/**
 * Just `Result`, but a call that returns it infers its `Place` and the rest of its contextual type. The dead branch
 * makes that happen member by member, because a generic callee's context cannot be inferred whole.
 */
export type InPlace<Place, Context, Result> = [Place] extends [unknown] ? Result : At<Place> | (Context & Nothing);

/** `unknown` that does not swallow the other members of a union. */
export type Anything = {} | null | undefined;

/** What no object literal can stand for, so no macro looks inside it. */
export type Opaque = Primitive | Function | readonly unknown[];

/** As contextual types, these keep literals and tuples as `as const` does, but make nothing readonly. */
type Unwidened = "" | 0 | 0n | boolean | Function | [] | NestedPlace[];
type AnyValue = Unwidened | { [key: PropertyKey]: NestedPlace };

export type NestedPlace = At<"nested"> | AnyValue;
export type EntryPlace = At<"entry"> | AnyValue;
export type JudgedObject = { [key: PropertyKey]: EntryPlace };
export type ArgumentPlace = At<"argument"> | Anything | Unwidened | JudgedObject;
