// @ts-check
const partialCall = require("partial-call/partialCall.macro");
const { compact } = require("partial-call/partialCall.macro");

partialCall(parseInt, "1", null).toFixed();
compact([1, null]).map((value) => value.toFixed());
// @ts-expect-error a required argument is absent
partialCall(parseInt, null);
// @ts-expect-error the key is optional
compact({ a: Math.random() || null }).a.toFixed();
