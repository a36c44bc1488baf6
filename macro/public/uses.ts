// What each placeholder among the arguments of `partial` asks of the function's caller.
import type { IsOptional, KeyValue, ParameterValue, Tail, Written } from "./arguments";
import type { SplitLast } from "./bound";
import type { HoleKeys, OrdinalOf, Rest, SpreadKey } from "./placeholders";
import type { Opaque } from "./places";
import type { Has, Named } from "./signs";

export interface Use<Ordinal = number, Type = unknown, Optional = boolean> {
  ordinal: Ordinal;
  type: Type;
  optional: Optional;
}

type UseOf<Value, Type, Optional> = [OrdinalOf<Value>] extends [never] ? never : Use<OrdinalOf<Value>, Type, Optional>;

/** `{ key: _ }`. Without a policy the key is always passed, so it takes `undefined` only if the callee does. */
type UnderKey<Parameter, Key extends PropertyKey, Absent> = Parameter extends Opaque
  ? never
  : Key extends keyof Parameter
    ? IsOptional<Parameter, Key> extends true
      ? Written<Parameter, Key> | Absent
      : KeyValue<Parameter, Key, Absent>
    : unknown;

type KeyIsOptional<Parameter, Key> = Parameter extends Opaque
  ? never
  : Key extends keyof Parameter
    ? IsOptional<Parameter, Key>
    : false;

/** `{ bound, ..._ }`: the callee's object, with the bound keys made optional. */
type Overrides<Parameter, BoundKeys, Absent> = unknown extends Parameter
  ? object
  : Parameter extends Opaque
    ? never
    : Partial<Parameter> & { [Key in keyof Parameter as Exclude<Key, BoundKeys>]: Parameter[Key] } extends infer Shape
      ? { [Key in keyof Shape]: KeyValue<Shape, Key, Absent> }
      : never;

type KeyUses<Value, Parameter, Absent, Key = HoleKeys<Value>> = Key extends keyof Value
  ? Key extends SpreadKey
    ? Overrides<Parameter, keyof Value, Absent> extends infer Type
      ? {} extends Type
        ? UseOf<Value[Key], Type | undefined | Extract<Absent, null>, true>
        : UseOf<Value[Key], Type, false>
      : never
    : UnderKey<Parameter, Key, Absent> extends infer Type
      ? UseOf<Value[Key], Type, undefined extends Type ? KeyIsOptional<Parameter, Key> : false>
      : never
  : never;

type NamedUses<Keywords, Parameters extends unknown[], Absent> = [OrdinalOf<Keywords>] extends [never]
  ? {
      [Name in keyof Keywords]: UseOf<Keywords[Name], ParameterValue<Parameters[number], Absent>, false>;
    }[HoleKeys<Keywords> & keyof Keywords]
  : [] extends Parameters
    ? UseOf<Keywords, object | undefined, true>
    : UseOf<Keywords, object, false>;

/** The uses in one argument, which stands for the first of `Parameters`. */
type UsesIn<Value, Parameters extends unknown[], Absent> =
  Has<Value, Named<unknown>> extends true
    ? Value extends Named<infer Keywords>
      ? NamedUses<Keywords, Parameters, Absent>
      : never
    : [OrdinalOf<Value>] extends [never]
      ? KeyUses<Value, Parameters[0], Absent>
      : Parameters[number][] extends Parameters
        ? UseOf<Value, Parameters[0] | Absent, undefined extends Absent ? true : false>
        : UseOf<Value, ParameterValue<Parameters[0], Absent>, [] extends Parameters ? true : false>;

/** The parameters that a spread or the implicit rest fills. Their values are judged, and never compacted. */
export type Passed<Parameters extends unknown[], Absent> = [Absent] extends [never]
  ? Parameters
  : {
      [Index in keyof Parameters]: ParameterValue<Parameters[Index], Absent> | (number extends Index ? Absent : never);
    };

/** Walks the arguments, to `[the uses in each argument, the parameters that follow the placeholders]`. */
export type Uses<
  Given extends unknown[],
  Parameters extends unknown[],
  Absent,
  Closed,
  Found extends unknown[] = [],
> = Given extends []
  ? [Found, Closed extends true ? [] : Passed<Parameters, Absent>]
  : Given extends [infer Value, ...infer Others]
    ? Uses<Others, Tail<Parameters>, Absent, Closed, [...Found, UsesIn<Value, Parameters, Absent>]>
    : Given extends [...infer Others, infer Value]
      ? SplitLast<Parameters> extends [infer Before extends unknown[], infer Last]
        ? Uses<Others, Before, Absent, Closed, [...Found, UsesIn<Value, [Last], Absent>]>
        : never
      : Has<Given[number], Rest<number>> extends false
        ? [Found, Closed extends true ? [] : Passed<Parameters, Absent>]
        : [
            [...Found, SpreadUses<Given[number], Passed<Parameters, Absent>>],
            Has<Given[number], Rest<0>> extends true ? Passed<Parameters, Absent> : [],
          ];

/** `..._2` takes the remaining arguments as one list. */
type SpreadUses<Value, List> =
  Value extends Rest<infer Ordinal> ? (Ordinal extends 0 ? never : Use<Ordinal, Readonly<List>, false>) : never;
