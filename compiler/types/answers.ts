// Types, properties, signatures and declarations, on top of any dialect. In TypeScript 7 each question goes to another
// process, so none is asked before its answer is read, and none twice.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { CompilerNode, Declaration, Primitive, Property, Signature, Type } from ".";
import type { Dialect, RawDeclaration, RawSignature, RawSymbol, RawType } from "./dialect";
import { markLength } from "./nodes";

/** `SymbolFlags.Optional`, which is the same in every version. */
const OPTIONAL = 16777216;

export function remembered<Key, Value>(answers: Map<Key, Value>, key: Key, ask: () => Value): Value {
  if (!answers.has(key)) answers.set(key, ask());
  return answers.get(key)!;
}

/** Gives one object for each of the checker's. All files of a project share it. */
export class Answers {
  readonly dialect: Dialect;
  readonly #types = new Map<RawType, TypeAnswer>();
  readonly #properties = new Map<RawSymbol, Property>();
  readonly #signatures = new Map<RawSignature, Signature>();
  readonly #declarations = new Map<unknown, DeclarationAnswer>();

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  readonly type = (raw: RawType): TypeAnswer => remembered(this.#types, raw, () => new TypeAnswer(this, raw));
  readonly property = (raw: RawSymbol): Property =>
    remembered(this.#properties, raw, () => new PropertyAnswer(this, raw));
  readonly signature = (raw: RawSignature): Signature =>
    remembered(this.#signatures, raw, () => new SignatureAnswer(this, raw));
  readonly declaration = (raw: RawDeclaration): DeclarationAnswer =>
    remembered(this.#declarations, this.dialect.identityOf(raw), () => new DeclarationAnswer(this, raw));
}

abstract class Answer<Raw> {
  protected readonly answers: Answers;
  readonly raw: Raw;
  #known: Map<unknown, unknown> | undefined;

  constructor(answers: Answers, raw: Raw) {
    this.answers = answers;
    this.raw = raw;
  }

  protected get checker(): Dialect["checker"] {
    return this.answers.dialect.checker;
  }

  protected once<Value>(question: unknown, ask: () => Value): Value {
    return remembered((this.#known ??= new Map()), question, ask) as Value;
  }
}

class TypeAnswer extends Answer<RawType> implements Type {
  /** Up to version 6, `true` and `false` are intrinsic. From 7 they are literals like any other. */
  get #value(): unknown {
    const { intrinsicName: name, value } = this.raw;
    return name === "true" || name === "false" ? name === "true" : (value ?? undefined);
  }

  get intrinsic(): string | undefined {
    return this.isLiteral || this.raw.intrinsicName === "boolean" ? undefined : this.raw.intrinsicName || undefined;
  }

  get name(): string | undefined {
    return this.raw.getSymbol()?.name;
  }

  get isTop(): boolean {
    return this.intrinsic === "any" || this.intrinsic === "unknown";
  }

  get isUnreadable(): boolean {
    return this.intrinsic === "error" || this.intrinsic === "unresolved";
  }

  get isPrimitive(): boolean {
    return this.isLiteral || !!this.raw.texts || (this.intrinsic ?? "object") !== "object";
  }

  get isLiteral(): boolean {
    return this.#value !== undefined;
  }

  get isTuple(): boolean {
    return this.once("isTuple", () => this.checker.isTupleType(this.raw));
  }

  get isTypeParameter(): boolean {
    return this.raw.isTypeParameter();
  }

  get members(): readonly TypeAnswer[] {
    return this.once("members", () => this.answers.dialect.membersOf(this.raw)?.map(this.answers.type) ?? [this]);
  }

  get bound(): Type {
    if (this.intrinsic || this.isLiteral) return this;
    return this.once("bound", () => this.answers.type(this.checker.getBaseConstraintOfType(this.raw) ?? this.raw));
  }

  get awaited(): Type {
    return this.once("awaited", () =>
      this.checker.getAwaitedType
        ? this.answers.type(this.checker.getAwaitedType(this.raw) ?? this.raw)
        : this.#awaitedByHand(),
    );
  }

  /** A promise holds what the callback of its `then` is given. */
  #awaitedByHand(): Type {
    const members = new Set(
      this.members.flatMap((member) => {
        const callback = member.property("then")?.type.callSignatures[0]?.typeAt(0).nonNullable;
        return callback?.callSignatures[0]?.typeAt(0).members ?? [member];
      }),
    );
    if (members.size === 1) return [...members][0]!;
    // The checker cannot be asked to make a union. This one stands for it, with the right members.
    const union = new TypeAnswer(this.answers, this.raw);
    union.once("members", () => [...members]);
    return union;
  }

  get nonNullable(): Type {
    return this.once("nonNullable", () => this.answers.type(this.checker.getNonNullableType(this.raw)));
  }

  get widened(): Type {
    return this.once("widened", () => this.answers.type(this.checker.getWidenedType(this.raw)));
  }

  get typeArguments(): readonly Type[] {
    return this.once("typeArguments", () =>
      this.raw.target ? this.checker.getTypeArguments(this.raw).map(this.answers.type) : [],
    );
  }

  get bases(): readonly Type[] {
    return this.once("bases", () => this.raw.getBaseTypes()?.map(this.answers.type) ?? []);
  }

  get properties(): readonly Property[] {
    return this.once("properties", () => this.checker.getPropertiesOfType(this.raw).map(this.answers.property));
  }

  get #apparent(): RawType {
    return this.once("apparent", () => this.checker.getApparentType(this.raw));
  }

  get indexes(): Type["indexes"] {
    return this.once("indexes", () =>
      this.checker.getIndexInfosOfType(this.#apparent).map(({ keyType, type, valueType }) => ({
        key: this.answers.type(keyType),
        value: this.answers.type((valueType ?? type)!),
      })),
    );
  }

  get callSignatures(): readonly Signature[] {
    return this.once("call", () => this.checker.getSignaturesOfType(this.raw, 0).map(this.answers.signature));
  }

  get signatures(): readonly Signature[] {
    return this.once("signatures", () => [
      ...this.callSignatures,
      ...this.checker.getSignaturesOfType(this.raw, 1).map(this.answers.signature),
    ]);
  }

  property(name: string): Property | undefined {
    return this.once(`.${name}`, () => {
      const symbol = this.checker.getPropertyOfType(this.#apparent, name);
      return symbol && this.answers.property(symbol);
    });
  }

  isAssignableTo(target: Type): boolean {
    return this.once(target, () => this.checker.isTypeAssignableTo(this.raw, (target as TypeAnswer).raw));
  }

  admits(value: Primitive): boolean {
    const { checker } = this;
    const takes = (source: RawType, target: Type): boolean => this.answers.type(source).isAssignableTo(target);
    if (value === undefined) return takes(checker.getUndefinedType(), this);
    if (value === null) return takes(checker.getNullType(), this);
    if (typeof value === "string" && checker.getStringLiteralType)
      return this.intrinsic === "string" || takes(checker.getStringLiteralType(value), this);
    // Not every version can make a literal's type. A member takes the value if it is that literal, or takes all of its kind.
    return this.members.some((member) => {
      if (member.isLiteral) return member.#value === value;
      if (member.raw.texts) return typeof value === "string" && fitsTemplate(value, member.raw.texts);
      if (typeof value === "string") return takes(checker.getStringType(), member);
      if (typeof value === "number") return takes(checker.getNumberType(), member);
      return member.isTop || member.intrinsic === typeof value;
    });
  }
}

/** Each hole is taken to be `${string}`. */
function fitsTemplate(value: string, texts: readonly string[]): boolean {
  const parts = texts.map((text) => text.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${parts.join("[^]*")}$`).test(value);
}

class PropertyAnswer extends Answer<RawSymbol> implements Property {
  get name(): string {
    return this.raw.name;
  }

  get type(): Type {
    return this.once("type", () => this.answers.type(this.checker.getTypeOfSymbol(this.raw)));
  }

  get isOptional(): boolean {
    return (this.raw.flags & OPTIONAL) !== 0;
  }

  get declarations(): readonly Declaration[] {
    return this.raw.declarations?.map(this.answers.declaration) ?? [];
  }
}

class SignatureAnswer extends Answer<RawSignature> implements Signature {
  get declaration(): Declaration | undefined {
    return this.raw.declaration && this.answers.declaration(this.raw.declaration);
  }

  get parameters(): readonly Property[] {
    return this.once("parameters", () => this.raw.getParameters().map(this.answers.property));
  }

  get hasThis(): boolean {
    return !!this.raw.thisParameter;
  }

  get typeParameters(): readonly Type[] {
    return this.once("typeParameters", () => this.raw.getTypeParameters()?.map(this.answers.type) ?? []);
  }

  get result(): Type {
    return this.once("result", () => this.answers.type(this.checker.getReturnTypeOfSignature(this.raw)));
  }

  typeAt(position: number): Type {
    return this.once(position, () => this.answers.type(this.checker.getParameterType(this.raw, position)));
  }
}

export class DeclarationAnswer extends Answer<RawDeclaration> implements Declaration {
  get node(): CompilerNode {
    return this.once("node", () => this.answers.dialect.nodeOf(this.raw));
  }

  get file(): string {
    return this.node.getSourceFile().fileName;
  }

  get package(): string | undefined {
    return /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(this.file)?.[1];
  }

  get range(): t.Range {
    const mark = markLength(this.node.getSourceFile().text);
    return [this.node.getStart() - mark, this.node.end - mark];
  }

  get owner(): string | undefined {
    return this.node.parent?.name?.text;
  }
}
