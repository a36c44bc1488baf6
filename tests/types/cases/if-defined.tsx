// What holds for ifDefined with exactOptionalPropertyTypes on and off.
import { expectTypeOf } from "expect-type";
import { absent, ifDefined } from "partial-call/partialCall.macro";
import type { ReactElement } from "react";
import { connect, maybeNumber, nullableText, on, parse } from "./fixtures";

declare const form: { proxy?: string | null; mode?: "fast" };

// It takes undefined out of the type, and leaves null in.
expectTypeOf(ifDefined(form.proxy)).toEqualTypeOf<string | null | typeof absent>();
connect({ host: "db", proxy: ifDefined(form.proxy), port: on ? ifDefined(maybeNumber) : 1 }, ifDefined(maybeNumber));
// @ts-expect-error the key refuses null
connect({ host: "db", port: ifDefined(on ? 1 : null) });
// @ts-expect-error a wrong type
connect({ host: "db", port: ifDefined(nullableText) });
// @ts-expect-error a misspelled key
connect({ host: "db", prot: ifDefined(maybeNumber) });

// Literal types survive.
connect({ host: "db", mode: ifDefined(form.mode), tls: ifDefined(on ? { version: 3 } : undefined) });
connect({ host: "db", mode: ifDefined(on ? "safe" : undefined), tags: ifDefined(on ? ["a"] : undefined) });

// A callback gets its parameters from the key.
connect({ host: "db", onRetry: ifDefined(on ? (attempt) => expectTypeOf(attempt).toEqualTypeOf<number>() : undefined) });

// Overloads, generics and JSX.
expectTypeOf(parse("1", ifDefined(maybeNumber))).toBeNumber();
export function forward<Value>(use: (options: { value?: Value }) => void, value: Value | undefined): void {
  use({ value: ifDefined(value) });
}
export const element: ReactElement = <a tabIndex={ifDefined(maybeNumber)} />;
