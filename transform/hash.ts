import type * as Crypto from "node:crypto";
import { readFileSync } from "node:fs";
import { WASM_FILE } from "./node";

let hash: string | undefined;

/** For the key of a cache. It changes with the engine, even where the package's version does not. */
export function engineHash(): string {
  // The loader seldom needs a hash, and this module takes longer to load than all of ours.
  const { createHash } = require("node:crypto") as typeof Crypto;
  return (hash ??= createHash("sha256").update(readFileSync(WASM_FILE)).digest("hex"));
}
