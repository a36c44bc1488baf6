import { expectTypeOf } from "expect-type";
import { compact, keep, named, partialCall, spreadIf, when } from "partial-call/partialCall.macro";
import { connect, first, listen, maybeNumber, nullableText, on, type Options, save, sum, three, user } from "./fixtures";

// when, in compact
expectTypeOf(compact({ a: when(on, 1), b: when(on, nullableText), c: when(on, ["x"]) })).toEqualTypeOf<{ a?: 1; b?: string; c?: ["x"] }>();
expectTypeOf(compact({ a: 1, ...when(on, { b: 2, c: nullableText }) })).toEqualTypeOf<{ a: 1; b?: 2; c?: string }>();
expectTypeOf(compact([1, when(on, 2), ...when(on, [3, null])])).toEqualTypeOf<(1 | 2 | 3)[]>();
expectTypeOf(compact.unless((value) => value === "")({ a: when(on, 1) })).toEqualTypeOf<{ a?: 1 }>();
expectTypeOf(compact({ a: when(on, when(on, 1)) })).toEqualTypeOf<{ a?: 1 }>();
connect(compact({ host: "db", tags: ["a", when(on, "b")], tls: { version: when(on, 3) } }));
connect(compact({ host: "db", onRetry: when(on, (attempt) => expectTypeOf(attempt).toEqualTypeOf<number>()) }));
// @ts-expect-error a required key may be absent
connect(compact({ host: when(on, "db") }));

// when, untagged and in the tagged form
connect({ host: "db", port: when(on, 1), mode: when(on, "fast"), tags: [when(on, "a")], ...when(on, { proxy: null }) }, when(on, 1));
partialCall(connect({ host: "db", tls: when(on, { version: 3 }), onRetry: when(on, (attempt) => attempt.toFixed()) }));
export const sizes: number[] = [1, when(on, 2), ...when(on, [3, 4])];
three("a", 1, ...when(on, [true]));
const loose = { a: when(on, user), ...when(on, { user }) };
expectTypeOf(loose).toEqualTypeOf<{ a: typeof user | undefined; user?: typeof user }>();
// @ts-expect-error a wrong type
connect({ host: "db", port: when(on, "1") });

// when, in the apply form
partialCall(connect, { host: "db", mode: when(on, "fast"), tls: when(on, { version: 3 }), ...when(on, { port: null }) }, when(on, 1));
partialCall(connect, { host: "db", onRetry: when(on, (attempt) => expectTypeOf(attempt).toEqualTypeOf<number>()) });
partialCall(listen, "exit", when(on, (code) => expectTypeOf(code).toEqualTypeOf<number>()));
partialCall(sum, "total", when(on, 1), ...when(on, [2, 3]));
partialCall.unless(Number.isNaN)(connect, { host: "db", port: when(on, 1) }, when(on, 1));
partialCall(connect, {
  // @ts-expect-error a required key may be absent
  host: when(on, "db"),
});
partialCall(
  three,
  "a",
  // @ts-expect-error a required argument may be absent
  when(on, 1),
);

// keep
expectTypeOf(compact({ a: keep(null), b: keep(maybeNumber), c: keep(user) })).toEqualTypeOf<{ a: null; b: number | undefined; c: typeof user }>();
expectTypeOf(compact({ a: when(on, keep(null)) })).toEqualTypeOf<{ a?: null }>();
expectTypeOf(compact({ ...keep(user), n: maybeNumber })).toEqualTypeOf<{ name: string; email: string | null; n?: number }>();
expectTypeOf(compact.truthy([keep(0), keep(null), ""])).toEqualTypeOf<(0 | null)[]>();
expectTypeOf({ a: keep(null) }).toEqualTypeOf<{ a: null }>();
save(compact({ name: "a", email: keep(nullableText) }));
partialCall(save({ name: "a", email: keep(null) }, keep(undefined)));
expectTypeOf(partialCall(first([nullableText], keep(null)))).toEqualTypeOf<string | null>();
partialCall(save, { name: "a", email: keep(null) });
partialCall(save, keep({ name: "a", email: null }));
partialCall(save, { ...keep(user) });
partialCall(listen, "exit", keep((code) => expectTypeOf(code).toEqualTypeOf<number>()));
partialCall(sum, "total", ...keep([1, 2]));
declare function store(entry: { value: object | null }): void;
store(compact({ value: keep(null) }));
partialCall(store, { value: keep(null) });
partialCall(connect, {
  host: "db",
  // @ts-expect-error null is passed, and the callee refuses it
  port: keep(null),
});
partialCall(
  connect,
  // @ts-expect-error the literal is not compacted
  keep({ host: "db", port: null }),
);

