// All that the checks may ask about types, whichever TypeScript answers. `classic.ts` serves versions 5 and 6, and
// `native.ts` serves 7. Every answer is worked out when it is first read, and then kept.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { CompilerNode } from "./nodes";

export type { CompilerNode };
export type Primitive = string | number | bigint | boolean | null | undefined;

/** The types of one file. Its nodes may come from any ESTree parser. */
export interface Types {
  readonly options: {
    /** Whether `strictNullChecks` is on. Without it, every type admits `null` and `undefined`. */
    readonly isStrict: boolean;
    /** Whether `exactOptionalPropertyTypes` is on, which makes the type of `absent` `never`. */
    readonly isExact: boolean;
  };
  /** The type of an expression where it stands, after narrowing. */
  typeOf(node: t.Node): Type;
  /** The type that is declared for the place where an expression stands. For an opening tag, that of its attributes. */
  expectedAt(node: t.Node): Type | undefined;
  /** The overload that a call or an opening tag picks, with its type arguments filled in. */
  signatureAt(call: t.Node): Signature | undefined;
  /** Where a name, or the last name of a member expression, is declared. Imports are followed. */
  declarationsOf(name: t.Node): Declaration[];
  /** Whether a declaration lies within a node of this file. */
  isWithin(declaration: Declaration, node: t.Node): boolean;
  /** Whether `tsc` reports an error that starts where the node does. This checks the whole file, so ask it last. */
  hasErrorAt(node: t.Node): boolean;
}

/** Two that stand for the same type are the same object. */
export interface Type {
  /** `any`, `unknown`, `string`, `undefined`, `never`, `object` and their like. */
  readonly intrinsic: string | undefined;
  /** The name of its class or interface. */
  readonly name: string | undefined;
  /** Whether it is `any` or `unknown`. */
  readonly isTop: boolean;
  /** Whether the checker could not resolve it. Another tool may know better, as `vue-tsc` does for a `.vue` import. */
  readonly isUnreadable: boolean;
  readonly isPrimitive: boolean;
  readonly isLiteral: boolean;
  readonly isTuple: boolean;
  readonly isTypeParameter: boolean;
  /** The members of a union, or else the type itself. */
  readonly members: readonly Type[];
  /** The type itself or, for a type parameter and what is built on one, its constraint. */
  readonly bound: Type;
  readonly awaited: Type;
  readonly nonNullable: Type;
  /** An object literal's type as a variable would have it, so that extra keys are no longer refused. */
  readonly widened: Type;
  readonly typeArguments: readonly Type[];
  /** What a class or an interface extends. */
  readonly bases: readonly Type[];
  readonly properties: readonly Property[];
  readonly indexes: readonly { key: Type; value: Type }[];
  readonly callSignatures: readonly Signature[];
  /** The signatures of a call, and then those of `new`. */
  readonly signatures: readonly Signature[];
  /** This also finds the members that a primitive or a function has by its kind, such as `length`. */
  property(name: string): Property | undefined;
  isAssignableTo(target: Type): boolean;
  /** Whether the value is assignable to this type. */
  admits(value: Primitive): boolean;
}

/** A property of an object type, or a parameter. */
export interface Property {
  readonly name: string;
  readonly type: Type;
  /** Only a property is ever optional here. An optional parameter has a type that admits `undefined`. */
  readonly isOptional: boolean;
  /** There are none for a key that a mapped type has made from a string. */
  readonly declarations: readonly Declaration[];
}

export interface Signature {
  readonly declaration: Declaration | undefined;
  /** These leave out a `this` parameter. */
  readonly parameters: readonly Property[];
  readonly hasThis: boolean;
  readonly typeParameters: readonly Type[];
  readonly result: Type;
  /** The type that the argument at this position must have. It looks into a rest parameter. */
  typeAt(position: number): Type;
}

/** Two that stand for the same declaration are the same object. TypeScript 7 sends its whole file for any of these. */
export interface Declaration {
  /** An absolute path, with forward slashes. */
  readonly file: string;
  /** The package whose folder in `node_modules` holds the file. */
  readonly package: string | undefined;
  /** Offsets in the text that the compiler read, with its line breaks. They do not count a byte order mark. */
  readonly range: t.Range;
  /** The name of the class or interface that it is a member of. */
  readonly owner: string | undefined;
  readonly node: CompilerNode;
}
