// The apply form and `partial` first infer their arguments as `Given`, then check them against a list made to match.
// Until `Given` is known, these types lend the arguments their context.
import type { ArgumentPlace } from "./places";

type Place<Parameter> = ArgumentPlace | (unknown extends Parameter ? never : Parameter);

/** Accepts any arguments, with the callee's parameters as their contextual types. */
export type Context<Parameters extends unknown[]> = [
  ...{ [Index in keyof Parameters]?: Place<Parameters[Index]> },
  ...ArgumentPlace[],
];

type Keys<Parameter> = { [Key in keyof Parameter]: Parameter[Key] };

/**
 * For a call under a key, TypeScript finds the context before it fills in `Parameters`. It can then see through
 * a mapped type, but only at a fixed position.
 */
type KeyContext<Parameters extends unknown[]> = [
  Keys<Parameters[0] & {}>,
  Keys<Parameters[1] & {}>,
  Keys<Parameters[2] & {}>,
  Keys<Parameters[3] & {}>,
  ...never[],
];

/** The type of the arguments while `Given` is being inferred. An `infer` type is `unknown` until its source is known. */
export type Inferring<Given, Parameters extends unknown[]> =
  | Given
  | ([Parameters] extends [infer Known] ? (Known extends unknown[] ? Context<Known> : KeyContext<Parameters>) : never);

/** True in the first pass over a call with an unannotated callback, when `Given` is only its constraint. */
export type IsPending<Given> = ArgumentPlace[] extends Given ? true : false;
