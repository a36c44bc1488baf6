// Each limit in docs/types.md, then the spelling that works.
import { expectTypeOf } from "expect-type";
import { _, absent, compact, keep, named, partial, partialCall, spreadIf, when } from "partial-call/partialCall.macro";
import { connect, defaults, first, maybeNumber, nullableText, on, type Options, parse, sum, three, type User } from "./fixtures";

// @ts-expect-error the tagged form is checked as written
partialCall(connect({ host: "db", port: null }));
partialCall(connect, { host: "db", port: null });

// @ts-expect-error only the last overload is seen
partialCall(parse, "1", maybeNumber);
partialCall(parse("1", maybeNumber));
partial(parse as (text: string, radix?: number) => number, _, 10);

expectTypeOf(partialCall(first, [1], null)).toBeUnknown();
expectTypeOf(partialCall(first<number>, [1], null)).toBeNumber();
expectTypeOf(partial(first<number>, _, 0)).toEqualTypeOf<(items: number[]) => number>();

declare const socket: { send(size?: number): void } | undefined;
// @ts-expect-error the callee may be undefined
partialCall(socket?.send, maybeNumber);
partialCall(socket?.send(maybeNumber));

export function forward<Value extends object>(use: (value: Value, size?: number) => void, box: (entry: { value: Value }) => void, value: Value): void {
  // @ts-expect-error a type parameter cannot be judged
  partialCall(use, value, maybeNumber);
  partialCall(use(value, maybeNumber));
  // @ts-expect-error so its key becomes optional
  box(compact({ value, size: maybeNumber }));
  box({ value, ...compact({ size: maybeNumber }) });
}

// @ts-expect-error named is one argument, and three needs two
partialCall(three(named({ text: "a", count: 1 })));
partialCall(three, named({ text: "a", count: 1 }));

const greet = (person = "you", greeting = "hi"): string => `${greeting} ${person}`;
export const greetWith: (keywords?: { person?: string; greeting?: string }) => string = partial(greet, named(_));
expectTypeOf(partial(greet, named({ person: "me" }))).toEqualTypeOf<() => string>();
expectTypeOf(partial(greet, named({ person: "me", greeting: _ }))).parameters.toEqualTypeOf<[string | undefined]>();

declare const changes: { host: string | undefined };
// @ts-expect-error the spread hides the default
connect(compact({ ...defaults, ...changes }));
connect({ ...defaults, ...compact({ ...changes }) });

declare const owner: User | undefined;
// @ts-expect-error when does not narrow
connect({ host: "db", proxy: when(owner, owner.name) });
connect({ host: "db", proxy: owner ? owner.name : absent });

const stored = { host: "db", port: when(on, 1) };
expectTypeOf(stored.port).toBeNullable();
export const typed: Options = { host: "db", port: when(on, 1) };

declare function setting<Value = string>(name: string): Value;
expectTypeOf(compact({ host: setting("host") }).host).not.toBeString();
expectTypeOf(compact({ host: setting<string>("host") }).host).toBeString();

declare function fifth(a: 1, b: 2, c: 3, d: 4, options: { seen?: Set<string> }): void;
// @ts-expect-error a generic call under a key has no context past the fourth argument
partialCall(fifth, 1, 2, 3, 4, { seen: new Set() });
partialCall(fifth, 1, 2, 3, 4, { seen: new Set<string>() });

// These compile although they are wrong.
const variable = { host: "db", port: null };
partialCall(connect, variable);
connect(compact({ host: "db", prot: 1 }));
connect({ host: when(on, "db") });
three("a", ...spreadIf(on, 1));
partialCall(sum, "total", maybeNumber, 1);
partialCall.truthy(three, "", 1);
partialCall(three, named({ text: 1 }));
compact.unless((text: string) => text.trim() === "")({ size: 1 });
expectTypeOf(compact([...keep([nullableText])])).toEqualTypeOf<string[]>();
expectTypeOf([...compact([maybeNumber]), nullableText]).toEqualTypeOf<(string | number | null)[]>();
