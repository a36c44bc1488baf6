// Reads of a key that may be missing, whose type says that it is not. The compiler sees no `undefined` there and so
// narrows nothing, which leaves both the use and its guard to be read from the syntax.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Type } from "../../compiler/types";
import { macroAround, readMacroCall } from "../../syntax/read/macros";
import { enclosing, isFunction, nameOf, variableOf } from "../../syntax/read/syntax";
import { destinationsOf, endsOf } from "../destinations";
import { hasTypeArguments, parameterOf, signaturesOf } from "../destinations/calls";
import { type Demand, typesUnder } from "../destinations/demands";
import type { Destination, Step, Trail, TypedDestination } from "../destinations/trail";
import type { Typing } from "../destinations/typing";
import { isRequired } from "./keys";
import { isTested } from "./tested";

const COMPARES = /^(?:[!=]==?|instanceof)$/;

/** An unconstrained type parameter takes whatever it is given. */
const refusesUndefined = (type: Type | undefined): boolean =>
  type !== undefined && !type.bound.members.some((it) => it.isTypeParameter || it.isUnreadable || it.admits(undefined));

const needsValue = (demand: Demand): boolean =>
  demand.kind === "object" &&
  (demand.property
    ? !demand.property.isOptional && refusesUndefined(demand.property.type)
    : demand.indexes.some(refusesUndefined));

/** Whether the type of a place refuses `undefined` in the layer that holds the value. */
function needsValueUnder({ type, path }: TypedDestination): boolean {
  const under = (types: Type[], step: Step): Type[] =>
    types.flatMap((it) => it.bound.members).flatMap((member) => (member.isPrimitive ? [] : typesUnder(member, step)));
  const types = path.reduce(under, [type]);
  return types.length > 0 && types.every(refusesUndefined);
}

/** The list or promise that holds what a callback of `map` or `then` returns. */
function mappedFrom(result: t.Node): Pick<Trail, "node" | "path"> | undefined {
  const isReturned = /^(?:ReturnStatement|ArrowFunctionExpression)$/.test(result.parent!.type);
  const callback = isReturned ? enclosing(result, isFunction) : undefined;
  const call = callback && !callback.returnType && !callback.async ? callback.parent : undefined;
  if (call?.type !== "CallExpression") return undefined;
  const method = nameOf(call.callee);
  if (method !== "map" && method !== "then") return undefined;
  return { node: call, path: [{ kind: method === "map" ? "element" : "awaited" }] };
}

function isNeededArgument(typing: Typing, call: t.CallExpression | t.NewExpression, argument: t.Node): boolean {
  // A macro's business is what may be missing.
  const parameter = readMacroCall(typing.macros, call) ? undefined : parameterOf(typing, call, argument);
  if (!parameter) return false;
  const { callee, signature, position } = parameter;
  // The signature that was picked has its type parameters inferred from the type that cannot be trusted.
  const declared = hasTypeArguments(call) ? [] : signaturesOf(typing, callee);
  const isGeneric = declared.some(({ typeParameters }) => typeParameters.length > 0);
  const rivals = declared.filter(({ parameters }) => position < parameters.length);
  return (isGeneric && rivals.length > 0 ? rivals : [signature, ...rivals]).every((it) =>
    refusesUndefined(it.typeAt(position)),
  );
}

/** Follows values that may be `undefined`, and collects the expressions whose use needs more. */
class Search {
  readonly found: t.Node[] = [];
  readonly #typing: Typing;
  readonly #seen = new Set<t.Node>();

  constructor(typing: Typing) {
    this.#typing = typing;
  }

  followReads(places: Destination[]): void {
    for (const place of places) {
      const access = "access" in place ? place.access : undefined;
      if (access?.type === "Property" && nameOf(access) === place.key) this.#followPattern(access.value, place);
      if (access?.type === "MemberExpression" && this.#picks(access, place.key)) this.#follow(access, place);
    }
  }

  #picks(member: t.MemberExpression, key: string): boolean {
    return nameOf(member) === key || this.#typing.types.typeOf(member.property).bound.admits(key);
  }

