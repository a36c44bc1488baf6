// The user's type checker, as typescript-eslint hands it over. We never load TypeScript, so we cannot use its enums.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { File } from "../read/file";
import type { Macros } from "../../syntax/read/macros";

export interface Typing {
  file: File;
  macros: Macros;
  program: ts.Program;
  checker: ts.TypeChecker;
  /** Whether `exactOptionalPropertyTypes` is on, which makes the type of `absent` `never`. */
  isExact: boolean;
  nodeOf(node: t.Node): ts.Node;
  typeOf(node: t.Node): ts.Type;
  /** The type that is declared for the place where an expression stands. */
  expectedAt(node: t.Node): ts.Type | undefined;
}

const OPTIONAL: ts.SymbolFlags.Optional = 16777216;
/** The checker works out a literal's type anew each time, so the rules share its answers. Each parse has new nodes. */
const types = new WeakMap<t.Node, ts.Type>();

export function typingOf(file: File, macros: Macros): Typing | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = file.source.parserServices ?? {};
  // After a fix, typescript-eslint may give a program of this file alone, without the user's options. It is of no use.
  if (!program || !nodes || program.getCompilerOptions().noResolve) return undefined;
  return {
    file,
    macros,
    program,
    get checker() {
      return program.getTypeChecker();
    },
    isExact: program.getCompilerOptions().exactOptionalPropertyTypes === true,
    nodeOf: (node) => nodes.get(node),
    expectedAt: (node) => program.getTypeChecker().getContextualType(nodes.get(node) as ts.Expression),
    typeOf(node) {
      if (!types.has(node)) types.set(node, program.getTypeChecker().getTypeAtLocation(nodes.get(node)));
      return types.get(node)!;
    },
  };
}

/** The checker throws on some code, such as a type that recurses too deeply. No rule may crash for that. */
export function attempt<Answer>(ask: () => Answer, otherwise: Answer): Answer {
  try {
    return ask();
  } catch {
    return otherwise;
  }
}

/** `any`, `unknown`, `string`, `undefined`, `never` and their like. */
export const intrinsicName = (type: ts.Type): string | undefined => (type as { intrinsicName?: string }).intrinsicName;
/** What the checker gives for a name that it cannot resolve. `tsc` may know better, as it does for a `.vue` import. */
export const isUnreadable = (type: ts.Type): boolean => /^(?:error|unresolved)$/.test(intrinsicName(type) ?? "");
export const isAny = (type: ts.Type): boolean => intrinsicName(type) === "any";
export const isTop = (type: ts.Type): boolean => isAny(type) || intrinsicName(type) === "unknown";
export const isPrimitive = (type: ts.Type): boolean =>
  type.isLiteral() || !/^(?:|object)$/.test(intrinsicName(type) ?? "");
export const isOptional = (symbol: ts.Symbol): boolean => (symbol.flags & OPTIONAL) !== 0;
export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);
export const acceptsUndefined = ({ checker }: Typing, type: ts.Type): boolean =>
  checker.isTypeAssignableTo(checker.getUndefinedType(), type);

/** The type itself or, for a type parameter and what is built on one, its constraint. */
export function boundOf({ checker }: Typing, type: ts.Type): ts.Type {
  return checker.getBaseConstraintOfType(type) ?? type;
}

export function propertyOf({ checker }: Typing, type: ts.Type, name: string): ts.Symbol | undefined {
  return checker.getPropertyOfType(checker.getApparentType(type), name);
}

export function signaturesOf({ checker, typeOf }: Typing, callee: t.Node): ts.Signature[] {
  const type = checker.getNonNullableType(typeOf(callee));
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}
