// What `partial` accepts after its callee.
import type { Argument, Arguments, Literal, Tail } from "./arguments";
import type { NamedArgument } from "./named";
import type { Hole, HoleKeys, OrdinalOf, Rest, SpreadKey } from "./placeholders";
import type { Opaque } from "./places";
import type { Has, Named } from "./signs";

/** An object literal with placeholders. With `..._` in it, the required keys may come later. */
type Template<Value, Parameter, Absent> = unknown extends Parameter
  ? Parameter
  : Parameter extends Opaque
    ? never
    : [keyof Value & SpreadKey] extends [never]
      ? Literal<Parameter, Absent, Hole<number>>
      : Partial<Literal<Parameter, Absent, Hole<number>>> & Pick<Value, keyof Value & SpreadKey>;

type BoundValue<Value, Parameter, Absent> = [OrdinalOf<Value>] extends [never]
  ? [HoleKeys<Value>] extends [never]
    ? Argument<Parameter, Absent>
    : Template<Value, Parameter, Absent>
  : Value;

/** Splits off the last parameter, for a value that stands after a spread. */
export type SplitLast<Parameters extends unknown[]> = Parameters extends [...infer Before, infer Last]
  ? [Before, Last]
  : Required<Parameters> extends [...infer Before, unknown]
    ? [Before, Parameters[Before["length"]]]
    : [Parameters, Parameters[number]];

/** Whether the function takes only what its placeholders say. */
export type HasPlaceholder<Given extends unknown[]> = [
  { [Index in keyof Given]: OrdinalOf<Given[Index]> | HoleKeys<Given[Index]> | NamedHoles<Given[Index]> }[number],
] extends [never]
  ? false
  : true;

type NamedHoles<Value> = Has<Value, Named<unknown>> extends true ? true : never;

/** One checked type for each of `Given`. `Closed` adds the required parameters that nothing would fill. */
export type Bound<Given extends unknown[], Parameters extends unknown[], Absent, Closed> = Given extends []
  ? Closed extends true
    ? [] extends Parameters
      ? []
      : Parameters
    : []
  : Given extends [infer Value, ...infer Others]
    ? Parameters extends []
      ? []
      : Has<Value, Named<unknown>> extends true
        ? [
            Value extends Named<infer Keywords>
              ? NamedArgument<Keywords, Parameters[number] | Absent | Hole<number>> | Named<Hole<number>>
              : never,
          ]
        : [
            BoundValue<Value, Parameters[0], Absent> | (Parameters[number][] extends Parameters ? Absent : never),
            ...Bound<Others, Tail<Parameters>, Absent, Closed>,
          ]
    : Given extends [...infer Others, infer Value]
      ? SplitLast<Parameters> extends [infer Before extends unknown[], infer Last]
        ? [...Bound<Others, Before, Absent, Closed>, BoundValue<Value, Last, Absent>]
        : never
      : Has<Given[number], Rest<number>> extends true
        ? Given
        : Arguments<Parameters, Absent>;