// spreadIf
sum("total", 1, ...spreadIf(on, 2, 3), 4);
declare function open(path: string, flags?: "r" | "w", mode?: number): void;
open("a", ...spreadIf(on, "w", 0o600));
partialCall(open, "a", ...spreadIf(on, "w", null));
expectTypeOf([maybeNumber ?? 0, ...spreadIf(on, 1, 2)]).toEqualTypeOf<number[]>();
expectTypeOf(compact(["a", ...spreadIf(on, "b", null)])).toEqualTypeOf<("a" | "b")[]>();
// @ts-expect-error a wrong type
sum("total", ...spreadIf(on, "2"));

// named
const greet = (person = "you", greeting = "hi", times = 1): string => `${greeting} ${person}`.repeat(times);
expectTypeOf(partialCall(greet, named({ greeting: "hola", times: maybeNumber }))).toEqualTypeOf<string>();
expectTypeOf(partialCall(greet("me", named({ times: 2 })))).toEqualTypeOf<string>();
partialCall(three, named({ count: 1, text: "a", flag: when(on, true) }));
partialCall(three, "a", named({ count: 1, flag: null }));
partialCall(greet, named({ person: keep(undefined) }));
partialCall(greet, named(user));
partialCall(greet, named(undefined));
declare function retry(task: (attempt: number) => void, times: number, delay?: number): void;
partialCall(retry, (attempt) => expectTypeOf(attempt).toEqualTypeOf<number>(), named({ times: 1 }));
partialCall(
  three,
  // @ts-expect-error a wrong type before named
  1,
  named({ count: 1 }),
);
partialCall(
  three,
  "a",
  // @ts-expect-error no parameter that is left takes a string
  named({ count: "1" }),
);
partialCall(greet, named(JSON.parse("{}")));
partialCall(three, "a", JSON.parse("1"));

// A list among the arguments is not judged, and a context that looks like a marker's is not mistaken for one.
declare function tag(names: string[], options?: { named?: boolean; place?: string }): void;
partialCall(tag, ["a", when(on, "b"), keep("c")], { named: true });
declare function echo<Value extends Record<string, ReturnType<typeof JSON.parse>>>(value: Value): Value;
expectTypeOf(echo({ a: when(on, user), b: keep(null) })).toEqualTypeOf<{ a: typeof user | undefined; b: null }>();
expectTypeOf(compact({ ...when(on, { a: keep(null), b: when(on, 1) }) })).toEqualTypeOf<{ a?: null; b?: 1 }>();
declare const names: string[];
partialCall(tag, [...names, when(on, "b")]);

// keep takes any value that the callee takes.
declare const options: Options;
declare function attach(target: Element | null, at: Date, extra: object): void;
partialCall(connect, keep(options));
partialCall(connect, { ...keep(options), port: null });
partialCall(connect, keep(JSON.parse("{}")));
partialCall(attach, keep(null), keep(new Date()), keep({ a: null }));
partialCall(attach, keep(document.body), new Date(), {});
expectTypeOf(compact({ a: keep(JSON.parse("1") as unknown) })).toEqualTypeOf<{ a: unknown }>();
