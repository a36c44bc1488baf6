// Plans the arguments of `partialCall` and `partial`, and turns a last `named({ … })` into positional ones.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { nameOf, unwrap } from "../../syntax/read/syntax";
import { type Context, isCallOfMacro, type Place, Refusal, takeMarker } from "./context";
import { type Item, planArgument, planItem } from "./lists";
import { parametersOf } from "./signature";
import { ABSENT, held, isQuiet, judged, planPlaceholder, type EjectSlot } from "./slots";
import { nameValue, valueOf } from "./values";

/** Gives the place of the argument at a position. That is undefined after a spread. */
export type Places = (position: number | undefined, isSpread?: boolean) => Place;

/** Values by the position of their parameter, in the order in which they are written. */
type Keywords = Map<number, EjectSlot>;

function planLiteral(
  cx: Context,
  literal: t.ObjectExpression,
  names: (string | undefined)[],
  placeAt: Places,
): Keywords {
  cx.done.add(literal);
  const keywords: Keywords = new Map();
  for (const entry of literal.properties) {
    const name = nameOf(entry);
    const position = name === undefined ? -1 : names.indexOf(name);
    if (entry.type !== "Property" || position < 0 || keywords.has(position)) throw new Refusal("invalid");
    keywords.set(position, planArgument(cx, entry.value, { ...placeAt(position), hint: name }));
  }
  return keywords;
}

/** `object?.a`, `object?.b` and so on, for each parameter that has a name in `names`. */
function planReads(cx: Context, node: t.Node, names: (string | undefined)[], placeAt: Places): Keywords {
  const positions = [...names.keys()].filter((position) => names[position] !== undefined);
  const keys = positions.map((position) => `${names[position]}?: ${placeAt(position).type}`);
  const place = { ...placeAt(undefined), hint: "options", type: cx.isTyped ? `{ ${keys.join("; ")} }` : undefined };
  const parameter = planPlaceholder(cx, node, place);
  const object = parameter ?? held(valueOf(cx, node), place);
  if (!object.twice) throw new Refusal("order");
  return new Map(
    positions.map((position) => {
      const piece = `${object.twice!.tested}?.${names[position]}`;
      const at = { ...placeAt(position), hint: names[position] };
      const read = cx.isCareful || at.policy.kind === "unless" ? { piece } : nameValue(piece);
      return [position, judged(parameter || !at.placeholders ? read : held(read, at), at.policy)];
    }),
  );
}

function planKeywords(cx: Context, node: t.Node, names: (string | undefined)[], placeAt: Places): Keywords {
  const [late] = takeMarker(cx, node, "lazy", 1) ?? [];
  if (late) return planKeywords(cx, late, names, (position) => ({ policy: placeAt(position).policy }));
  const literal = unwrap(node);
  return literal.type === "ObjectExpression"
    ? planLiteral(cx, literal, names, placeAt)
    : planReads(cx, node, names, placeAt);
}

/** Refuses, with the code `order`, named values that must be evaluated early and are not. */
export function planArguments(cx: Context, callee: t.Node, nodes: t.Node[], placeAt: Places): Item[] {
  const last = nodes.at(-1);
  const positional = last && isCallOfMacro(cx, last, "named") ? nodes.slice(0, -1) : nodes;
  const firstSpread = positional.findIndex(({ type }) => type === "SpreadElement");
  const items = positional.map((node, index) => {
    const position = firstSpread < 0 || index <= firstSpread ? index : undefined;
    return planItem(cx, node, placeAt(position, node.type === "SpreadElement"), "argument");
  });
  if (positional === nodes) return items;

  const [node] = takeMarker(cx, last!, "named", 1)!;
  const parameters = parametersOf(cx.source, callee);
  if (!parameters || firstSpread >= 0) throw new Refusal("invalid");
  const names = parameters.map(({ name }, position) => (position < items.length ? undefined : name));
  const keywords = planKeywords(cx, node!, names, placeAt);
  const active = [...keywords].filter(([, slot]) => slot.kind !== "absent");
  const isInOrder = active.every(([position], index) => position > (active[index - 1]?.[0] ?? -1));
  const judgesLate = placeAt(undefined).policy.kind === "unless" && active.length > 1;
  if ((!isInOrder || judgesLate) && !active.every(([, slot]) => isQuiet(slot, true))) throw new Refusal("order");
  for (let position = items.length; position <= Math.max(-1, ...keywords.keys()); position++)
    items.push({ kind: "slot", slot: keywords.get(position) ?? ABSENT });
  return items;
}
