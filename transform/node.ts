// How Node gets the text engine: from the package's folder, when the first file needs it.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Host } from "./engine";
import { ExpandError } from "./error";
import type * as LargerStack from "./larger-stack";

export const WASM_FILE: string = path.join(__dirname, "../../swc-plugin/transform.wasm");

let compiled: WebAssembly.Module | undefined;

export const NODE: Host = {
  module(file) {
    try {
      return (compiled ??= new WebAssembly.Module(readFileSync(WASM_FILE)));
    } catch (error) {
      const [cause] = (error as Error).message.split("\n");
      throw new ExpandError(`partial-call: the engine could not be loaded (${cause}). Reinstall the package.`, file);
    }
  },
  retry: (...request) => (require("./larger-stack") as typeof LargerStack).expandOnLargerStack(...request),
};
