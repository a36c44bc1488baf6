import { expectTypeOf } from "expect-type";
import { partialCall } from "partial-call/partialCall.macro";
import { connect, first, maybeNumber, parse } from "./fixtures";

expectTypeOf(partialCall(connect({ host: "db" }, maybeNumber))).toEqualTypeOf<Promise<"open">>();
expectTypeOf(partialCall(first([1], maybeNumber))).toEqualTypeOf<number>();
expectTypeOf(partialCall(parse("1", maybeNumber))).toEqualTypeOf<number>();
expectTypeOf(partialCall(parse(new Uint8Array()))).toEqualTypeOf<string>();
expectTypeOf(partialCall.defined(new Date(2020, 0, maybeNumber))).toEqualTypeOf<Date>();
expectTypeOf(partialCall.unless(Number.isNaN)(parse("1", maybeNumber))).toEqualTypeOf<number>();

declare const socket: { send(size?: number): "sent" } | undefined;
expectTypeOf(partialCall(socket?.send(maybeNumber))).toEqualTypeOf<"sent" | undefined>();

// The context of the tag reaches the call.
export const names: Set<string> = partialCall(new Set(undefined));

export class Failure extends Error {
  // oxlint-disable-next-line constructor-super -- the rule does not see a tagged super()
  constructor(message?: string) {
    partialCall(super(message));
  }
}

partialCall(
  connect({
    // @ts-expect-error the call is checked as written
    host: 1,
  }),
);
