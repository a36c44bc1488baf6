// The entry `partial-call/babel`.
import type * as Babel from "@babel/core";
import { expandFile } from "./file";
import { readOptions } from "./options";

function partialCall(babel: typeof Babel, options: unknown): Babel.PluginObj {
  const { output } = readOptions(options);
  return {
    name: "partial-call",
    visitor: {
      // All at once on entering the file, before any other plugin has rewritten the calls and literals inside it.
      Program: (program, state) => expandFile(babel, program, state.file.code, output),
    },
  };
}

export = partialCall;
