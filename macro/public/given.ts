// The apply form and `partial` first infer what they are given, then check it against a list made to match.
// Until then, these types lend the arguments their context.
import type { ArgumentPlace, EntryPlace, JudgedObject, NestedPlace } from "./places";

type Place<Parameter> = ArgumentPlace | (unknown extends Parameter ? never : Parameter);

/** Accepts any arguments, with the callee's parameters as their contextual types. */
export type Context<Parameters extends unknown[]> = [
  ...{ [Index in keyof Parameters]?: Place<Parameters[Index]> },
  ...ArgumentPlace[],
];

type Lookup<Parameter, Key> = Parameter extends unknown
  ? Key extends keyof Parameter
    ? Parameter[Key]
    : never
  : never;

/** One type for an object literal and for a list, because the checker is slow over a union here. */
type Inside<Parameter> = Iterable<NestedPlace> & {
  [Key in keyof Parameter | string]: Lookup<Parameter, Key> | (Key extends `${number}` ? NestedPlace : EntryPlace);
};

/**
 * For a call under a key, TypeScript finds the context before it fills in `Parameters`. It can then see through
 * a mapped type, but only at a fixed position.
 */
export type KeyContext<Parameters extends unknown[]> = [
  Inside<Parameters[0] & {}>,
  Inside<Parameters[1] & {}>,
  Inside<Parameters[2] & {}>,
  Inside<Parameters[3] & {}>,
  ...(JudgedObject | NestedPlace[])[],
];
