// The types of one file, on top of any dialect.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Signature, Type, Types } from ".";
import { type Answers, type DeclarationAnswer, remembered } from "./answers";
import type { NodeFinder } from "./nodes";

/** `SymbolFlags.Alias`, which is the same in every version. */
const ALIAS = 2097152;

export function typesOfFile(answers: Answers, nodeOf: NodeFinder): Types {
  const { dialect } = answers;
  // The checker works out a literal's type anew each time that it is asked.
  const own = new Map<t.Node, Type>();
  const expected = new Map<t.Node, Type | undefined>();
  const signatures = new Map<t.Node, Signature | undefined>();
  let errors: number[] | undefined;

  return {
    options: {
      get isStrict() {
        return !answers.type(dialect.checker.getStringType()).admits(undefined);
      },
      isExact: dialect.isExact,
    },
    typeOf: (node) => remembered(own, node, () => answers.type(dialect.checker.getTypeAtLocation(nodeOf(node)))),
    expectedAt: (node) =>
      remembered(expected, node, () => {
        const place = node.type === "JSXOpeningElement" ? nodeOf(node).attributes! : nodeOf(node);
        const type = dialect.checker.getContextualType(place);
        return type && answers.type(type);
      }),
    signatureAt: (call) =>
      remembered(signatures, call, () => {
        const signature = dialect.checker.getResolvedSignature(nodeOf(call));
        return signature && answers.signature(signature);
      }),
    declarationsOf(name) {
      const symbol = dialect.checker.getSymbolAtLocation(nodeOf(name));
      const origin = symbol && symbol.flags & ALIAS ? dialect.checker.getAliasedSymbol(symbol) : symbol;
      return origin?.declarations?.map(answers.declaration) ?? [];
    },
    isWithin(declaration, node) {
      const holder = nodeOf(node);
      if (dialect.pathOf((declaration as DeclarationAnswer).raw) !== holder.getSourceFile().path) return false;
      return declaration.node.pos >= holder.pos && declaration.node.end <= holder.end;
    },
    hasErrorAt(node) {
      // The checker links each node to its parent, and so to its file, when it is made.
      void dialect.checker;
      const found = nodeOf(node);
      return (errors ??= dialect.errorsIn(found.getSourceFile())).includes(found.getStart());
    },
  };
}
