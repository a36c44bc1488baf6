// Goes through the markers around a value: `when`, `keep` and `lazy`.
import type { types as t } from "@babel/core";
import { BuildError } from "../read/errors";
import { fixedArguments } from "../read/macros";
import { markerCall } from "../read/markers";
import { type Place, type Planner, tagged } from "./place";
import { NONE } from "./policy";

/** A marker's condition, and the place of what stands under it. */
export function planCondition(cx: Planner, node: t.Node, place: Place): [t.Expression, Place] {
  const condition = cx.expand(node);
  if (!place.closure) return [condition, place];
  const [parameter, guard] = place.closure.holdShared(condition, place, "guard");
  return [parameter, { ...place, guard, level: undefined }];
}

/** If `node` is `lazy(value)`, plans the value as code that runs at each call. */
export function throughLazy<T>(
  cx: Planner,
  node: t.Node,
  place: Place,
  plan: (node: t.Node, place: Place) => T,
): T | undefined {
  const { closure } = place;
  const call = closure && markerCall(cx.bindings, node, "lazy");
  if (!call) return undefined;
  const [value] = fixedArguments(call, 1, "lazy", "lazy(value)");
  return cx.nested("marker", call, () => closure.atCall(() => plan(value, tagged(place.policy))));
}

/** Plans what stands inside the markers with `plan`, and gives their conditions with it. */
export function throughMarkers<T>(
  cx: Planner,
  node: t.Node,
  place: Place,
  plan: (node: t.Node, place: Place) => T,
): [t.Expression[], T] {
  const when = markerCall(cx.bindings, node, "when");
  if (when) {
    const [source, value] = fixedArguments(when, 2, "when", "when(condition, value)");
    return cx.nested("marker", when, () => {
      const [condition, inside] = planCondition(cx, source, place);
      const [conditions, planned] = throughMarkers(cx, value, inside, plan);
      return [[condition, ...conditions], planned];
    });
  }
  const keep = markerCall(cx.bindings, node, "keep");
  if (keep) {
    // The value would be judged all the same, on its way out of the spread.
    if (!place.isTagged && cx.inJudgedSpread) throw new BuildError(keep, "misplacedKeep");
    const [value] = fixedArguments(keep, 1, "keep", "keep(value)");
    return cx.nested("marker", keep, () =>
      throughMarkers(cx, value, { ...place, policy: NONE, level: undefined }, plan),
    );
  }
  return (
    throughLazy(cx, node, place, (value, inside) => throughMarkers(cx, value, inside, plan)) ?? [[], plan(node, place)]
  );
}
