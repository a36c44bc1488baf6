// What holds for absent with exactOptionalPropertyTypes on and off.
import fs from "node:fs";
import { expectTypeOf } from "expect-type";
import { _, absent, compact, keep, lazy, named, partial, partialCall, when } from "partial-call/partialCall.macro";
import type { ReactElement } from "react";
import { connect, defaults, first, listen, maybeNumber, nullableText, on, parse, sum, type User } from "./fixtures";

declare const port: number | null;
declare const owner: User | undefined;

// Each operator, at any depth.
connect({ host: "db", port: port ?? absent, proxy: nullableText || absent, mode: on ? "fast" : absent, tags: absent });
connect({ host: "db", tls: { version: on ? 3 : absent }, port: on ? 1 : nullableText ? port ?? absent : absent }, port ?? absent);
// @ts-expect-error a wrong type
connect({ host: "db", port: nullableText ?? absent });
// @ts-expect-error the other outcome is passed as it is
connect({ host: "db", port: on ? port : absent });

// The condition narrows.
connect({ host: "db", proxy: owner ? owner.name : absent, tags: nullableText === null ? absent : [nullableText] });

// A misspelled key is found, in a branch too.
// @ts-expect-error
connect({ host: "db", prot: port ?? absent });
// @ts-expect-error
connect({ host: "db", tls: on ? { version: 3, verison: 3 } : absent });

// A callback gets its parameters.
connect({ host: "db", onRetry: on ? (attempt) => expectTypeOf(attempt).toEqualTypeOf<number>() : absent });
listen("exit", on ? (code) => expectTypeOf(code).toEqualTypeOf<number>() : absent);

// Overloads and generics.
expectTypeOf(parse("1", port ?? absent)).toBeNumber();
expectTypeOf(fs.readFileSync("a", { encoding: "utf8", flag: nullableText ?? absent })).toBeString();
expectTypeOf(fs.readdirSync("a", { withFileTypes: true, recursive: on || absent })).toEqualTypeOf<fs.Dirent[]>();
expectTypeOf(first([1], port ?? absent)).toBeNumber();
export function forward<Value>(use: (options: { value?: Value }) => void, value: Value | null): void {
  use({ value: value ?? absent });
}

// JSX
declare function Badge(props: { label: string; size?: number; onPick?: (id: number) => void }): ReactElement;
export const elements: ReactElement[] = [
  <Badge label="a" size={port ?? absent} onPick={on ? (id) => expectTypeOf(id).toEqualTypeOf<number>() : absent} />,
  <a key={nullableText ?? absent} href={nullableText ?? absent} />,
];

// Among the other macros.
connect(compact({ host: "db", port: port ?? absent, proxy: keep(on ? null : absent), mode: when(port, on ? "fast" : absent) }));
expectTypeOf(compact([1, on ? 2 : absent])).toEqualTypeOf<(1 | 2)[]>();
sum("total", ...compact([1, port ?? absent]));
partialCall(connect({ host: "db", port: port ?? absent }));
partialCall(connect, { host: "db", port: port ?? absent, tls: { version: on ? 3 : absent } }, maybeNumber ?? absent);
expectTypeOf(partial(connect, { host: _, port: port ?? absent }, lazy(port ?? absent))).parameters.toEqualTypeOf<[string]>();
const greet = (person = "you", greeting = "hi"): string => `${greeting} ${person}`;
partialCall(greet, named({ greeting: nullableText ?? absent }));

// The spellings that docs/types.md gives for the limits.
export const query = new URLSearchParams(compact({ q: nullableText || absent, page: port?.toString() }));
fetch("/", { headers: compact({ accept: "text/plain", authorization: nullableText ? `Bearer ${nullableText}` : absent }) });
connect({ ...defaults, host: nullableText ?? defaults.host });
connect({ ...defaults, ...compact({ host: nullableText }) });

// The key's type hides that of the earlier value, which stays at run time.
declare const stored: { port: string };
connect({ ...stored, host: "db", port: port ?? absent });
// @ts-expect-error compact shows both
connect({ ...stored, host: "db", ...compact({ port }) });
