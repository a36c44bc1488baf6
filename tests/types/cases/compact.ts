import { expectTypeOf } from "expect-type";
import { compact, partialCall } from "partial-call/partialCall.macro";
import { connect, first, maybeNumber, nullableText, on, user } from "./fixtures";

declare const text: string;
declare const mystery: unknown;

// A key that may be absent becomes optional and loses its absent types.
expectTypeOf(compact({ text, n: maybeNumber, t: nullableText })).toEqualTypeOf<{ text: string; n?: number; t?: string }>();
expectTypeOf(compact({ ...user })).toEqualTypeOf<{ name: string; email?: string }>();
expectTypeOf(compact({ mystery })).toEqualTypeOf<{ mystery?: {} }>();
expectTypeOf(compact({ inner: { n: maybeNumber } })).toEqualTypeOf<{ inner: { n: number | undefined } }>();
expectTypeOf(compact({})).toEqualTypeOf<{}>();
expectTypeOf(compact({ parsed: JSON.parse("1") }).parsed).toBeAny();
declare const table: Record<string, string | undefined>;
expectTypeOf(compact({ ...table })).toEqualTypeOf<{ [key: string]: string }>();
expectTypeOf(compact({ [text]: maybeNumber })).toEqualTypeOf<{ [key: string]: number }>();
const id = Symbol("id");
expectTypeOf(compact({ [id]: maybeNumber, 1: text })).toEqualTypeOf<{ [id]?: number; 1: string }>();
declare const shape: { kind: "circle"; radius: number | null } | { kind: "box" };
expectTypeOf(compact({ ...shape })).toEqualTypeOf<{ kind: "circle"; radius?: number } | { kind: "box" }>();

// Literal types survive, and nothing becomes readonly.
expectTypeOf(compact({ a: "x", b: 1, c: true, d: [1, "y"], e: { f: "z" } })).toEqualTypeOf<{
  a: "x";
  b: 1;
  c: true;
  d: [1, "y"];
  e: { f: "z" };
}>();

// Lists
expectTypeOf(compact([1, maybeNumber])).toEqualTypeOf<number[]>();
declare const texts: (string | null)[];
expectTypeOf(compact([null, ...texts])).toEqualTypeOf<string[]>();
expectTypeOf(compact(["a", on ? "b" : null])).toEqualTypeOf<("a" | "b")[]>();

// Policies
expectTypeOf(compact.nonNull({ t: nullableText })).toEqualTypeOf<{ t?: string }>();
expectTypeOf(compact.defined({ n: maybeNumber, t: nullableText })).toEqualTypeOf<{ n?: number; t: string | null }>();
expectTypeOf(compact.truthy({ text, on, one: 1, user })).toEqualTypeOf<{ text?: string; on?: true; one: 1; user: typeof user }>();
expectTypeOf(compact.truthy(["a", on && "b", 0])).toEqualTypeOf<("a" | "b")[]>();
declare const branded: string & { brand: "id" };
expectTypeOf(compact.truthy({ branded })).toEqualTypeOf<{ branded?: typeof branded }>();
enum Level { Off, High }
declare const level: Level;
expectTypeOf(compact.truthy({ level })).toEqualTypeOf<{ level?: Level.High }>();
declare const choice: "" | "yes";
expectTypeOf(compact.unless((value) => value === "")({ choice, n: maybeNumber, text })).toEqualTypeOf<{
  choice?: "yes";
  n: number | undefined;
  text?: string;
}>();
declare const outcome: Error | number;
expectTypeOf(compact.unless((value) => value instanceof Error)({ outcome, text })).toEqualTypeOf<{ outcome?: number; text: string }>();
expectTypeOf(compact.unless((value: string) => value.trim() === "")({ text, user })).toEqualTypeOf<{ text?: string; user?: typeof user }>();
expectTypeOf(compact.unless(Number.isNaN)([maybeNumber])).toEqualTypeOf<(number | undefined)[]>();

// It fits into a callee, which gives callbacks their parameters.
connect(compact({ host: "db", port: maybeNumber, mode: "fast", tags: ["a"], tls: { version: 3 } }));
connect(compact({ host: "db", port: null, onRetry: (attempt) => expectTypeOf(attempt).toEqualTypeOf<number>() }));
declare function watch(options?: { size?: number; hooks?: { before?: number; after?: (code: number) => void } } | string): void;
watch(compact({ size: maybeNumber, hooks: { after: (code) => expectTypeOf(code).toEqualTypeOf<number>() } }));
watch(compact({ hooks: compact({ before: maybeNumber, after: (code) => expectTypeOf(code).toEqualTypeOf<number>() }) }));
partialCall(watch, { hooks: compact({ before: maybeNumber, after: (code) => expectTypeOf(code).toEqualTypeOf<number>() }) });
expectTypeOf(first(compact([maybeNumber]))).toEqualTypeOf<number>();
declare function pick(options: { raw: true; size?: number }): Uint8Array;
declare function pick(options: { raw?: false; size?: number }): string;
expectTypeOf(pick(compact({ raw: true, size: maybeNumber }))).toEqualTypeOf<Uint8Array>();
expectTypeOf(pick(compact({ size: maybeNumber }))).toEqualTypeOf<string>();
expectTypeOf(compact({ text, size() { return this.text.length; } }).size()).toEqualTypeOf<number>();

export function forward<Value>(use: (options: { id: number; value?: Value }) => void, value: Value | undefined): Value[] {
  use(compact({ id: 1, value }));
  return compact([value]);
}

// @ts-expect-error a required key may be absent
connect(compact({ host: nullableText }));
// @ts-expect-error a wrong type
connect(compact({ host: "db", port: nullableText }));
// @ts-expect-error not a literal
compact(text);
