// The entry `partial-call/transform` in a browser. The build bundles it into one ES module. index.ts is its twin.
import { type Host, transformIn } from "./engine.js";
import { ExpandError } from "./error.js";
import type * as Node from "./index.js";

export type { Expansion, MaybeMapped, Options, SourceMap, Wanted } from "./index.js";
export { MACRO_TEXT } from "./mentions.js";
export { ExpandError };

let compiled: WebAssembly.Module | undefined;

const BROWSER: Host = {
  module(file) {
    if (compiled) return compiled;
    throw new ExpandError(
      "partial-call: the engine is not loaded. In a browser, await start() once before transform().",
      file,
    );
  },
};

export const start: typeof Node.start = async (wasm = new URL("../../swc-plugin/transform.wasm", import.meta.url)) => {
  if (compiled) return;
  const address = typeof wasm === "string" ? wasm : wasm.href;
  const response = await fetch(address);
  if (!response.ok)
    throw new Error(`partial-call: the engine could not be loaded: ${address} gave status ${response.status}.`);
  // Not `compileStreaming`, which refuses a server that does not know the type of a .wasm file.
  compiled = await WebAssembly.compile(await response.arrayBuffer());
};

export const transform = transformIn.bind(null, BROWSER) as typeof Node.transform;
