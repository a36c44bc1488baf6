import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { WASM_FILE } from "./node";

let hash: string | undefined;

/** For the key of a cache. It changes with the engine, even where the package's version does not. */
export function engineHash(): string {
  return (hash ??= createHash("sha256").update(readFileSync(WASM_FILE)).digest("hex"));
}
