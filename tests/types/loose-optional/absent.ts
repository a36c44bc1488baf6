// absent without exactOptionalPropertyTypes.
import { expectTypeOf } from "expect-type";
import { absent, ifDefined } from "partial-call/partialCall.macro";
import { connect, defaults, maybeNumber, nullableText, three } from "../cases/fixtures";

expectTypeOf<typeof absent>().toBeUndefined();
expectTypeOf({ port: maybeNumber ?? absent }).toEqualTypeOf<{ port: number | undefined }>();

// @ts-expect-error a required key refuses it
connect({ host: nullableText ?? absent });
// @ts-expect-error and refuses ifDefined
connect({ host: ifDefined(nullableText ?? undefined) });
// @ts-expect-error so does a required parameter
three("a", maybeNumber ?? absent);

// These are refused although they are right.
// @ts-expect-error an index signature
export const table: Record<string, string> = { q: nullableText ?? absent };
// @ts-expect-error a required key that an earlier spread fills
connect({ ...defaults, host: nullableText ?? absent });
// @ts-expect-error a rest parameter
Math.max(1, maybeNumber ?? absent);
