// Plans the elements of an array or the arguments of a call, and spells an array.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { unwrap } from "../../syntax/read/syntax";
import { joined, type Piece, spliced } from "../../syntax/write/changes";
import { choose, presenceTest, spreadOf, writeBox } from "./branches";
import {
  type Context,
  exportAt,
  isCallOfMacro,
  isMarked,
  valueHeldBy,
  type Place,
  type PolicyInForce,
  takeMarker,
  type EjectValue,
} from "./context";
import { writeLiteral } from "./objects";
import { replace, replacePart } from "./parts";
import { held, judged, planCondition, planPlaceholder, planSlot, type EjectSlot, throughMarkers } from "./slots";
import { hintOf, valueOf } from "./values";

export type Item =
  | { kind: "slot"; slot: EjectSlot }
  | { kind: "spread"; value: EjectValue; policy: PolicyInForce; isArray: boolean }
  | { kind: "group"; test: EjectValue; items: Item[] };

type Role = "argument" | "element";

/** Whether a literal among the arguments of `partial` holds something that is only known at each call. */
function waitsForCall(cx: Context, literal: t.ObjectExpression): boolean {
  return literal.properties.some((entry) => {
    let node = unwrap(valueHeldBy(entry));
    while (node.type === "CallExpression" && (isCallOfMacro(cx, node, "when") || isCallOfMacro(cx, node, "keep")))
      node = unwrap(node.arguments.at(-1) ?? node.callee);
    if (entry.type === "SpreadElement" && node.type === "ObjectExpression") return waitsForCall(cx, node);
    return exportAt(cx, node)?.startsWith("_") || isCallOfMacro(cx, node, "lazy");
  });
}

/** An argument that is an object literal is compacted. */
export function planArgument(cx: Context, argument: t.Node, place: Place): EjectSlot {
  return planSlot(cx, argument, place, (node, inside) => {
    const literal = unwrap(node);
    const value = valueOf(cx, node);
    if (literal.type !== "ObjectExpression") return held(value, inside);
    const written = (at: Place): EjectValue => ({
      ...value,
      piece: spliced(node.range, [[literal.range, writeLiteral(cx, literal, at)]]),
    });
    if (inside.placeholders && waitsForCall(cx, literal)) return written(inside);
    return held(inside.policy.kind === "none" ? value : written({ policy: inside.policy }), inside);
  });
}

function planSpread(cx: Context, operand: t.Node, place: Place, role: Role): Item {
  const [tests, node, inside] = throughMarkers(cx, operand, place);
  const { policy, placeholders, binder, type } = inside;
  const grouped = (item: Item): Item =>
    tests.reduceRight((inner, test) => ({ kind: "group", test, items: [inner] }), item);
  const [condition, ...parts] = takeMarker(cx, node, "spreadIf") ?? [];
  if (condition) {
    const [test, under] = planCondition(cx, condition, { ...inside, type: undefined });
    return grouped({ kind: "group", test, items: parts.map((part) => planItem(cx, part, under, role)) });
  }
  if (placeholders && exportAt(cx, node) === "_") {
    cx.done.add(unwrap(node));
    return grouped({ kind: "spread", value: placeholders.rest(type), policy, isArray: true });
  }
  const parameter = planPlaceholder(cx, node, inside);
  const value = parameter ?? valueOf(cx, node);
  if (parameter || !binder)
    return grouped({
      kind: "spread",
      value,
      policy,
      isArray: node.type === "ArrayExpression" && !node.elements.includes(null),
    });
  // A bound spread is copied when the function is made.
  const copy = held({ piece: ["[...", value.piece, "]"] }, { ...inside, hint: hintOf(node), type: undefined });
  return grouped({ kind: "spread", value: copy, policy, isArray: true });
}

export function planItem(cx: Context, node: t.Node, place: Place, role: Role): Item {
  if (node.type === "SpreadElement") return planSpread(cx, node.argument, place, role);
  return { kind: "slot", slot: (role === "argument" ? planArgument : planSlot)(cx, node, place) };
}

export const asArray = ({ value, isArray }: Item & { kind: "spread" }): Piece =>
  isArray && !value.isLoose ? value.piece : ["[...", value.piece, "]"];

/** `...(test ? [a, b] : [])` */
export function writeGroup(
  cx: Context,
  { test, items }: Item & { kind: "group" },
  write: (item: Item) => Piece | undefined,
): Piece {
  const inner = items.map(write).filter((piece) => piece !== undefined);
  return spreadOf(choose(cx, test, [{ piece: ["[", joined(inner, ", "), "]"] }], { nothing: "[]" }));
}

/** The call that drops the absent elements of an array. TypeScript narrows by `filter` since 5.5, but not for truthiness. */
function writeFilter(cx: Context, policy: PolicyInForce): Piece {
  const name = cx.parameter("item");
  const test = presenceTest(cx, policy, name);
  const needsNarrowing = cx.isTyped && (cx.isCareful || policy.kind === "truthy");
  return needsNarrowing
    ? [`.flatMap((${name}) => (`, test, ` ? [${name}] : []))`]
    : [`.filter((${name}) => `, test, ")"];
}

/** Undefined for an element that is always absent. */
function writeElement(cx: Context, item: Item): Piece | undefined {
  if (item.kind === "group") return writeGroup(cx, item, (inner) => writeElement(cx, inner));
  if (item.kind === "spread")
    return item.policy.kind === "none"
      ? ["...", item.value.piece]
      : ["...", asArray(item), writeFilter(cx, item.policy)];
  if (item.slot.kind === "absent") return undefined;
  return item.slot.kind === "value" ? item.slot.value.piece : spreadOf(writeBox(cx, item.slot));
}

export function writeArray(cx: Context, array: t.ArrayExpression, policy: PolicyInForce): Piece {
  cx.done.add(array);
  const elements = array.elements.filter((element) => element !== null);
  const hasMarker = (node: t.Node): boolean => isMarked(cx, valueHeldBy(node));
  const isJudged = policy.kind !== "none";
  if (isJudged && policy.kind !== "unless" && !cx.isCareful && elements.length > 1 && !elements.some(hasMarker))
    return [{ range: array.range }, writeFilter(cx, policy)];
  if (!isJudged || elements.length === array.elements.length) {
    const written = elements.map((node) =>
      replacePart(cx, node, writeElement(cx, planItem(cx, node, { policy }, "element"))),
    );
    return spliced(array.range, written);
  }
  // A policy judges a hole as `undefined`.
  const hole: Item = {
    kind: "slot",
    slot: policy.kind === "unless" ? judged({ piece: cx.undefined }, policy) : { kind: "absent" },
  };
  const pieces = array.elements.map((node) =>
    writeElement(cx, node ? planItem(cx, node, { policy }, "element") : hole),
  );
  return replace(cx, array.range, [
    "[",
    joined(
      pieces.filter((piece) => piece !== undefined),
      ", ",
    ),
    "]",
  ])[1];
}
