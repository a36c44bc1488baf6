// Node 20 optimises a Wasm function after so little work that a short build spends more on optimising than on expanding.
import type * as V8 from "node:v8";

/** What V8 11 starts with, and what later versions chose. */
const BUDGET = { old: 1_800_000, current: 13_000_000 };

/** V8 reads the budget when it compiles a module, so the setting lasts no longer and reaches no other module. */
export function withLaterTiering(compile: () => WebAssembly.Module): WebAssembly.Module {
  const isUsersChoice = process.execArgv.some((argument) => argument.includes("tiering"));
  if (!process.versions.v8?.startsWith("11.") || isUsersChoice) return compile();
  const { setFlagsFromString } = require("node:v8") as typeof V8;
  setFlagsFromString(`--wasm-tiering-budget=${BUDGET.current}`);
  try {
    return compile();
  } finally {
    setFlagsFromString(`--wasm-tiering-budget=${BUDGET.old}`);
  }
}
