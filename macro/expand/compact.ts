// `compact`: one object or array literal, without what is absent.
import type { types as t } from "@babel/core";
import { planList } from "../plan/lists";
import { planObject } from "../plan/objects";
import { type Place, tagged } from "../plan/place";
import type { Policy } from "../plan/policy";
import { BuildError } from "../read/errors";
import { fixedArguments } from "../read/macros";
import { refuseAbsent } from "../read/markers";
import { rewrap, unwrap } from "../read/syntax";
import { writeElements } from "../write/lists";
import { array } from "../write/nodes";
import type { Expander } from "./expander";

export function expandLiteral(cx: Expander, node: t.Node, place: Place): t.Expression {
  if (node.type === "ObjectExpression") return cx.expandObject(place.policy, planObject(cx, node, place));
  return array(writeElements(cx, place.policy, planList(cx, (node as t.ArrayExpression).elements, place, "element")));
}

export function expandCompact(cx: Expander, call: t.CallExpression, policy: Policy): t.Expression {
  const [argument] = fixedArguments(call, 1, "compact", "compact({ ... }) or compact([...])");
  refuseAbsent(cx.bindings, argument);
  const literal = unwrap(argument);
  if (literal.type !== "ObjectExpression" && literal.type !== "ArrayExpression")
    throw new BuildError(argument, "notALiteral");
  return rewrap(argument, expandLiteral(cx, literal, tagged(policy)));
}
