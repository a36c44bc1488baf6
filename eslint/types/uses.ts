// Follows a literal's type through its file, to each place that may depend on it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import { readMacroCall } from "../../rewrite/read/macros";
import {
  enclosing,
  type Func,
  isFunction,
  type Literal,
  nameOf,
  type Spread,
  type Variable,
} from "../../rewrite/read/syntax";
import { intoCall } from "./arguments";
import { intoBinding, intoMember } from "./bindings";
import type { Subject } from "./targets";
import { awaited, beyond, inside, type Trail, type Use, widened } from "./trail";
import { isPrimitive, membersOf, type Typing } from "./typing";

/** A type that holds itself would otherwise be followed for ever. */
const MAX_DEPTH = 16;

export class Follower {
  readonly uses: Use[] = [];
  private readonly seen = new Map<t.Node, Set<string>>();

  constructor(
    readonly typing: Typing,
    readonly subject: Subject,
  ) {}

  add(use: Use): void {
    this.uses.push(use);
  }

  lose(): void {
    this.add({ kind: "lost" });
  }

  /** The expression meets the type that is declared for its place. */
  meet(
    node: t.Node,
    trail: Trail,
    adjust: (type: ts.Type) => ts.Type | undefined = (type) => type,
  ): ts.Type | undefined {
    const declared = this.typing.checker.getContextualType(this.typing.nodeOf(node) as ts.Expression);
    const type = declared && adjust(declared);
    this.add(type ? { kind: "target", type, trail } : { kind: "unreadable" });
    return type;
  }

  /** Every read of a variable whose type is inferred. A second write would have to fit that type. */
  variable(variable: Variable | undefined, trail: Trail): void {
    const definition = variable?.defs.length === 1 ? variable.defs[0]! : undefined;
    const statement = definition?.node.type === "VariableDeclarator" ? definition.node.parent : definition?.node;
    // A component's template sees the variables at the top of its script.
    const isShared =
      statement?.parent?.type.startsWith("Export") ||
      (this.typing.file.isComponent && variable?.scope.block.type === "Program");
    if (!variable || !definition || isShared) return this.lose();
    for (const reference of variable.references) {
      if (reference.isWrite() && !reference.init) this.lose();
      else if (reference.isRead()) this.follow(reference.identifier, widened(trail));
    }
  }

  follow(node: t.Node, trail: Trail): void {
    const place = `${trail.literal.range[0]} ${trail.path.map(({ kind, name }) => name ?? kind).join()}`;
    const places = this.seen.get(node) ?? new Set();
    if (places.has(place)) return;
    this.seen.set(node, places.add(place));
    if (trail.path.length > MAX_DEPTH) return this.lose();
    if (node.type === "JSXOpeningElement") return intoCall(this, node, 0, trail);
    if (node.type === "ObjectExpression") this.self(node, trail);
    this.into(node.parent!, node, trail);
  }

  /** In a literal's methods, `this` has the literal's type. */
  private self({ properties }: t.ObjectExpression, trail: Trail): void {
    const { source } = this.typing.file;
    const methods = properties.flatMap((property) =>
      property.type === "Property" && property.value.type === "FunctionExpression" ? [property.value] : [],
    );
    for (const token of methods.flatMap((method) => source.getTokens(method))) {
      if (token.value === "this") this.follow(source.getNodeByRangeIndex(token.range[0])!, widened(trail));
    }
  }

