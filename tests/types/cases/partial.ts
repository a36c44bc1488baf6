import { expectTypeOf } from "expect-type";
import { _, _1, _2, _3, _9, keep, lazy, named, partial, spreadIf, when } from "partial-call/partialCall.macro";
import { connect, listen, maybeNumber, nullableText, on, type Options, save, sum, three, user } from "./fixtures";

type Open = Promise<"open">;
declare function resize(image: string, options: { size: number; crop?: boolean }): Blob;

// With no placeholder the rest is passed on.
expectTypeOf(partial(three)).toEqualTypeOf<typeof three>();
expectTypeOf(partial(three, "a")).toEqualTypeOf<(count: number, flag?: boolean) => Date>();
expectTypeOf(partial(three, "a", 1, true)).toEqualTypeOf<() => Date>();
expectTypeOf(partial(sum, "total", 1, 2)).toEqualTypeOf<(...terms: number[]) => number>();
expectTypeOf(partial(save, user)).toEqualTypeOf<(force?: boolean) => void>();
declare const terms: number[];
expectTypeOf(partial(sum, "total", ...terms)).toEqualTypeOf<(...terms: number[]) => number>();

// Plain placeholders and the rest
expectTypeOf(partial(parseInt, _, 10)).toEqualTypeOf<(text: string) => number>();
expectTypeOf(["1"].map(partial(parseInt, _, 10))).toEqualTypeOf<number[]>();
expectTypeOf(partial(three, _, 1, _)).toEqualTypeOf<(text: string, flag?: boolean) => Date>();
expectTypeOf(partial(three, _, ..._)).toEqualTypeOf<typeof three>();
expectTypeOf(partial(three, ..._, true)).toEqualTypeOf<(text: string, count: number) => Date>();
expectTypeOf(partial(sum, _, 1, ..._)).toEqualTypeOf<typeof sum>();
expectTypeOf(partial(sum, "total", _, _)).toEqualTypeOf<(a: number, b: number) => number>();
expectTypeOf(partial(sum, _, ...terms)).toEqualTypeOf<(label: string) => number>();
expectTypeOf(partial(three, JSON.parse("1"), _)).toEqualTypeOf<(count: number) => Date>();
expectTypeOf(partial(new Map<string, number>().get, _)).toEqualTypeOf<(key: string) => number | undefined>();

// Ordinals
expectTypeOf(partial(three, _2, _1)).toEqualTypeOf<(count: number, text: string) => Date>();
expectTypeOf(partial(three, _3, 1)).toEqualTypeOf<(a: unknown, b: unknown, text: string) => Date>();
expectTypeOf(partial(three, _2, 1, _1)).toEqualTypeOf<(flag: boolean | undefined, text: string) => Date>();
expectTypeOf(partial(three, _2, ..._)).toEqualTypeOf<(a: unknown, text: string, count: number, flag?: boolean) => Date>();
expectTypeOf(partial(sum, _2, ..._1)).toEqualTypeOf<(terms: readonly number[], label: string) => number>();
expectTypeOf(partial(three, _9, 1)).parameter(8).toEqualTypeOf<string>();
declare function both(a: string | number, b: number | boolean): void;
expectTypeOf(partial(both, _1, _1)).toEqualTypeOf<(value: number) => void>();

// Placeholders in an object
expectTypeOf(partial(connect, { host: _, port: 1 })).toEqualTypeOf<(host: string) => Open>();
expectTypeOf(partial(connect, { host: _, tags: ["a"] }, _)).toEqualTypeOf<(host: string, timeout?: number) => Open>();
expectTypeOf(partial(save, { name: _2, email: _1 })).toEqualTypeOf<(email: string | null, name: string) => void>();
expectTypeOf(partial(resize, _, { size: 8, ..._ })).toEqualTypeOf<(image: string, more?: { size?: number; crop?: boolean }) => Blob>();
expectTypeOf(partial(resize, "a", { crop: true, ..._ })).toEqualTypeOf<(more: { size: number; crop?: boolean }) => Blob>();
expectTypeOf(partial(resize, _2, { ..._1 })).toEqualTypeOf<(more: { size: number; crop?: boolean }, image: string) => Blob>();
declare function headers(values: Record<string, string>): void;
expectTypeOf(partial(headers, { accept: _ })).toEqualTypeOf<(accept: string) => void>();
partial(headers, { accept: "a", ..._ })({ range: "b" });
expectTypeOf(partial(console.log, { label: _ })).parameters.toHaveProperty("length").toEqualTypeOf<1>();
declare function request(target: string | { url: string }): void;
expectTypeOf(partial(request, { url: _ })).toEqualTypeOf<(url: string) => void>();

