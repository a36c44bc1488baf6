// What the checkers of TypeScript 5.0 to 7 have in common, and what an adapter must add. The project's TypeScript is
// never imported, so nothing here may use its enums, most of which change between versions.
import type { CompilerFile, CompilerNode } from "./nodes";

export interface RawType {
  readonly intrinsicName?: string;
  /** That of a literal. */
  readonly value?: unknown;
  /** The fixed parts of a template literal type. */
  readonly texts?: readonly string[];
  /** The generic type that this one is an instance of. */
  readonly target?: unknown;
  isTypeParameter(): boolean;
  getSymbol(): RawSymbol | undefined;
  getBaseTypes(): readonly RawType[] | undefined;
}

export interface RawSymbol {
  readonly name: string;
  readonly flags: number;
  readonly declarations?: readonly RawDeclaration[];
}

export interface RawSignature {
  readonly declaration?: RawDeclaration;
  readonly thisParameter?: unknown;
  getParameters(): readonly RawSymbol[];
  getTypeParameters(): readonly RawType[] | undefined;
}

/** A node, or a handle for one. Only the adapter looks inside. */
export type RawDeclaration = object;

export interface RawChecker {
  getTypeAtLocation(node: CompilerNode): RawType;
  getContextualType(node: CompilerNode): RawType | undefined;
  getResolvedSignature(node: CompilerNode): RawSignature | undefined;
  getSymbolAtLocation(node: CompilerNode): RawSymbol | undefined;
  getAliasedSymbol(symbol: RawSymbol): RawSymbol;
  getTypeOfSymbol(symbol: RawSymbol): RawType;
  getBaseConstraintOfType(type: RawType): RawType | undefined;
  getApparentType(type: RawType): RawType;
  getNonNullableType(type: RawType): RawType;
  getWidenedType(type: RawType): RawType;
  getTypeArguments(type: RawType): readonly RawType[];
  getPropertiesOfType(type: RawType): readonly RawSymbol[];
  getPropertyOfType(type: RawType, name: string): RawSymbol | undefined;
  /** The value's type is `type` up to version 6, and `valueType` from 7. */
  getIndexInfosOfType(type: RawType): readonly { keyType: RawType; type?: RawType; valueType?: RawType }[];
  /** @param kind 0 for a call, and 1 for `new`. */
  getSignaturesOfType(type: RawType, kind: 0 | 1): readonly RawSignature[];
  getParameterType(signature: RawSignature, position: number): RawType;
  getReturnTypeOfSignature(signature: RawSignature): RawType;
  isTupleType(type: RawType): boolean;
  isTypeAssignableTo(source: RawType, target: RawType): boolean;
  getUndefinedType(): RawType;
  getNullType(): RawType;
  getStringType(): RawType;
  getNumberType(): RawType;
  /** Version 7.0 lacks this. */
  getAwaitedType?(type: RawType): RawType | undefined;
  /** Versions 5.0 and 7.0 lack this. */
  getStringLiteralType?(value: string): RawType;
}

/** One project, in one version of TypeScript. */
export interface Dialect {
  /** Reading this may bind every file of the project. */
  readonly checker: RawChecker;
  readonly isExact: boolean;
  /** The members of a union. */
  membersOf(type: RawType): readonly RawType[] | undefined;
  /** A value that is the same for the same declaration. */
  identityOf(declaration: RawDeclaration): unknown;
  /** The `path` of the declaration's file. */
  pathOf(declaration: RawDeclaration): string;
  nodeOf(declaration: RawDeclaration): CompilerNode;
  /** The offset at which each type error starts. */
  errorsIn(file: CompilerFile): number[];
}
