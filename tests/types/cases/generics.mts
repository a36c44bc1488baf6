// compact on operands whose type is a type parameter. compile.test.ts also checks this file's declarations.
import { compact, keep, when } from "partial-call/partialCall.macro";

export const strip = <T extends object>(object: T) => compact({ ...object });
export const stripPartial = <T,>(object: Partial<T>) => compact.defined({ ...object });
export const merge = <T extends object>(defaults: T, changes: Partial<T>) => compact({ ...defaults, ...changes });
export const mergeWhole = <T extends object>(defaults: T, changes: T) => compact({ ...defaults, ...changes });
export const mergePartial = <T extends object>(defaults: Partial<T>, changes?: Partial<T>) => compact({ ...defaults, ...changes });
export const extend = <T extends object>(object: T, size?: number) => compact({ ...object, size });
export const mark = <T extends object>(object: T, on: boolean): object => compact({ ...keep(object), size: when(on, 1) });

// The caller gets the exact type.
declare const user: { name: string; email: string | null };
export const stripped: { name: string; email?: string }[] = [strip(user), merge(user, { email: null }), mergeWhole(user, user)];

// Inside the function it is a Partial, with what the constraint promises.
export function patch<T extends object>(send: (changes: Partial<T>) => void, defaults: T, changes: Partial<T>): Partial<T> {
  const stored = compact({ ...defaults, ...changes });
  send(stored);
  return compact({ ...changes });
}

export function read<T extends { id: string; size?: number | null }>(object: T): [string, number | undefined] {
  const { id, size } = compact({ ...object });
  return [id, size];
}

export const query = <T extends Record<string, string | undefined>>(object: T): URLSearchParams => new URLSearchParams(compact({ ...object }));

export function withDefaults<T extends object>(defaults: T, changes: Partial<T>): T[] {
  return [
    // @ts-expect-error a required key of T may hold null, and would be left out
    compact({ ...defaults, ...changes }),
    { ...defaults, ...compact({ ...changes }) },
  ];
}

// @ts-expect-error the key may be absent
export const identify = <T extends { id: string | null }>(object: T): { id: string } => compact({ ...object });
// @ts-expect-error T may be no object
export const unconstrained = <T,>(object: T): object => compact({ ...object });
