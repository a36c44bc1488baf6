// absent under exactOptionalPropertyTypes.
import { expectTypeOf } from "expect-type";
import { absent, compact } from "partial-call/partialCall.macro";
import { connect, defaults, maybeNumber, nullableText, three } from "../cases/fixtures";

expectTypeOf<typeof absent>().toBeNever();

export const query = new URLSearchParams({ q: nullableText ?? absent });
connect({ ...defaults, host: nullableText ?? absent });

// These compile although they are wrong: the type claims that the value is present.
connect({ host: nullableText ?? absent });
three("a", maybeNumber ?? absent);
expectTypeOf({ port: maybeNumber ?? absent }).toEqualTypeOf<{ port: number }>();
expectTypeOf(compact({ port: maybeNumber ?? absent })).toEqualTypeOf<{ port: number }>();

// The spellings that tell the truth.
expectTypeOf(compact({ port: maybeNumber })).toEqualTypeOf<{ port?: number }>();
export const declared: { port?: number } = { port: maybeNumber ?? absent };
