// A wrong argument stands on its own line, so each expected error also shows where it is reported.
import { expectTypeOf } from "expect-type";
import partialCall from "partial-call/partialCall.macro";
import { connect, listen, maybeNumber, nullableText, on, type Options, save, sum, three, user } from "./fixtures";

// Optional parameters and keys accept absent values, and the result is the callee's.
expectTypeOf(partialCall(connect, { host: "db", port: maybeNumber, mode: null }, null)).toEqualTypeOf<Promise<"open">>();
expectTypeOf(partialCall(three, "a", 1, undefined)).toEqualTypeOf<Date>();
partialCall(connect, { host: "db", mode: "fast", tags: ["a"], tls: { version: 3 } });
declare const terms: (number | null)[];
partialCall(sum, "total", 1, maybeNumber, null, ...terms);
declare const overrides: { port?: number | null };
partialCall(connect, { host: "db", ...overrides });
declare function either(target: string | { url: string; retries?: number }, options?: { cache?: boolean }): void;
partialCall(either, "a", { cache: null });
partialCall(either, { url: "a", retries: null }, null);
declare function headers(values: Record<string, string>): void;
partialCall(headers, { accept: "a", authorization: nullableText });
declare function lenient(a: string | undefined, b: unknown, c: { d: unknown }): void;
partialCall(lenient, null, null, { d: 1 });
declare function shape(value: { kind: "circle"; radius?: number } | { kind: "box"; side?: number }): void;
partialCall(shape, { kind: "box", side: maybeNumber });

// A method keeps its receiver, and a variable passes as it is.
declare const counter: { add(this: { total: number }, step?: number): number; total: number };
expectTypeOf(partialCall(counter.add, maybeNumber)).toEqualTypeOf<number>();
declare const options: Options;
partialCall(connect, options, maybeNumber);
partialCall(save, user, null);
partialCall(getComputedStyle, document.body, nullableText);

// Callbacks and generic calls among the arguments have their context.
partialCall(listen, "exit", (code) => expectTypeOf(code).toEqualTypeOf<number>());
partialCall(connect, { host: "db", port: null, onRetry: (attempt) => expectTypeOf(attempt).toEqualTypeOf<number>() }, null);
declare function collect(options: { seen?: Set<string>; rows?: { kind: "row" }[] }, more?: Set<number>): void;
partialCall(collect, { seen: new Set(), rows: [1].map(() => ({ kind: "row" })) }, new Set());

export function forward<Value>(use: (options: { value?: Value }) => void, value: Value | undefined): void {
  partialCall(use, { value });
}

partialCall(
  three,
  "a",
  // @ts-expect-error a required argument may be absent
  maybeNumber,
);
partialCall(
  three,
  "a",
  1,
  // @ts-expect-error a wrong type
  "yes",
);
// @ts-expect-error too few arguments
partialCall(three, "a");
partialCall(
  listen,
  "exit",
  null,
  // @ts-expect-error too many arguments
  1,
);
partialCall(connect, {
  // @ts-expect-error a required key may be absent
  host: nullableText,
});
partialCall(save, {
  name: "a",
  // @ts-expect-error the callee takes null, but the key would be left out
  email: nullableText,
});
partialCall(connect, {
  host: "db",
  // @ts-expect-error a misspelled key
  prot: 1,
});
partialCall(connect, {
  host: "db",
  onRetry: (attempt) => attempt,
  // @ts-expect-error a wrong value, beside a callback
  mode: "slow",
});
partialCall(
  connect,
  // @ts-expect-error a required key is missing
  { port: 1 },
);
partialCall(connect, {
  host: "db",
  // @ts-expect-error a nested object is not compacted
  tls: { version: null },
});
declare function clear(value: string | null): void;
// @ts-expect-error null would arrive as undefined
partialCall(clear, nullableText);

// Policies
partialCall.nonNull(connect, { host: "db", port: null });
partialCall.defined(connect, { host: "db", port: undefined, proxy: null }, undefined);
partialCall.defined(save, { name: "a", email: null });
partialCall.defined(clear, nullableText);
partialCall.defined(connect, {
  host: "db",
  // @ts-expect-error null is present, and the callee refuses it
  port: null,
});
partialCall.defined(
  connect,
  { host: "db" },
  // @ts-expect-error null is present, and the callee refuses it
  null,
);
partialCall.truthy(connect, { host: "db", mode: on && "fast", port: "" }, false);
partialCall.truthy(connect, {
  // @ts-expect-error a required key may be falsy
  host: on && "db",
});
const DEFAULT = Symbol("default");
declare const port: number | typeof DEFAULT;
partialCall.unless((value) => value === DEFAULT)(connect, { host: "db", port }, port);
partialCall.unless((value) => value === DEFAULT)(connect, {
  host: "db",
  // @ts-expect-error only what the guard names is absent
  port: null,
});
expectTypeOf(partialCall.unless((value) => !value)(three, "a", 1)).toEqualTypeOf<Date>();
// @ts-expect-error there is no such policy
partialCall.nonNul(three, "a", 1);
