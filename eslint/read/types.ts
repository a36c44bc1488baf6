// The user's type checker, as typescript-eslint hands it over.
import type { TSESLint } from "@typescript-eslint/utils";
import type { Types } from "../../compiler/types";
import { mappedTypes } from "../../compiler/types/classic";
import type { CompilerNode } from "../../compiler/types/nodes";

/** The rules share their answers. Each parse has a new tree. */
const known = new WeakMap<object, Types>();

export function typesOf({ ast, parserServices }: Readonly<TSESLint.SourceCode>): Types | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = parserServices ?? {};
  // After a fix, typescript-eslint may give a program of this file alone, without the user's options. It is of no use.
  if (!program || !nodes || program.getCompilerOptions().noResolve) return undefined;
  if (!known.has(ast))
    known.set(
      ast,
      mappedTypes(program, (node) => nodes.get(node) as unknown as CompilerNode),
    );
  return known.get(ast);
}
