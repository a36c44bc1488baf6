// Ejects the entries of an object literal, and the attributes of a JSX element.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isDirectiveAttribute } from "../../syntax/read/attributes";
import { isUnderDirective } from "../../syntax/read/directives";
import { type Entry, entriesOf, type Literal, nameOf, unwrap } from "../../syntax/read/syntax";
import { indentAt, lineBreakOf, startsLine, stepOf, withParentheses } from "../../syntax/read/tokens";
import { draftOf, isTooLong, type Piece, spliced } from "../../syntax/write/changes";
import { isIdentifier } from "../../syntax/write/names";
import { type Branch, choose, type Outcomes, spreadOf, writeBranches, writeOrUndefined } from "./branches";
import { type Context, isCallOfMacro, NONE, valueHeldBy, type Place, Refusal, type EjectValue } from "./context";
import { type Replacement, replacePart } from "./parts";
import { held, isQuiet, planPlaceholder, planSlot, type EjectSlot, throughMarkers } from "./slots";
import { callAtOnce, hintOf, isConstant, valueOf } from "./values";

/** A compiler hands on the lone spread of an element as its props, so that must be an object. */
const inSpread = ({ parent }: t.Node): Pick<Outcomes, "nothing" | "takesFalsy"> => ({
  nothing: "{}",
  takesFalsy: parent?.type !== "JSXOpeningElement" || parent.attributes.length > 1,
});

const setsPrototype = (entry: t.Property): boolean =>
  !entry.computed && !entry.shorthand && !entry.method && nameOf(entry) === "__proto__";
const isMethod = (entry: t.Property): boolean => entry.method || entry.kind !== "init";

/** Whether the keys of a literal can be judged before it is spread. A getter has no value yet, and a prototype is no key. */
export const isPlainData = ({ properties }: t.ObjectExpression): boolean =>
  properties.every((entry) => entry.type === "SpreadElement" || (entry.kind === "init" && !setsPrototype(entry)));