// Bound callbacks and markers
partial(listen, _, (code) => expectTypeOf(code).toEqualTypeOf<number>());
partial(connect, { host: _, onRetry: (attempt) => expectTypeOf(attempt).toEqualTypeOf<number>() });
expectTypeOf(partial(three, lazy(String(Date.now())), _, when(on, true))).toEqualTypeOf<(count: number) => Date>();
expectTypeOf(partial(three, ...lazy(["a", 1]), _)).toEqualTypeOf<(flag?: boolean) => Date>();
partial(connect, { host: _, mode: lazy("fast"), port: lazy(when(on, 1)), tags: when(on, lazy(["a"])), ...lazy({ proxy: null }) });
partial.nonNull(save, { name: _, email: lazy(keep(null)) });
partial.nonNull(save, { name: _, email: keep(lazy(nullableText)) });
partial(sum, _, ...spreadIf(on, 1, 2));

// named
const greet = (person = "you", greeting = "hi"): string => `${greeting} ${person}`;
expectTypeOf(partial(greet, named(_))).toEqualTypeOf<(keywords?: object) => string>();
expectTypeOf(partial(three, named(_))).toEqualTypeOf<(keywords: object) => Date>();
expectTypeOf(partial(three, _, named({ count: lazy(1) }))).toEqualTypeOf<(text: string) => Date>();
expectTypeOf(partial(Math.pow, named({ x: _, y: 2 }))).toEqualTypeOf<(x: number) => number>();
expectTypeOf(partial(Math.pow, named({ y: _1, x: _2 }))).toEqualTypeOf<(y: number, x: number) => number>();

// new and the policies, in either order
declare class Point {
  constructor(x: number, y?: number);
  x: number;
}
type Lenient = (y?: number | null) => Point;
expectTypeOf(partial.new(Point, _, 1)).toEqualTypeOf<(x: number) => Point>();
expectTypeOf(partial.new.nonNull(Point, 1)).toEqualTypeOf<Lenient>();
expectTypeOf(partial.nonNull.new(Point, 1, _)).toEqualTypeOf<Lenient>();
expectTypeOf(partial.new.unless((value) => value === null)(Point, 1)).toEqualTypeOf<Lenient>();
expectTypeOf(partial.unless((value) => value === null).new(Point, 1)).toEqualTypeOf<Lenient>();
expectTypeOf(partial.nonNull(three)).toEqualTypeOf<(text: string, count: number, flag?: boolean | null) => Date>();
expectTypeOf(partial.nonNull(sum, "total")).toEqualTypeOf<(...terms: (number | null | undefined)[]) => number>();
expectTypeOf(partial.nonNull(connect, { host: "db", port: _ })).toEqualTypeOf<(port?: number | null) => Open>();
expectTypeOf(partial.nonNull(save, { name: "a", email: _ })).toEqualTypeOf<(email: string) => void>();
expectTypeOf(partial.defined(connect, { host: _, port: maybeNumber })).toEqualTypeOf<(host: string) => Open>();
expectTypeOf(partial.defined(connect)).toEqualTypeOf<(options: Options, timeout?: number) => Open>();
partial.truthy(connect, { host: "db", mode: _ })(on && "fast");
partial.nonNull(resize, _, { size: 8, ..._ })("a", { size: null, crop: undefined });
// @ts-expect-error without a policy, null would replace the bound size
partial(resize, _, { size: 8, ..._ })("a", { size: null });

// Bound values are checked.
partial(
  three,
  _,
  // @ts-expect-error a wrong type
  "1",
);
partial(
  three,
  _,
  1,
  // @ts-expect-error plain partial leaves nothing out
  null,
);
partial(
  three,
  _,
  // @ts-expect-error a required argument may be absent
  when(on, 1),
);
partial(
  listen,
  "exit",
  _,
  // @ts-expect-error too many arguments
  _,
);
// @ts-expect-error nothing fills count
partial(three, _);
// @ts-expect-error a wrong type after the rest
partial(three, ..._, 1);
partial(connect, {
  host: _,
  // @ts-expect-error a misspelled key
  prot: 1,
});
partial(connect, {
  // @ts-expect-error a wrong type beside a spread placeholder
  port: "1",
  ..._,
});
partial(
  connect,
  // @ts-expect-error nothing fills host
  { port: _ },
);
partial(
  three,
  // @ts-expect-error the parameter is not an object
  { text: _ },
  1,
);
// @ts-expect-error a class needs partial.new
partial(Point, 1);
// @ts-expect-error a policy is given once
partial.nonNull.truthy(three);
