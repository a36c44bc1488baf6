// Types cannot read a parameter's name, so a keyword is checked against all the parameters not yet given.
import type { Named } from "./signs";

/** `named` infers its argument as `const`, so only a literal comes out readonly. */
type IsLiteral<Keywords> =
  (<T>() => T extends Keywords ? 1 : 0) extends <T>() => T extends Readonly<Keywords> ? 1 : 0 ? true : false;

/** Any other object may hold more keys, which are not read. */
export type NamedArgument<Keywords, Value> = Named<
  IsLiteral<Keywords> extends true ? { [Name in keyof Keywords]: Value } : Keywords
>;
