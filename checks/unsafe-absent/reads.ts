// Reads of a key that may be missing, whose type says that it is not. The compiler sees no `undefined` there and so
// narrows nothing, which leaves both the use and its guard to be read from the syntax.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Type } from "../../compiler/types";
import { macroAround, readMacroCall } from "../../syntax/read/macros";
import { enclosing, isFunction, nameOf, variableOf } from "../../syntax/read/syntax";
import { destinationsOf } from "../destinations";
import { hasTypeArguments, parameterOf, signaturesOf } from "../destinations/calls";
import type { Demand } from "../destinations/demands";
import type { Destination } from "../destinations/trail";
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
      const access = "access" in place && nameOf(place.access!) === place.key ? place.access : undefined;
      if (access?.type === "Property") this.#followName(access.value);
      else if (access) this.#follow(access);
    }
  }

  /** Goes into a name or a pattern that is given the value. */
  #followName(pattern: t.Node): void {
    if (pattern.type === "ObjectPattern" || pattern.type === "ArrayPattern") this.found.push(pattern);
    const references = variableOf(this.#typing.file.source, pattern)?.references ?? [];
    if (references.some((it) => it.isWrite() && !it.init)) return;
    for (const it of references) if (it.isRead()) this.#follow(it.identifier);
  }

  #follow(read: t.Node): void {
    if (this.#seen.has(read)) return;
    this.#seen.add(read);
    // Where the type shows `undefined`, the compiler checks the use itself.
    if (this.#typing.types.typeOf(read).admits(undefined) || isTested(this.#typing.file.source, read)) return;
    if (this.#needsValue(read)) this.found.push(read);
  }

  /** Whether the code around `node` goes wrong when it is `undefined`. Where that code only hands it on, it is followed. */
  #needsValue(node: t.Node): boolean {
    const typing = this.#typing;
    const parent = node.parent!;
    const isExpected = (): boolean => refusesUndefined(typing.types.expectedAt(node));
    switch (parent.type) {
      case "ChainExpression":
      case "AwaitExpression":
      case "TSSatisfiesExpression":
        return this.#needsValue(parent);
      case "JSXExpressionContainer":
        return parent.parent.type === "JSXAttribute" && this.#needsValue(parent);
      case "ConditionalExpression":
        return parent.test !== node && this.#needsValue(parent);
      case "LogicalExpression":
        return (parent.right === node || parent.operator === "&&") && this.#needsValue(parent);
      case "MemberExpression":
        return parent.object !== node || !parent.optional || this.#needsValue(chainAround(parent));
      case "CallExpression":
      case "NewExpression":
        if (parent.callee !== node) return isNeededArgument(typing, parent, node);
        return parent.type === "NewExpression" || !parent.optional || this.#needsValue(chainAround(parent));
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
        if (parent.id.typeAnnotation) return isExpected();
        if (parent.id.type !== "Identifier") return true;
        this.#followName(parent.id);
        return false;
      case "AssignmentExpression":
        return parent.left === node ? !/^(?:\?\?|\|\||&&)?=$/.test(parent.operator) : isExpected();
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return !!enclosing(node, isFunction)?.returnType && isExpected();
      default:
        return false;
    }
  }

  /** The value is copied to a key of another literal. */
  #needsValueAt(entry: t.Node): boolean {
    const name = nameOf(entry);
    const isJudged = entry.parent!.type === "ObjectPattern" || macroAround(this.#typing.macros, entry.parent!);
    if (name === undefined || isJudged) return false;
    const places = [...destinationsOf(this.#typing, entry, name)].filter(({ isOptional }) => !isOptional);
    if (isRequired(this.#typing, places, needsValue)) return true;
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
