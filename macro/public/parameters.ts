// Turns the uses of the placeholders into the parameter list of the function that `partial` makes.
import type { Use } from "./uses";

/** Plain placeholders count in the order written. An argument holds at most one. */
type InOrder<Found> = Found extends [infer First, ...infer Others]
  ? [First] extends [never]
    ? InOrder<Others>
    : [First, ...InOrder<Others>]
  : [];

/** One parameter must satisfy every use of its ordinal. With no use it is `unknown`. */
type Merged<Uses extends Use> = (Uses extends unknown ? (value: Uses["type"]) => void : never) extends (
  value: infer Type,
) => void
  ? Use<number, Type, false extends Uses["optional"] ? false : true>
  : never;

type ByOrdinal<Uses extends Use, Done extends unknown[] = [], Next = [0, ...Done]["length"]> = [Uses] extends [never]
  ? Done
  : Done["length"] extends 9
    ? Done
    : ByOrdinal<Exclude<Uses, Use<Next>>, [...Done, Merged<Extract<Uses, Use<Next>>>]>;

/** Built from the end, because only a parameter with nothing required after it can be optional. */
type List<Uses, After extends unknown[]> = Uses extends [...infer Before, infer Last extends Use]
  ? List<
      Before,
      [Last["optional"], []] extends [true, After] ? [value?: Last["type"], ...After] : [value: Last["type"], ...After]
    >
  : After;

export type ParameterList<Found extends unknown[], After extends unknown[]> = List<
  Found[number] extends Use<0> ? InOrder<Found> : ByOrdinal<Extract<Found[number], Use>>,
  After
>;
