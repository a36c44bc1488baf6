// What may be written for a callee's parameters, in the apply form and in `partial`.
import type { Opaque } from "./places";
import type { Present } from "./policy";
import type { Kept, Nothing, Omitted } from "./signs";

export type IsOptional<Owner, Key extends keyof Owner> = {} extends Pick<Owner, Key> ? true : false;

/** What may be written for a key. Under `exactOptionalPropertyTypes` a `?` alone does not allow `undefined`. */
export type Written<Owner, Key extends keyof Owner> =
  { [K in Key]: undefined } extends Pick<Owner, Key> ? Owner[Key] : Exclude<Owner[Key], undefined>;

/** The values that a key can be judged on and still satisfy `Owner`. */
export type KeyValue<Owner, Key extends keyof Owner, Absent> =
  IsOptional<Owner, Key> extends true
    ? Owner[Key] | Absent
    : unknown extends Owner[Key]
      ? Owner[Key]
      : Present<Owner[Key], Absent>;

/** The same for a parameter. An absent argument arrives as `undefined`. */
export type ParameterValue<Parameter, Absent> = undefined extends Parameter
  ? Parameter | Absent
  : Exclude<Parameter, Absent>;

/** An object literal that satisfies `Parameter` once it is compacted. Any key may also hold an `Extra`. */
export type Literal<Parameter, Absent, Extra = never> = {
  [Key in keyof Parameter]:
    | KeyValue<Parameter, Key, Absent>
    | Kept<Written<Parameter, Key>>
    | (IsOptional<Parameter, Key> extends true ? Omitted : never)
    | Extra;
};

/**
 * A variable is not compacted, so it may hold `null` under a required key where a literal may not. TypeScript checks
 * a literal's keys against the members of a union, and does not look for them inside this one.
 */
type Variable<Parameter> = NoInfer<Parameter | Nothing>;

/** A kept object has its keys marked, so it passes as a literal. */
type OrLiteral<Value, Parameter, Absent> = unknown extends Value
  ? Value
  : Value extends Opaque
    ? Value | Kept<Parameter>
    : Value extends Literal<Value, Absent>
      ? Literal<Value, Absent>
      : Literal<Value, Absent> | Variable<Value>;

/** What may be written for one parameter. */
export type Argument<Parameter, Absent> = [Extract<Parameter, Absent>] extends [never]
  ? OrLiteral<ParameterValue<Parameter, Absent>, Parameter, Absent>
  : OrLiteral<ParameterValue<Parameter, Absent>, Parameter, Absent> | Kept<Parameter>;

/** A rest parameter is optional, so its elements may be absent. */
export type Arguments<Parameters, Absent> = {
  [Index in keyof Parameters]: Argument<Parameters[Index], Absent> | (number extends Index ? Absent : never);
};

export type Tail<List> = List extends readonly [unknown?, ...infer Others] ? Others : [];