/** `key: value`, or the shorthand for it. */
function pair(cx: Context, key: Piece, value: Piece): Piece {
  const [keyText, valueText] = [draftOf(cx.source, key), draftOf(cx.source, value)];
  if (keyText === valueText && isIdentifier(keyText) && !/^(?:this|null|true|false)$/.test(keyText)) return value;
  // Only the shorthand and the computed spelling make an own key of this name.
  return [/^(["']?)__proto__\1$/.test(keyText) ? '["__proto__"]' : key, ": ", value];
}

/** The operand of the spread that gives one key, broken over several lines if it is long. */
function writeConditionalKey(cx: Context, entry: t.Node, key: Piece, slot: EjectSlot): Branch {
  const { source } = cx;
  const outcomes = { ...inSpread(entry), hint: nameOf(entry) };
  const present = ({ piece }: EjectValue): Piece => ["{ ", pair(cx, key, piece), " }"];
  const flat = writeBranches(cx, slot, { ...outcomes, present })!;
  const indent = indentAt(source, entry.range[0]);
  const mayBreak = startsLine(source, entry.range[0]) && !isUnderDirective(source, entry.range[0]) && !flat.isTight;
  if (!mayBreak || !isTooLong(source, spreadOf(flat), indent)) return flat;
  const [newLine, step] = [lineBreakOf(source) + indent, stepOf(source)];
  if (flat.isTernary) return writeBranches(cx, slot, { ...outcomes, present, gap: newLine + step })!;
  const broken = ({ piece }: EjectValue): Piece => {
    const shifted = typeof piece === "object" && "range" in piece ? { ...piece, indent: indent + step } : piece;
    return ["{", newLine, step, pair(cx, key, shifted), ",", newLine, "}"];
  };
  return writeBranches(cx, slot, { ...outcomes, present: broken })!;
}

function placeOfKey(entry: t.Node, place: Place): Place {
  const hint = nameOf(entry);
  const type = place.type && hint !== undefined ? `NonNullable<${place.type}>[${JSON.stringify(hint)}]` : undefined;
  return { ...place, hint, type };
}

function writeProperty(cx: Context, entry: t.Property, place: Place): Piece | undefined {
  const early = { ...place, type: undefined };
  const computed = entry.computed ? held(valueOf(cx, entry.key), { ...early, hint: "key" }) : undefined;
  if (isMethod(entry))
    return spliced(entry.range, computed ? [[withParentheses(cx.source, entry.key), computed.piece]] : []);
  if (setsPrototype(entry)) {
    const { piece } = held(valueOf(cx, entry.value), { ...early, hint: "prototype" });
    return [{ range: entry.key.range }, ": ", piece];
  }
  const key: Piece = computed ? ["[", computed.piece, "]"] : { range: entry.key.range };
  const slot = planSlot(cx, entry.value, placeOfKey(entry, place));
  if (slot.kind === "value")
    return slot.value.node === entry.value && !place.binder ? { range: entry.range } : pair(cx, key, slot.value.piece);
  // A computed key is evaluated first, and whatever the condition.
  const mayWait = !computed || isConstant(entry.key) || (computed.twice && (!computed.node || isQuiet(slot)));
  if (mayWait) return slot.kind === "absent" ? undefined : spreadOf(writeConditionalKey(cx, entry, key, slot));
  const name = cx.parameter("key");
  const body = writeBranches(cx, slot, { ...inSpread(entry), present: ({ piece }) => [`{ [${name}]: `, piece, " }"] });
  return ["...", callAtOnce(cx, [name], [computed.piece], body?.piece ?? "{}")];
}

function writeAttribute(cx: Context, attribute: t.JSXAttribute, place: Place): Piece | undefined {
  const value = valueHeldBy(attribute);
  if (value === attribute) return { range: attribute.range };
  const name = nameOf(attribute)!;
  const staysInPlace = name === "key" || isDirectiveAttribute(name);
  const slot = planSlot(cx, value, staysInPlace || name === "ref" ? { policy: NONE } : place);
  if (slot.kind === "value" && slot.value.node === value) return { range: attribute.range };
  if (slot.kind === "value" || staysInPlace) return [`${name}={`, writeOrUndefined(cx, slot), "}"];
  if (slot.kind === "absent") return undefined;
  const key = isIdentifier(name) ? name : JSON.stringify(name);
  return ["{", spreadOf(writeConditionalKey(cx, attribute, key, slot)), "}"];
}

/** What `..._` may bring into a literal: any key of the parameter, and each that the literal does not give. */
function typeOfOthers(spread: t.Node, { type }: Place, isOptional: boolean): string | undefined {
  if (!type) return undefined;
  const given = entriesOf(spread.parent as Literal).flatMap((entry) => nameOf(entry) ?? []);
  const omitted = given.map((name) => JSON.stringify(name)).join(" | ") || "never";
  return isOptional ? `Partial<${type}>` : `Partial<${type}> & Omit<NonNullable<${type}>, ${omitted}>`;
}

/** What a spread spreads, without its absent keys. */
function writeSpreadSource(cx: Context, spread: t.Node, node: t.Node, place: Place): Piece {
  const literal = unwrap(node);
  if (literal.type === "ObjectExpression" && isPlainData(literal) && (place.policy.kind !== "none" || place.binder))
    return writeLiteral(cx, literal, place);
  const { policy, binder } = place;
  const options = { ...place, hint: "options", type: typeOfOthers(spread, place, !cx.isCareful) };
  const value = valueOf(cx, node);
  // A bound spread is copied when the function is made.
  const copy = (): EjectValue =>
    held({ piece: ["{ ...", value.piece, " }"] }, { ...place, hint: hintOf(node), type: undefined });
  const { piece } = planPlaceholder(cx, node, options, !cx.isCareful) ?? (binder ? copy() : value);
  if (policy.kind === "none") return piece;
  if (policy.kind === "unless") return [`${cx.helper("omitBy")}(`, piece, ", ", policy.test, ")"];
  const helper = ({ nonNull: "omitNullish", defined: "omitUndefined", truthy: "omitFalsy" } as const)[policy.kind];
  return [`${cx.helper(helper)}(`, piece, ")"];
}

function writeSpread(cx: Context, spread: t.SpreadElement | t.JSXSpreadAttribute, place: Place): Piece {
  if (isCallOfMacro(cx, spread.argument, "spreadIf")) throw new Refusal("invalid");
  const [tests, node, inside] = throughMarkers(cx, spread.argument, place);
  const piece = writeSpreadSource(cx, spread, node, inside);
  const isLoose = inside.policy.kind === "none" && !inside.binder && valueOf(cx, node).isLoose;
  const source: Branch = { piece, isTight: !isLoose, isTernary: isLoose };
  const written = spreadOf(tests.reduceRight((yes, test) => choose(cx, test, [yes], inSpread(spread)), source));
  return spread.type === "JSXSpreadAttribute" ? ["{", written, "}"] : written;
}

export function replaceEntry(cx: Context, entry: Entry, place: Place): Replacement {
  if (entry.type === "Property") return replacePart(cx, entry, writeProperty(cx, entry, place));
  return replacePart(
    cx,
    entry,
    entry.type === "JSXAttribute" ? writeAttribute(cx, entry, place) : writeSpread(cx, entry, place),
  );
}

/** @param range The part of the literal to give, which holds all its entries. */
export function writeLiteral(cx: Context, literal: Literal, place: Place, range: t.Range = literal.range): Piece {
  cx.done.add(literal);
  return spliced(
    range,
    entriesOf(literal).map((entry) => replaceEntry(cx, entry, place)),
  );
}
