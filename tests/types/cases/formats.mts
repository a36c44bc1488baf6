import { expectTypeOf } from "expect-type";
import viaDefault, { _, partial, partialCall } from "partial-call/partialCall.macro";
import { compact } from "partial-call/partialCall.macro.js";

expectTypeOf(viaDefault(parseInt, "1", null)).toBeNumber();
expectTypeOf(partialCall(parseInt, "1", null)).toBeNumber();
expectTypeOf(compact([1, null])).toEqualTypeOf<1[]>();
expectTypeOf(partial(parseInt, _, 10)).toEqualTypeOf<(text: string) => number>();
