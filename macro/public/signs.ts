// What the markers leave in a type. These are classes because an object spread does not copy a protected member.
// Inference goes by a member's name alone, so each has a name that no user's key has.

/** A value under `keep`. */
export declare class Kept<Value> {
  protected "partial-call.kept": Value;
}

/** What `when` leaves in a judged key or element. A policy may find `undefined` present, so that would not do. */
export declare class Omitted {
  protected "partial-call.omitted": true;
}

/** The argument of `named`. */
export declare class Named<Keywords> {
  protected "partial-call.named": Keywords;
}

/** No value has this type. */
export declare class Nothing {
  protected "partial-call.nothing": true;
}

export type IsAny<Value> = 0 extends 1 & Value ? true : false;

/** Whether a union has a `Sign` among its members. */
export type Has<Value, Sign> =
  IsAny<Value> extends true ? false : [Extract<Value, Sign>] extends [never] ? false : true;
