// The entry that babel-plugin-macros loads, once for each import. The first call expands the whole file.
import type * as Macros from "babel-plugin-macros";
import { expandFile } from "./file";
import { readOptions } from "./options";

function loadMacros(): typeof Macros {
  try {
    require.resolve("babel-plugin-macros");
  } catch {
    throw new Error(
      "partial-call: the macro entry needs babel-plugin-macros. Run: npm install --save-dev babel-plugin-macros",
    );
  }
  return require("babel-plugin-macros");
}

const { createMacro, MacroError } = loadMacros();

function macro({ babel, state, config }: Macros.MacroParams): { keepImports: boolean } {
  const program = state.file.path;
  const bindings = Object.entries(program.scope.bindings).filter(([, binding]) => binding.path.isVariableDeclarator());
  expandFile(babel, program, state.file.code, readOptions(config).output, MacroError);
  // babel-plugin-macros goes on to look up the other names of `const a = require(…), b = require(…)`, removed or not.
  for (const [name, binding] of bindings) program.scope.bindings[name] ??= binding;
  // They are gone already.
  return { keepImports: true };
}

const entry: unknown = createMacro(macro, { configName: "partialCall" });
export = entry;
