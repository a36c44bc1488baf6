// Judges the attributes of a JSX element.
import type { types as t } from "@babel/core";
import directives from "../data/attributes.json";
import { planKey, planObjectSpread } from "../plan/objects";
import type { Place } from "../plan/place";
import { isPlain, isQuiet, isSure, type Key } from "../plan/plans";
import { NONE } from "../plan/policy";
import { planSlot } from "../plan/slots";
import { hintOf, isConstant, isRepeatable, operandOf } from "../read/syntax";
import {
  copy,
  identifier,
  member,
  namedAfter,
  object,
  remove,
  sequence,
  spread,
  store,
  string,
  thisValue,
} from "../write/nodes";
import { writeValue } from "../write/slots";
import { writeConditionalKey, writeSpreads } from "../write/spread";
import type { Expander } from "./expander";

type Attribute = t.JSXAttribute | t.JSXSpreadAttribute;

interface Written {
  attribute: Attribute;
  /** Whether it is a spread that the macro made. */
  made: boolean;
  /** Whether it has no effect, and reads nothing but names. */
  quiet: boolean;
  /** Whether it is a spread that could hold a `key`. */
  mayHoldKey: boolean;
}

function nameOf({ name }: t.JSXAttribute): string {
  return name.type === "JSXIdentifier" ? name.name : `${name.namespace.name}:${name.name.name}`;
}

const keyOf = (name: string): Key => ({
  node: /^[\w$]+$/.test(name) ? identifier(name) : string(name),
  computed: false,
});
const isKey = ({ attribute }: Written): boolean => attribute.type === "JSXAttribute" && nameOf(attribute) === "key";
/** Whether only a framework's compiler understands the attribute, as with Solid's `use:` and Vue's `v-`. */
const isDirective = (attribute: Attribute): boolean =>
  attribute.type === "JSXAttribute" && directives.some((prefix) => nameOf(attribute).startsWith(prefix));

function withValue(attribute: t.JSXAttribute, expression: t.Expression): Attribute {
  return { ...attribute, value: { type: "JSXExpressionContainer", expression } };
}

function writeSpreadAttribute(cx: Expander, attribute: t.JSXSpreadAttribute, place: Place): Written {
  const entries = planObjectSpread(cx, attribute.argument, place);
  const written = writeSpreads(cx, place.policy, entries);
  const only =
    written.type === "ObjectExpression" && written.properties.length === 1 ? written.properties[0] : undefined;
  const argument = only?.type === "SpreadElement" ? only.argument : written;
  return { attribute: { ...attribute, argument }, made: !entries.every(isPlain), quiet: false, mayHoldKey: true };
}

function writeAttribute(cx: Expander, attribute: t.JSXAttribute, place: Place): Written | [] {
  const name = nameOf(attribute);
  const value = operandOf(attribute);
  if (!value) {
    cx.fields(attribute, "value");
    return { attribute, made: false, quiet: !attribute.value || isConstant(attribute.value), mayHoldKey: false };
  }
  if (name === "key" || isDirective(attribute)) {
    // In a spread, a key makes React warn and a directive means nothing. Both take `undefined` for no value.
    const slot = planSlot(cx, value, { ...place, policy: NONE }, hintOf);
    const expression = writeValue(cx, NONE, slot);
    return {
      attribute: withValue(attribute, expression),
      made: false,
      quiet: isRepeatable(expression),
      mayHoldKey: false,
    };
  }
  const entry = planKey(cx, attribute, keyOf(name), value, name === "ref" ? { ...place, policy: NONE } : place);
  if (entry.slot.kind === "absent") return [];
  const quiet = place.policy.kind !== "unless" && isQuiet(entry.slot);
  if (isSure(entry.slot))
    return { attribute: withValue(attribute, entry.slot.value), made: false, quiet, mayHoldKey: false };
  const made: Attribute = { type: "JSXSpreadAttribute", argument: writeConditionalKey(cx, place.policy, entry) };
  return { attribute: cx.types.inheritsComments(made, attribute), made: true, quiet, mayHoldKey: false };
}

