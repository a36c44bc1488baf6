// What holds only under exactOptionalPropertyTypes.
import { expectTypeOf } from "expect-type";
import { _, compact, keep, partial, partialCall } from "partial-call/partialCall.macro";
import { connect, maybeNumber } from "../cases/fixtures";

// @ts-expect-error the error that the macros exist to remove
connect({ host: "db", port: maybeNumber });
// @ts-expect-error plain partial passes undefined on
partial(connect, { host: _, port: maybeNumber });
// @ts-expect-error so does keep
partialCall(connect, { host: "db", port: keep(maybeNumber) });
// @ts-expect-error and so does a policy that finds it present
partialCall.unless((value) => value === "")(connect, { host: "db", port: maybeNumber });
// @ts-expect-error an optional key of the result never holds undefined
compact({ port: maybeNumber }).port = undefined;

expectTypeOf(partial(connect, { host: "db", port: _ })).parameters.toEqualTypeOf<[number]>();
declare const changes: { port?: number | undefined };
connect(compact({ host: "db", ...changes }));
