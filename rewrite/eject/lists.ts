// Ejects the elements of an array and the arguments of a call.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { unwrap } from "../read/syntax";
import { withParentheses } from "../read/tokens";
import { joined, type Piece, spliced } from "../write/changes";
import { choose, presenceTest, spreadOf, writeBox, writeOrUndefined } from "./branches";
import { type Context, exportAt, isCallOf, isMarked, operandOf, type Place, type Policy, takeMarker } from "./context";
import { writeLiteral } from "./objects";
import { replace, type Replacement, replacePart } from "./parts";
import {
  held,
  judged,
  mayPassAbsent,
  planCondition,
  planPlaceholder,
  planSlot,
  type Slot,
  throughMarkers,
} from "./slots";
import { hintOf, nameValue, type Value, valueOf } from "./values";

export type Item =
  | { kind: "slot"; slot: Slot }
  | { kind: "spread"; value: Value; policy: Policy; isArray: boolean }
  | { kind: "group"; test: Value; items: Item[] };

type Role = "argument" | "element";

/** Whether a literal among the arguments of `partial` holds something that is only known at each call. */
function waitsForCall(cx: Context, literal: t.ObjectExpression): boolean {
  return literal.properties.some((entry) => {
    let node = unwrap(operandOf(entry));
    while (node.type === "CallExpression" && (isCallOf(cx, node, "when") || isCallOf(cx, node, "keep")))
      node = unwrap(node.arguments.at(-1) ?? node.callee);
    if (entry.type === "SpreadElement" && node.type === "ObjectExpression") return waitsForCall(cx, node);
    return exportAt(cx, node)?.startsWith("_") || isCallOf(cx, node, "lazy");
  });
}