/** Evaluates an attribute before the element, into a temporary. */
function hoist(cx: Expander, written: Written, dropKey: boolean): t.Expression[] {
  const { attribute, made } = written;
  if (attribute.type === "JSXAttribute") {
    const value = (operandOf(attribute) ?? attribute.value) as t.Expression | null;
    if (!value || isConstant(value)) return [];
    const temporary = cx.temporaries.temporary(nameOf(attribute));
    written.attribute = withValue(attribute, temporary);
    return [store(temporary, namedAfter(keyOf(nameOf(attribute)), value))];
  }
  const temporary = cx.temporaries.temporary("props");
  written.attribute = { ...attribute, argument: temporary };
  const stored = store(
    temporary,
    made && !written.mayHoldKey ? attribute.argument : object([spread(attribute.argument)]),
  );
  return dropKey ? [stored, remove(member(copy(temporary), { node: identifier("key"), computed: false }))] : [stored];
}

/**
 * Moves `key` before the first spread that the macro made, because a key after a spread makes compilers fall back to
 * `createElement`. Gives what must run before the element, so that the order of effects and the winning key stay.
 */
function moveKey(cx: Expander, attributes: Written[]): t.Expression[] {
  const first = attributes.findIndex(({ made }) => made);
  const last = attributes.findLastIndex(isKey);
  if (first === -1 || last < first) return [];
  const passed = attributes.slice(first, last + 1);
  const keyIsConstant = ({ attribute }: Written): boolean => {
    const value = operandOf(attribute) ?? (attribute as t.JSXAttribute).value;
    return !value || isConstant(value);
  };
  const isFree =
    passed.every(({ quiet }) => quiet) ||
    passed.every((item) => (isKey(item) ? keyIsConstant(item) : !item.mayHoldKey));
  // A directive needs its expression in place: `v-model` assigns to it. Its framework takes a key anywhere.
  if (!isFree && attributes.slice(0, last).some(({ attribute }) => isDirective(attribute))) return [];
  const before = isFree
    ? []
    : attributes.slice(0, last).flatMap((item, index) => hoist(cx, item, index >= first && item.mayHoldKey));
  attributes.splice(first, passed.length, ...passed.filter(isKey), ...passed.filter((item) => !isKey(item)));
  return before;
}

function readType(name: t.JSXIdentifier | t.JSXMemberExpression): t.Expression {
  if (name.type === "JSXMemberExpression") return member(readType(name.object), keyOf(name.property.name));
  return name.name === "this" ? thisValue() : identifier(name.name);
}

/** An element may be a child or an attribute's value without braces. Whatever else it expands to needs them. */
export function fitted(parent: t.Node, before: t.Node, after: t.Node): t.Node {
  const isBare = before.type === "JSXElement" && ["JSXElement", "JSXFragment", "JSXAttribute"].includes(parent.type);
  return isBare && after.type !== "JSXElement"
    ? { type: "JSXExpressionContainer", expression: after as t.Expression }
    : after;
}

export function expandElement(cx: Expander, element: t.JSXElement, place: Place): t.Expression {
  const opening = element.openingElement;
  cx.fields(opening, "name");
  const attributes = opening.attributes.flatMap((attribute) =>
    attribute.type === "JSXAttribute"
      ? writeAttribute(cx, attribute, place)
      : writeSpreadAttribute(cx, attribute, place),
  );
  const before = moveKey(cx, attributes);
  opening.attributes = attributes.map(({ attribute }) => attribute);
  // The `a.b` of `<a.b>` is read before any attribute. A bare name stays, because other JSX tools look for theirs.
  if (before.length > 0 && opening.name.type === "JSXMemberExpression") {
    const temporary = cx.temporaries.temporary("Component");
    before.unshift(store(temporary, readType(opening.name)));
    opening.name = { type: "JSXIdentifier", name: temporary.name };
    if (element.closingElement) element.closingElement.name = { ...opening.name };
  }
  cx.fields(element, "children");
  return sequence(before, element);
}
