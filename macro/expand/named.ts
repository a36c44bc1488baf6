// `named`: turns keyword arguments into positional ones.
import type { types as t } from "@babel/core";
import { planArgument, planList } from "../plan/lists";
import { throughLazy } from "../plan/markers";
import { checkPlaceholders } from "../plan/objects";
import { hold, type Place } from "../plan/place";
import { ABSENT, isQuiet, type Item, type Slot } from "../plan/plans";
import { planPlaceholder } from "../plan/slots";
import { BuildError } from "../read/errors";
import { fixedArguments } from "../read/macros";
import { markerCall, refuseAbsent } from "../read/markers";
import { isConstant, keyName, unwrap } from "../read/syntax";
import { array, copy, optionalMember, sequence, store } from "../write/nodes";
import { unboxed, writeBox } from "../write/slots";
import type { Expander } from "./expander";

export interface Callee {
  node: t.Node;
  isNew: boolean;
}

interface Target {
  name: string;
  parameters: (string | undefined)[];
  /** How many are given by position. */
  given: number;
}

/** Values by the position of their parameter, in the order in which they are written. */
type Keywords = Map<number, Slot>;

function planLiteral(cx: Expander, literal: t.ObjectExpression, place: Place, target: Target): Keywords {
  checkPlaceholders(cx, literal, place);
  const keywords: Keywords = new Map();
  for (const property of literal.properties) {
    const name = property.type === "ObjectProperty" && !property.computed ? keyName(property.key) : undefined;
    if (name === undefined || property.type !== "ObjectProperty") throw new BuildError(property, "namedKey");
    if (property.shorthand) refuseAbsent(cx.bindings, property.value);
    const position = target.parameters.indexOf(name);
    if (position === -1)
      throw new BuildError(
        property,
        "unknownName",
        target.name,
        name,
        target.parameters.filter(Boolean).join(", ") || "none",
      );
    if (position < target.given || keywords.has(position)) throw new BuildError(property, "givenTwice", name);
    keywords.set(position, planArgument(cx, property.value, { ...place, level: place.level && "key" }, name));
  }
  return keywords;
}

/** `(_named = object)?.a`, `_named?.b`, … for each parameter that is not yet given. */
function planReads(cx: Expander, node: t.Node, place: Place, target: Target): Keywords | Item {
  refuseAbsent(cx.bindings, node);
  const nameless = target.parameters.indexOf(undefined, target.given);
  if (nameless !== -1) throw new BuildError(node, "namelessParameter", String(nameless + 1), target.name);
  const names = target.parameters.slice(target.given) as string[];
  const parameter = planPlaceholder(cx, node, place, "named");
  const object = parameter ?? cx.expand(node);
  if (names.length === 0) {
    // There is nothing to read, but the object is still evaluated.
    if (!parameter && !place.closure)
      return { kind: "spread", value: sequence([object], array([])), judged: false, isArray: true };
    if (!parameter) hold(place, object, "named");
    return new Map();
  }
  const temporary = parameter ? undefined : cx.temporaries.shared("named");
  const verdict = place.policy.kind === "none" ? "kept" : "judge";
  return new Map(
    names.map((name, index): [number, Slot] => {
      const read = optionalMember(
        temporary && index === 0 ? store(temporary, object) : copy(temporary ?? object),
        name,
      );
      return [target.given + index, { kind: "value", value: parameter ? read : hold(place, read, name), verdict }];
    }),
  );
}

function planKeywords(cx: Expander, node: t.Node, place: Place, target: Target): Keywords | Item {
  const literal = unwrap(node);
  if (literal.type === "ObjectExpression") return planLiteral(cx, literal, place, target);
  return (
    throughLazy(cx, node, place, (value, inside) => planKeywords(cx, value, inside, target)) ??
    planReads(cx, node, place, target)
  );
}

/** Evaluates every value into a temporary, in the order written, as part of the one that is passed first. */
function evaluateFirst(cx: Expander, keywords: Keywords, target: Target): void {
  const effects: t.Expression[] = [];
  for (const [position, slot] of keywords) {
    if (slot.kind === "absent" || (slot.kind === "value" && isConstant(slot.value))) continue;
    const temporary = cx.temporaries.shared(target.parameters[position]);
    effects.push(store(temporary, slot.kind === "value" ? slot.value : writeBox(cx, slot)));
    keywords.set(position, slot.kind === "value" ? { ...slot, value: temporary } : unboxed(slot, temporary));
  }
  const first = [...keywords].toSorted(([a], [b]) => a - b).find(([, slot]) => slot.kind !== "absent")?.[1];
  if (first?.kind === "value") first.value = sequence(effects, first.value);
  if (first?.kind === "choice") first.tests = first.tests.map((test) => sequence(effects, test));
}

function inPosition(cx: Expander, keywords: Keywords, place: Place, target: Target): Item[] {
  const positions = [...keywords.keys()];
  const isInOrder = positions.every((position, index) => position > (positions[index - 1] ?? -1));
  if (place.policy.kind === "unless" ? positions.length > 1 : !isInOrder && ![...keywords.values()].every(isQuiet)) {
    const work = (): void => evaluateFirst(cx, keywords, target);
    if (place.closure) place.closure.atCall(work);
    else work();
  }
  const { given } = target;
  return Array.from({ length: Math.max(given - 1, ...positions) + 1 - given }, (_, index) => ({
    kind: "value",
    slot: keywords.get(given + index) ?? ABSENT,
  }));
}

/** Plans the arguments of `partialCall` or `partial`, of which the last may be `named(…)`. */
export function planArguments(cx: Expander, nodes: t.Node[], place: Place, callee: Callee): Item[] {
  const last = nodes.at(-1);
  const named = last && markerCall(cx.bindings, last, "named");
  if (!named) return planList(cx, nodes, place, "argument");

  const [node] = fixedArguments(named, 1, "named", "named({ a, b }) or named(object)");
  const positional = nodes.slice(0, -1);
  const spread = positional.find(({ type }) => type === "SpreadElement");
  if (spread) throw new BuildError(spread, "spreadBeforeNamed");
  const signature = cx.bindings.signature(callee.node);
  if (!signature || (signature.isClass && !callee.isNew)) throw new BuildError(named, "hiddenParameters");

  const items = planList(cx, positional, place, "argument");
  const target = {
    name: keyName(unwrap(callee.node)) as string,
    parameters: signature.parameters,
    given: items.length,
  };
  const keywords = cx.nested("marker", named, () => planKeywords(cx, node, place, target));
  return [...items, ...(keywords instanceof Map ? inPosition(cx, keywords, place, target) : [keywords])];
}
