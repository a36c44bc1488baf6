import fs from "node:fs";
import { MutationObserver, QueryClient, QueryObserver } from "@tanstack/query-core";
import { expectTypeOf } from "expect-type";
import { _, absent, compact, keep, partial, partialCall, when } from "partial-call/partialCall.macro";
import type { ReactElement } from "react";
import { maybeNumber, nullableText, on } from "./fixtures";

declare const signal: AbortSignal | undefined;
declare const recursive: boolean | undefined;

// fetch
expectTypeOf(partialCall(fetch, "/", { method: "POST", body: nullableText, signal, cache: null })).toEqualTypeOf<Promise<Response>>();
fetch("/", compact({ signal, credentials: "include", headers: compact({ authorization: nullableText }) }));
fetch("/", { cache: when(on, "no-store"), headers: { accept: "a", range: when(on, "b") } });
partial(fetch, _, { method: "POST", ..._ })("/", { body: "a" });
export const query = new URLSearchParams(compact({ q: nullableText, sort: when(on, "name"), view: "all" }));
export const headers = new Headers(compact({ authorization: nullableText }));
// @ts-expect-error a misspelled key
partialCall(fetch, "/", { methd: "POST" });
// @ts-expect-error a parameter must be a string
export const wrongQuery = new URLSearchParams(compact({ page: maybeNumber }));

// node:fs
partialCall(fs.rmSync, "a", { recursive, maxRetries: null });
expectTypeOf(fs.readFileSync("a", compact({ encoding: "utf8", flag: nullableText }))).toEqualTypeOf<string>();
expectTypeOf(fs.readdirSync("a", compact({ withFileTypes: true, recursive }))).toEqualTypeOf<fs.Dirent[]>();
expectTypeOf(partialCall(fs.readFileSync("a", { encoding: "utf8" }))).toEqualTypeOf<string>();
// @ts-expect-error the path is required
partialCall(fs.rmSync, nullableText, { recursive });

// Intl
export const format = new Intl.NumberFormat("en", compact({ style: "currency", currency: nullableText, maximumFractionDigits: maybeNumber }));
expectTypeOf(partialCall(new Date().toLocaleDateString, nullableText, { month: "long", timeZone: nullableText })).toEqualTypeOf<string>();
expectTypeOf(partial.new.nonNull(Intl.NumberFormat, "en", { maximumFractionDigits: _ })(null)).toEqualTypeOf<Intl.NumberFormat>();

// React
declare function Badge(props: { label: string; size?: number; tone?: "warn" | "ok"; note?: string | null; onPick?: (id: number) => void }): ReactElement;
export const elements: ReactElement[] = [
  <Badge label="a" {...compact({ size: maybeNumber, tone: "ok", onPick: (id) => expectTypeOf(id).toEqualTypeOf<number>() })} />,
  <input {...compact({ type: "text", placeholder: nullableText, onChange: (event) => event.currentTarget.value })} />,
  <Badge label="a" size={when(on, 1)} {...when(on, { tone: "warn" })} />,
  partialCall(<Badge label="a" tone={when(on, "ok")} note={keep(null)} />),
  // @ts-expect-error a required prop may be absent
  <Badge {...compact({ label: nullableText })} />,
];

// TanStack Query
const client = new QueryClient();
const todos = client.fetchQuery(compact({ queryKey: ["todos"], queryFn: ({ signal }) => [signal.aborted], staleTime: maybeNumber }));
expectTypeOf(todos).resolves.items.toEqualTypeOf<boolean>();
const count = client.fetchQuery({ queryKey: ["count"], queryFn: () => Date.now(), staleTime: when(on, 1000) });
expectTypeOf(count).toEqualTypeOf<Promise<number>>();
const page = client.fetchQuery({ queryKey: ["page", 1] as const, queryFn: ({ queryKey }) => queryKey[1], ...compact({ gcTime: maybeNumber }) });
expectTypeOf(page).toEqualTypeOf<Promise<1>>();

// The observers take the options of useQuery and useMutation, where one callback's type comes from another's.
const selected = new QueryObserver(client, { queryKey: ["n"], queryFn: async () => 1, select: (n) => n.toFixed(), staleTime: maybeNumber ?? absent });
expectTypeOf(selected.getCurrentResult().data).toEqualTypeOf<string | undefined>();
export const mutation = new MutationObserver(client, {
  mutationFn: async (id: number) => String(id),
  onSuccess: (saved, id) => expectTypeOf([saved, id] as const).toEqualTypeOf<readonly [string, number]>(),
  gcTime: maybeNumber ?? absent,
});

// TypeScript does not carry that through a call around the literal, whatever the call's type.
declare function identity<Value>(value: Value): Value;
export const observers = [
  new QueryObserver(client, identity({ queryKey: ["n"], queryFn: async () => 1, select: (n) => expectTypeOf(n).toBeUnknown() })),
  new QueryObserver(client, compact({ queryKey: ["n"], queryFn: async () => 1, select: (n) => expectTypeOf(n).toBeUnknown(), staleTime: maybeNumber })),
  new QueryObserver(client, { queryKey: ["n"], queryFn: async () => 1, select: (n) => n.toFixed(), ...compact({ staleTime: maybeNumber }) }),
];
