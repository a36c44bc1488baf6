// Finds the markers, `absent` and `ifDefined`, which need no tag.
import type { types as t } from "@babel/core";
import type { Bindings } from "./bindings";
import { BuildError } from "./errors";
import { misuse } from "./macros";
import { isCall, operandOf, unwrap } from "./syntax";

/** The call, if `node` calls the marker `name`. */
export function markerCall(bindings: Bindings, node: t.Node, name: string): t.CallExpression | undefined {
  const call = unwrap(node);
  return call.type === "CallExpression" && bindings.exportName(call.callee) === name ? call : undefined;
}

/** What stands inside any `when` and `keep`. */
export function insideMarkers(bindings: Bindings, node: t.Node): t.Node {
  const inner = (markerCall(bindings, node, "when") ?? markerCall(bindings, node, "keep"))?.arguments.at(-1);
  return inner ? insideMarkers(bindings, inner) : unwrap(node);
}

/** The `x` of `(counts[0]++, x)`, which Istanbul makes of a branch when it runs before a preset that holds us. */
export function countedBranch(node: t.Node): t.Node | undefined {
  const isCounted =
    node.type === "SequenceExpression" &&
    !node.loc &&
    node.expressions.length === 2 &&
    node.expressions[0]?.type === "UpdateExpression";
  return isCounted ? node.expressions[1] : undefined;
}

/**
 * The name of the first `absent` or `ifDefined(…)` that `node` may come to: alone, as a branch of `?:`, or on the right
 * of `??` or `||`.
 */
export function findAbsent(bindings: Bindings, node: t.Node): t.Node | undefined {
  const inner = unwrap(node);
  if (inner.type === "ConditionalExpression")
    return findAbsent(bindings, inner.consequent) ?? findAbsent(bindings, inner.alternate);
  if (inner.type === "LogicalExpression" && inner.operator !== "&&") return findAbsent(bindings, inner.right);
  const counted = countedBranch(inner);
  if (counted) return findAbsent(bindings, counted);
  if (bindings.exportName(inner) === "absent") return inner;
  const call = markerCall(bindings, inner, "ifDefined");
  return call && unwrap(call.callee);
}

/** Fails if `node` may come to `absent`, in a place where nothing can be left out. */
export function refuseAbsent(bindings: Bindings, node: t.Node): void {
  const name = findAbsent(bindings, node);
  if (name) throw misuse(name, bindings.exportName(name) as string);
}

/** The same for an element of a plain array, which has messages of its own. */
export function refuseAbsentElement(bindings: Bindings, node: t.Node): void {
  const name = findAbsent(bindings, insideMarkers(bindings, node));
  if (name) throw new BuildError(name, bindings.exportName(name) === "absent" ? "absentInArray" : "ifDefinedInArray");
}

function partsOf(node: t.Node): (t.Node | null)[] {
  if (isCall(node)) return node.callee.type === "Import" ? [] : node.arguments;
  if (node.type === "JSXElement") return node.openingElement.attributes;
  if (node.type === "ObjectExpression") return node.properties;
  return node.type === "ArrayExpression" ? node.elements : [];
}

/** Whether a marker or `absent` stands directly in this literal, call or element. */
export function holdsMarker(bindings: Bindings, node: t.Node): boolean {
  return partsOf(node).some((part) => {
    const operand = operandOf(part);
    return (
      operand &&
      (findAbsent(bindings, operand) ||
        ["when", "keep", "spreadIf"].some((name) => markerCall(bindings, operand, name)))
    );
  });
}