/** An argument that is an object literal is compacted. */
export function planArgument(cx: Context, argument: t.Node, place: Place): Slot {
  return planSlot(cx, argument, place, (node, inside) => {
    const literal = unwrap(node);
    const value = valueOf(cx, node);
    if (literal.type !== "ObjectExpression") return held(value, inside);
    const written = (at: Place): Value => ({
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

const isAbsent = (item: Item): boolean => item.kind === "slot" && item.slot.kind === "absent";
const isSure = (item: Item): boolean => item.kind === "slot" && item.slot.kind === "value";

/** Each item that is no group. */
const leavesOf = (item: Item): Exclude<Item, { kind: "group" }>[] =>
  item.kind === "group" ? item.items.flatMap(leavesOf) : [item];

const asArray = ({ value, isArray }: Item & { kind: "spread" }): Piece =>
  isArray && !value.isLoose ? value.piece : ["[...", value.piece, "]"];

/** `...(test ? [a, b] : [])` */
function writeGroup(
  cx: Context,
  { test, items }: Item & { kind: "group" },
  write: (item: Item) => Piece | undefined,
): Piece {
  const inner = items.map(write).filter((piece) => piece !== undefined);
  return spreadOf(choose(cx, test, [{ piece: ["[", joined(inner, ", "), "]"] }], { nothing: "[]" }));
}

/** `...list.map((item) => …)`, where `write` is given the slot of one item. */
function writeEach(cx: Context, item: Item & { kind: "spread" }, write: (slot: Slot) => Piece): Piece {
  const name = cx.parameter("item");
  return ["...", asArray(item), `.map((${name}) => `, write(judged(nameValue(name), item.policy)), ")"];
}

/** The call that drops the absent elements of an array. TypeScript narrows by `filter` since 5.5, but not for truthiness. */
function writeFilter(cx: Context, policy: Policy): Piece {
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

export function writeArray(cx: Context, array: t.ArrayExpression, policy: Policy): Piece {
  cx.done.add(array);
  const elements = array.elements.filter((element) => element !== null);
  const hasMarker = (node: t.Node): boolean => isMarked(cx, operandOf(node));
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

/** An argument that keeps its place, as `undefined` where it is absent. */
function writeInPlace(cx: Context, item: Item): Piece {
  if (item.kind === "group") return writeGroup(cx, item, (inner) => writeInPlace(cx, inner));
  if (item.kind === "slot") return writeOrUndefined(cx, item.slot);
  const isUnchanged = item.policy.kind === "none" || item.policy.kind === "defined";
  return isUnchanged ? ["...", item.value.piece] : writeEach(cx, item, (slot) => writeOrUndefined(cx, slot));
}

/** An argument for a helper that judges by `policy` itself. */
function writeUnjudged(cx: Context, item: Item, policy: Policy): Piece {
  if (item.kind === "group") return writeGroup(cx, item, (inner) => writeUnjudged(cx, inner, policy));
  if (item.kind === "spread") return ["...", item.value.piece];
  const { slot } = item;
  const isLeftToHelper =
    slot.kind === "check" && slot.check === policy && slot.judge.kind === "none" && slot.otherwise.kind === "absent";
  return isLeftToHelper ? slot.value.piece : writeOrUndefined(cx, slot);
}

/** Each argument as an array of one value, or of none. */
function writeBoxed(cx: Context, item: Item): Piece {
  if (item.kind === "group") return writeGroup(cx, item, (inner) => writeBoxed(cx, inner));
  return item.kind === "slot" ? writeBox(cx, item.slot).piece : writeEach(cx, item, (slot) => writeBox(cx, slot).piece);
}

/** The arguments after the last one that is sure to be passed. Those at the end that are absent are not passed. */
function writeTail(cx: Context, items: Item[], policy: Policy): Piece {
  const [only, ...others] = items;
  // TypeScript spreads only a tuple into a call, so there even one argument needs a helper.
  if (only?.kind === "slot" && others.length === 0 && !cx.isTyped) return spreadOf(writeBox(cx, only.slot));
  const leaves = items.flatMap(leavesOf);
  const isPlain = (leaf: (typeof leaves)[number]): boolean =>
    leaf.kind === "spread" ? leaf.policy.kind !== "none" : !mayPassAbsent(leaf.slot, policy);
  if (policy.kind === "unless" || !leaves.every(isPlain))
    return [
      `...${cx.helper("givenArguments")}(`,
      joined(
        items.map((item) => writeBoxed(cx, item)),
        ", ",
      ),
      ")",
    ];
  const helper = (
    {
      none: "definedArguments",
      defined: "definedArguments",
      nonNull: "nonNullArguments",
      truthy: "truthyArguments",
    } as const
  )[policy.kind];
  return [
    `...${cx.helper(helper)}(`,
    joined(
      items.map((item) => writeUnjudged(cx, item, policy)),
      ", ",
    ),
    ")",
  ];
}

/** One piece for each argument, up to one that stands for all that follow. */
export function writeArguments(cx: Context, all: Item[], policy: Policy): Piece[] {
  const items = all.slice(0, all.findLastIndex((item) => !isAbsent(item)) + 1);
  const lastSure = items.findLastIndex(isSure);
  const mayBeLeftOut = (item: Item): boolean =>
    leavesOf(item).some((leaf) => (leaf.kind === "spread" ? leaf.policy.kind !== "none" : !isSure(leaf)));
  const tail = items.findIndex((item, index) => index > lastSure && mayBeLeftOut(item));
  const inPlace = (tail < 0 ? items : items.slice(0, tail)).map((item) => writeInPlace(cx, item));
  return tail < 0 ? inPlace : [...inPlace, writeTail(cx, items.slice(tail), policy)];
}

/** Puts the pieces where the arguments stood. The last piece, or the last argument, may stand for several. */
export function replaceArguments(cx: Context, nodes: t.Node[], pieces: Piece[]): Replacement[] {
  const ranges = nodes.map((node) => withParentheses(cx.source, node));
  if (pieces.length === 0) {
    const [[, end]] = replacePart(cx, nodes.at(-1)!, undefined);
    return [replace(cx, [ranges[0]![0], end], [])];
  }
  const last = Math.min(nodes.length, pieces.length) - 1;
  return [
    ...ranges.slice(0, last).map((range, index) => replace(cx, range, pieces[index]!)),
    replace(cx, [ranges[last]![0], ranges.at(-1)![1]], joined(pieces.slice(last), ", ")),
  ];
}
