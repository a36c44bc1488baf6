// One file from start to finish: find the imports, resolve their uses, expand them, and tidy up.
import type * as Babel from "@babel/core";
import { Walk } from "./expand/walk";
import type { Output } from "./options";
import { surveyBindings } from "./read/bindings";
import { BuildError } from "./read/errors";
import { isWorklet } from "./read/hoisting";
import { findImports } from "./read/imports";
import { MACRO_NAME } from "./specifier";
import { separateComparisons } from "./write/comparisons";
import { removeImports } from "./write/removal";

type Program = Babel.NodePath<Babel.types.Program>;

function expand(babel: typeof Babel, program: Program, code: string, output: Output): void {
  const imports = findImports(program.node);
  // A file that names the macro without importing it may still `require` it where that cannot work.
  if (imports.declarations.size === 0 && !code?.includes(MACRO_NAME)) return;
  const bindings = surveyBindings(program, imports);
  if (imports.declarations.size === 0) return;

  const cx = new Walk(babel, bindings, output);
  cx.helpers.isInlining = isWorklet(program.node);
  const body = cx.statements(program.node.body, "bare", imports.declarations);
  program.node.body = [...body, ...cx.helpers.declarations()];
  removeImports(babel.types, program.node, imports);
  separateComparisons(babel.types, program.node);
  program.scope.crawl();
}

export function expandFile(
  babel: typeof Babel,
  program: Program,
  code: string,
  output: Output,
  errorClass: new (message: string) => Error = SyntaxError,
): void {
  try {
    expand(babel, program, code, output);
  } catch (error) {
    if (!(error instanceof BuildError) || !error.node) throw error;
    const framed = program.hub.buildError(error.node, error.message, errorClass as ErrorConstructor);
    throw Object.assign(framed, { loc: error.node.loc?.start });
  }
}
