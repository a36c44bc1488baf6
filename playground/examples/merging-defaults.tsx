import { compact } from "partial-call/partialCall.macro";

type Options = { retries?: number; timeout?: number | null };

const defaults = { retries: 3, timeout: 5000 };

export function configure(options: Options) {
  console.log("plain:  ", { ...defaults, ...options });

  // A null or undefined option leaves the default. 0 is kept.
  console.log("compact:", compact({ ...defaults, ...options }));
}

configure({ retries: 0, timeout: undefined });