  private into(parent: t.Node, node: t.Node, trail: Trail): void {
    switch (parent.type) {
      case "TSNonNullExpression":
      case "ChainExpression":
      case "JSXExpressionContainer":
        return parent.parent.type === "JSXElement" ? void this.meet(node, trail) : this.follow(parent, trail);
      case "AwaitExpression":
        return this.follow(parent, awaited(trail));
      case "SequenceExpression":
        return parent.expressions.at(-1) === node ? this.follow(parent, trail) : undefined;
      case "ConditionalExpression":
      case "LogicalExpression":
        if (
          parent.type === "ConditionalExpression"
            ? parent.test === node
            : parent.operator === "&&" && parent.left === node
        )
          return;
        this.add({ kind: "join" });
        return this.follow(parent, trail);
      case "ArrayExpression":
        this.add({ kind: "join" });
        return this.follow(parent, inside(trail, { kind: "element", holder: parent }));
      case "Property":
      case "JSXAttribute":
        if (
          parent.value !== node ||
          parent.parent.type === "ObjectPattern" ||
          (parent.type === "Property" && parent.kind !== "init")
        )
          return this.lose();
        return this.follow(parent.parent, inside(trail, { kind: "key", name: nameOf(parent), holder: parent.parent }));
      case "SpreadElement":
      case "JSXSpreadAttribute":
        return this.spread(parent, trail);
      case "TSAsExpression":
      case "TSTypeAssertion":
        if (parent.typeAnnotation.type === "TSNeverKeyword") return;
        if (this.typing.file.source.getText(parent.typeAnnotation) !== "const")
          return this.add({ kind: "cast", type: this.typing.typeOf(parent), trail: widened(trail) });
        this.add({ kind: "const" });
        return this.follow(parent, trail);
      case "TSSatisfiesExpression":
        this.meet(node, trail);
        return this.follow(parent, trail);
      case "CallExpression":
      case "NewExpression":
        return this.call(parent, node, trail);
      case "ReturnStatement":
        return this.result(enclosing(parent, isFunction), node, trail);
      case "ArrowFunctionExpression":
        return this.result(parent, node, trail);
      case "YieldExpression":
        return enclosing(parent, isFunction)?.returnType && !parent.delegate
          ? void this.meet(node, trail)
          : this.lose();
      case "MemberExpression":
        return parent.object === node ? intoMember(this, parent, trail) : this.lose();
      case "VariableDeclarator":
      case "PropertyDefinition":
      case "MethodDefinition":
      case "AssignmentPattern":
      case "AssignmentExpression":
      case "ForOfStatement":
        return intoBinding(this, parent, node, trail);
      case "BinaryExpression":
        // `in` narrows by whether a key is optional, and `===` asks whether two types overlap.
        return parent.operator === "instanceof" ||
          /^(?:null|undefined)$/.test(this.typing.file.source.getText(parent.right))
          ? undefined
          : this.lose();
      case "ExpressionStatement":
      case "ThrowStatement":
      case "IfStatement":
      case "UnaryExpression":
        return;
      default:
        return this.lose();
    }
  }

  private spread(spread: Spread, trail: Trail): void {
    const holder = spread.parent;
    if (holder.type === "ArrayExpression") return this.follow(holder, trail);
    if (holder.type === "CallExpression" || holder.type === "NewExpression") {
      return trail.path[0]?.kind === "element"
        ? intoCall(this, holder, holder.arguments.indexOf(spread as t.SpreadElement), beyond(trail))
        : this.lose();
    }
    const [step, ...rest] = trail.path;
    if (step) return this.follow(holder, { ...trail, path: [{ ...step, holder }, ...rest] });
    // Spreading `test && literal` makes every key optional, whatever it was.
    const members = membersOf(this.typing.typeOf(spread.argument));
    if (
      members.length > 1 &&
      members.filter((member) => !isPrimitive(member) && member.getProperties().length > 0).length === 1
    )
      return;
    this.add({ kind: "merge", spread });
    this.follow(holder, { path: [], literal: holder as Literal, isFresh: false });
  }

  private call(call: t.CallExpression | t.NewExpression, node: t.Node, trail: Trail): void {
    if (call.callee === node) return trail.path[0]?.kind === "return" ? this.follow(call, beyond(trail)) : this.lose();
    const macro = readMacroCall(this.typing.macros, call);
    if (!macro || macro.name === "partialCall" || macro.name === "partial")
      return intoCall(this, call, call.arguments.indexOf(node as t.Expression), trail);
    // These give a type that is made from their argument's.
    if (/^(?:compact|when|keep)$/.test(macro.name) && call.arguments.at(-1) === node) this.follow(call, trail);
    else this.lose();
  }

  private result(func: Func | undefined, node: t.Node, trail: Trail): void {
    if (!func || func.generator) return this.lose();
    const value = func.async ? awaited(trail) : trail;
    if (func.returnType)
      return void this.meet(node, value, (type) => (func.async ? this.typing.checker.getAwaitedType(type) : type));
    this.add({ kind: "join" });
    const returned = widened(inside(func.async ? inside(value, { kind: "awaited" }) : value, { kind: "return" }));
    if (func.type !== "FunctionDeclaration") this.follow(func, returned);
    if (func.id || func.type === "FunctionDeclaration")
      this.variable(
        this.typing.file.source.getDeclaredVariables(func).find(({ name }) => name === func.id?.name),
        returned,
      );
  }
}

export function usesOf(typing: Typing, subject: Subject): Use[] {
  const literal = subject.entry.parent as Literal;
  const follower = new Follower(typing, subject);
  follower.follow(literal, { path: [], literal, isFresh: true });
  return follower.uses;
}