  /** Goes into a name or a pattern that is given the value. One with a default needs nothing. */
  #followPattern(pattern: t.Node, from: Trail): void {
    if (pattern.type === "ObjectPattern" || pattern.type === "ArrayPattern") this.found.push(pattern);
    for (const it of variableOf(this.#typing.file.source, pattern)?.references ?? [])
      if (it.isRead()) this.#follow(it.identifier, from);
  }

  /** @param from The trail of the object that the value was read from. */
  #follow(read: t.Node, from: Trail): void {
    if (this.#seen.has(read)) return;
    this.#seen.add(read);
    // Where the type shows `undefined`, the compiler checks the use itself.
    if (this.#typing.types.typeOf(read).admits(undefined) || isTested(this.#typing.file.source, read)) return;
    if (this.#needsValue(read, from)) this.found.push(read);
  }

  /** Whether the code around `node` goes wrong when it is `undefined`. Where that code only hands it on, it is followed. */
  #needsValue(node: t.Node, from: Trail): boolean {
    const typing = this.#typing;
    const parent = node.parent!;
    switch (parent.type) {
      case "ChainExpression":
      case "AwaitExpression":
      case "TSSatisfiesExpression":
        return this.#needsValue(parent, from);
      case "JSXExpressionContainer":
        return parent.parent.type === "JSXAttribute" && this.#needsValue(parent, from);
      case "ConditionalExpression":
        return parent.test !== node && this.#needsValue(parent, from);
      case "LogicalExpression":
        return (parent.right === node || parent.operator === "&&") && this.#needsValue(parent, from);
      case "MemberExpression":
        return parent.object !== node || !parent.optional || this.#needsValue(chainAround(parent), from);
      case "CallExpression":
      case "NewExpression":
        if (parent.callee !== node) return isNeededArgument(typing, parent, node);
        return parent.type === "NewExpression" || !parent.optional || this.#needsValue(chainAround(parent), from);
      case "BinaryExpression":
        return !COMPARES.test(parent.operator);
      case "UnaryExpression":
        return /^[-+~]$/.test(parent.operator);
      case "TemplateLiteral":
        return parent.parent.type !== "TaggedTemplateExpression";
      case "UpdateExpression":
      case "TaggedTemplateExpression":
      case "ForOfStatement":
      case "JSXOpeningElement":
        return true;
      case "SpreadElement":
        return parent.parent.type !== "ObjectExpression";
      case "Property":
      case "JSXAttribute":
        return parent.value !== node || this.#needsValueAt(parent);
      case "VariableDeclarator":
        return parent.id.type !== "Identifier" || this.#needsValueLater(node, from);
      case "AssignmentExpression":
        if (parent.left === node) return !/^(?:\?\?|\|\||&&)?=$/.test(parent.operator);
        return this.#needsValueLater(node, from);
      case "ArrayExpression":
      case "PropertyDefinition":
      case "ExportSpecifier":
      case "ExportDefaultDeclaration":
      case "YieldExpression":
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return this.#needsValueLater(node, from);
      default:
        return false;
    }
  }

  /** The value is put in a variable, a list or a function's result. It is followed until it is taken out again. */
  #needsValueLater(node: t.Node, from: Trail): boolean {
    const { key, entry, literal } = from;
    const start = { key, entry, literal, spreads: [], isFresh: false, ...(mappedFrom(node) ?? { node, path: [] }) };
    let isNeeded = false;
    for (const end of endsOf(this.#typing, start, ({ path }) => path.length === 0)) {
      if (!("kind" in end)) this.#follow(end.node, from);
      else isNeeded ||= end.kind === "export" || (end.kind === "target" && !end.infers && needsValueUnder(end));
    }
    return isNeeded;
  }

  /** The value is copied to a key of another literal. */
  #needsValueAt(entry: t.Node): boolean {
    const name = nameOf(entry);
    const isJudged = entry.parent!.type === "ObjectPattern" || macroAround(this.#typing.macros, entry.parent!);
    if (name === undefined || isJudged) return false;
    const places = [...destinationsOf(this.#typing, entry, name)].filter(({ isOptional }) => !isOptional);
    if (places.some(({ kind }) => kind === "export") || isRequired(this.#typing, places, needsValue)) return true;
    this.followReads(places);
    return false;
  }
}

/** The whole of the optional chain that `link` is in. */
const chainAround = (link: t.Node): t.Node =>
  enclosing(link, (node): node is t.ChainExpression => node.type === "ChainExpression") ?? link;

/** The expressions that get the key at one of these places, and go wrong if it is missing. */
export function readsForGranted(typing: Typing, places: Destination[]): t.Node[] {
  // Otherwise `absent` has the type `undefined`, and `tsc` finds these.
  if (!typing.types.options.isExact) return [];
  const search = new Search(typing);
  search.followReads(places);
  return search.found;
}
