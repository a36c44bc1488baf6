// Tells a condition that is optional on purpose from one that is lost by mistake.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { unwrap, variableOf } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import type { Condition } from "./conditions";
import { originOf } from "./origins";
import { stepsTo, SearchTrail, type Value } from "./reader";
import { isKey, shapesIn, valueIn } from "./shapes";
import { bindingOf } from "./variables";
import type { Way } from "./ways";

/** Whether the code spells out a choice between a condition and none, as in `ids ? { in: ids } : undefined`. */
export function isChoice(condition: Condition): boolean {
  const origin = originOf(valueIn(condition));
  const node = unwrap(typeof origin === "object" ? origin.node : condition.value);
  return (
    node.type === "ConditionalExpression" ||
    condition.inner.some(({ reader }) => stepsTo(reader).some((step) => step.node === node))
  );
}

/** A literal, or a member of an enum. */
function isFixed(written: t.Node): boolean {
  const node = unwrap(written);
  if (node.type === "MemberExpression") return node.object.type === "Identifier" && /^[A-Z]/.test(node.object.name);
  return node.type === "Literal" || (node.type === "TemplateLiteral" && node.expressions.length === 0);
}

/** Whether a condition is the same in each run: `status: "draft"`, or `eq(posts.status, "draft")`. */
const isAlwaysTheSame = (condition: Condition): boolean =>
  shapesIn(condition).every(({ node }) =>
    node.type === "CallExpression" && !isKey(condition)
      ? node.arguments.length > 0 && node.arguments.slice(1).every(isFixed)
      : isFixed(node),
  );

/** Whether a value comes from a parameter, directly or through variables. */
function isInput({ reader, node }: Value, trail: SearchTrail): boolean {
  return nodesIn(node).some((name) => {
    const variable = variableOf(reader.source, name);
    const binding = variable?.references.some(({ identifier }) => identifier === name) && bindingOf(variable);
    if (!binding || !trail.visits({ reader, node: name })) return false;
    // The parameter of a callback inside the value is none of its inputs.
    const isInner = binding.parameter && binding.parameter.of.range[0] >= node.range[0];
    return binding.init ? isInput({ reader, node: binding.init }, trail) : binding.parameter !== undefined && !isInner;
  });
}

/**
 * Whether a choice is a refinement: the function's caller may ask for it, and without it the write is still held to some value
 * of the run, as in `{ userId, ...(before && { createdAt: { lt: before } }) }`. Beside `archived: true` alone it is none.
 *
 * @param staying The conditions of the filter that cannot be lost.
 */
export function isRefinement(ways: Way[], staying: Condition[]): boolean {
  const isHeld = staying.some((each) => each.inner.length === 0 && !isAlwaysTheSame(each));
  return isHeld && ways.every((way) => way.some((value) => !value.isDerived && isInput(value, new SearchTrail())));
}
