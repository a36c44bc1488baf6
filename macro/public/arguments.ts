// What may be written for a callee's parameters, in the apply form and in `partial`.
import type { Opaque } from "./places";
import type { Present } from "./policy";
import type { Kept, Nothing, Omitted } from "./signs";

export type IsOptional<Owner, Key extends keyof Owner> = {} extends Pick<Owner, Key> ? true : false;

/** The values that a key can be judged on and still satisfy `Owner`. */
export type KeyValue<Owner, Key extends keyof Owner, Absent> = IsOptional<Owner, Key> extends true
  ? Owner[Key] | Absent
  : unknown extends Owner[Key] ? Owner[Key] : Present<Owner[Key], Absent>;

/** The same for a parameter. An absent argument arrives as `undefined`. */
export type ParameterValue<Parameter, Absent> = undefined extends Parameter ? Parameter | Absent : Exclude<Parameter, Absent>;

/** An object literal that satisfies `Parameter` once it is compacted. Any key may also hold an `Extra`. */
export type Literal<Parameter, Absent, Extra = never> = {
  [Key in keyof Parameter]:
    | KeyValue<Parameter, Key, Absent>
    | Kept<Parameter[Key]>
    | (IsOptional<Parameter, Key> extends true ? Omitted : never)
    | Extra;
};

/**
 * A variable is not compacted, so it may hold `null` under a required key where a literal may not. TypeScript checks
 * a literal's keys against the members of a union, and does not look for them inside this one.
 */
type Variable<Parameter> = NoInfer<Parameter | Nothing>;

type OrLiteral<Parameter, Absent> = unknown extends Parameter ? Parameter
  : Parameter extends Opaque ? Parameter
  : Parameter extends Literal<Parameter, Absent> ? Literal<Parameter, Absent>
  : Literal<Parameter, Absent> | Variable<Parameter>;

/** The condition only keeps this name out of error messages. */
export type Argument<Parameter, Absent> = [Parameter] extends [unknown]
  ? OrLiteral<ParameterValue<Parameter, Absent>, Absent> | Kept<Parameter>
  : never;

/** A rest parameter is optional, so its elements may be absent. */
export type Arguments<Parameters, Absent> = {
  [Index in keyof Parameters]: Argument<Parameters[Index], Absent> | (number extends Index ? Absent : never);
};

export type Tail<List> = List extends readonly [unknown?, ...infer Others] ? Others : [];
