import { expectTypeOf } from "expect-type";
import viaDefault, { _, compact, partial } from "partial-call/partialCall.macro";
import viaRequire = require("partial-call/partialCall.macro");

expectTypeOf(viaDefault(parseInt, "1", null)).toBeNumber();
expectTypeOf(viaRequire(parseInt, "1", null)).toBeNumber();
expectTypeOf(compact([1, null])).toEqualTypeOf<1[]>();
expectTypeOf(partial(parseInt, _, 10)).toEqualTypeOf<(text: string) => number>();
