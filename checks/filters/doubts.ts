// Whether hand-written code may leave a value out. A *doubt* lists the expressions on which that depends, so that a guard on
// any of them can lift it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { constantValue, isNull, isUndefined, outcomesOf, unwrap, wrapped } from "../../syntax/read/syntax";
import type { Library } from "./library";
import { isLiteral, type Shape, shapesOf, slotsIn } from "./shapes";
import type { Reader } from "./types";

export type Doubt = t.Node[];

/** Nested choices, and constants that name other constants, are followed this far. */
const MOST_STEPS = 200;

/** The `a` and `a.b` of `a?.b?.c`. */
function optionalOwners(node: t.Node): t.Node[] {
  const owners: t.Node[] = [];
  for (let link = node; link.type === "MemberExpression" || link.type === "CallExpression";) {
    const owner = link.type === "MemberExpression" ? link.object : link.callee;
    if (link.optional) owners.push(owner);
    link = unwrap(owner);
  }
  return owners;
}

/** With types, any value that may be `undefined`. Without, one that spells it out or has `?.`. */
export function undefinedDoubt(reader: Reader, library: Library, value: t.Node): Doubt | undefined {
  const { source, types } = reader;
  let steps = 0;
  function doubt(outer: t.Node): Doubt | undefined {
    const last = outer.type === "ChainExpression" ? outer.expression : outer;
    const node = unwrap(outer);
    if (steps++ > MOST_STEPS || last.type === "TSNonNullExpression" || isLiteral(node)) return undefined;
    if (isUndefined(source, node)) return [];
    const typed = types?.mayHold(outer, "defined");
    if (typed === false) return undefined;

    if (node.type === "ConditionalExpression") {
      const branch = doubt(node.consequent) ?? doubt(node.alternate);
      return branch && [node.test, ...branch];
    }
    if (node.type === "LogicalExpression") {
      if (node.operator === "&&") return doubt(node.right) ?? doubt(node.left);
      if (types?.mayHold(node.left, node.operator === "??" ? "nonNull" : "truthy") === false) return undefined;
      const right = doubt(node.right);
      const left = typed ? [node.left] : [node.left, ...optionalOwners(unwrap(node.left))];
      return right && [...left, ...right];
    }
    const constant = constantValue(source, node);
    if (constant && (!typed || /^(?:Conditional|Logical)Expression$/.test(constant.type))) {
      const inner = doubt(wrapped(constant));
      return inner && [node, ...inner];
    }
    const isResult = (shape: Shape): boolean => /^(?:Call|Await)Expression$/.test(shape.node.type);
    if (typed && library.hasLooseResults && shapesOf(reader, node).every(isResult)) return undefined;
    if (typed) return constant ? [node, constant] : [node];
    const owners = optionalOwners(node);
    return owners.length > 0 ? [node, ...owners] : undefined;
  }
  return doubt(value);
}

/** The tests that choose among the outcomes of a value. */
function testsOf(value: t.Node): t.Node[] {
  const node = unwrap(value);
  if (node.type === "ConditionalExpression")
    return [node.test, ...testsOf(node.consequent), ...testsOf(node.alternate)];
  return node.type === "LogicalExpression" ? [node.left, ...testsOf(node.right)] : [];
}

/** A value that is conditions or nothing: `c ? { id } : {}`, or as a spread's operand also `c && { id }` and `c ? { id } : null`. */
export function emptyDoubt(reader: Reader, value: t.Node, isSpread: boolean): Doubt | undefined {
  const choice = constantValue(reader.source, unwrap(value)) ?? unwrap(value);
  const isEmpty = (node: t.Node): boolean =>
    isLiteral(node)
      ? slotsIn({ node, policy: undefined }).length === 0
      : isSpread && (isNull(node) || isUndefined(reader.source, node));
  const outcomes = outcomesOf(choice);
  const isConditional = isSpread && choice.type === "LogicalExpression" && choice.operator === "&&";
  const mayBeEmpty = isConditional || (outcomes.length > 1 && outcomes.some(isEmpty));
  const hasConditions = shapesOf(reader, choice).some((shape) => slotsIn(shape).length > 0);
  return mayBeEmpty && hasConditions ? [value, ...testsOf(choice)] : undefined;
}
