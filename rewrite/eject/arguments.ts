// Spells the arguments of a call. An absent one is not passed if it is last, and is `undefined` before another.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { withParentheses } from "../../syntax/read/tokens";
import { joined, type Piece } from "../../syntax/write/changes";
import { spreadOf, writeBox, writeOrUndefined } from "./branches";
import type { Context, PolicyInForce } from "./context";
import { asArray, type Item, writeGroup } from "./lists";
import { replace, type Replacement, replacePart } from "./parts";
import { judged, mayPassAbsent, type EjectSlot } from "./slots";
import { nameValue } from "./values";

const isAbsent = (item: Item): boolean => item.kind === "slot" && item.slot.kind === "absent";
const isSure = (item: Item): boolean => item.kind === "slot" && item.slot.kind === "value";

/** Each item that is no group. */
const leavesOf = (item: Item): Exclude<Item, { kind: "group" }>[] =>
  item.kind === "group" ? item.items.flatMap(leavesOf) : [item];

/** `...list.map((item) => …)`, where `write` is given the slot of one item. */
function writeEach(cx: Context, item: Item & { kind: "spread" }, write: (slot: EjectSlot) => Piece): Piece {
  const name = cx.parameter("item");
  return ["...", asArray(item), `.map((${name}) => `, write(judged(nameValue(name), item.policy)), ")"];
}

/** An argument that keeps its place, as `undefined` where it is absent. */
function writeInPlace(cx: Context, item: Item): Piece {
  if (item.kind === "group") return writeGroup(cx, item, (inner) => writeInPlace(cx, inner));
  if (item.kind === "slot") return writeOrUndefined(cx, item.slot);
  const isUnchanged = item.policy.kind === "none" || item.policy.kind === "defined";
  return isUnchanged ? ["...", item.value.piece] : writeEach(cx, item, (slot) => writeOrUndefined(cx, slot));
}

/** An argument for a helper that judges by `policy` itself. */
function writeUnjudged(cx: Context, item: Item, policy: PolicyInForce): Piece {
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
function writeTail(cx: Context, items: Item[], policy: PolicyInForce): Piece {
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
export function writeArguments(cx: Context, all: Item[], policy: PolicyInForce): Piece[] {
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
