// Options over defaults, where an absent option leaves the default.
import { isNil, omitBy } from "es-toolkit";
import { compact } from "partial-call/partialCall.macro";
import type { Input } from "../input.mjs";

const defaults = { host: "db", port: 5432, timeout: 1000, user: undefined };

export function ours(options: Input): object {
  return compact({ ...defaults, ...options });
}

export function esToolkitSpread(options: Input): object {
  return { ...omitBy(defaults, isNil), ...omitBy(options, isNil) };
}

export function esToolkitAssign(options: Input): object {
  return Object.assign(omitBy(defaults, isNil), omitBy(options, isNil));
}

/** Prices the one step that `omitBy` skips: a spread copies symbol keys, so `compact` has to look for them. */
export function esToolkitWithSymbols(options: Input): object {
  if (Object.getOwnPropertySymbols(defaults).length + Object.getOwnPropertySymbols(options).length > 0) throw new Error("A symbol key");
  return Object.assign(omitBy(defaults, isNil), omitBy(options, isNil));
}
