// Whether the code has given thought to a value's absence before it reads it. Any test counts, whichever way it comes
// out: the aim is to find what nobody thought of.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { pathOf } from "../../syntax/read/paths";
import {
  constantText,
  constantValue,
  isFunction,
  isStatementList,
  nameOf,
  type Source,
  unwrap,
} from "../../syntax/read/syntax";
import { childrenOf, nodesIn } from "../../syntax/read/walk";

/** The tests and assignments in a statement, and the arguments of one that may be an assertion. */
function testsIn(statement: t.Node): t.Node[] {
  const effect = statement.type === "ExpressionStatement" ? unwrap(statement.expression) : undefined;
  if (effect?.type === "CallExpression")
    return /assert|invariant/i.test(pathOf(effect.callee) ?? "") ? effect.arguments : [];
  return nodesIn(statement, (it) => !isFunction(it)).flatMap((it) =>
    it.type === "IfStatement" ? [it.test] : it.type === "AssignmentExpression" ? [it.left] : [],
  );
}

/** What has been tested on the way from `parent` to `child`. */
function testsBefore(parent: t.Node, child: t.Node): t.Node[] {
  if (parent.type === "LogicalExpression") return child === parent.right ? [parent.left] : [];
  if (parent.type === "SwitchStatement") return child === parent.discriminant ? [] : [parent.discriminant];
  if (isStatementList(parent))
    return childrenOf(parent).flatMap((it) => (it.range[0] < child.range[0] ? testsIn(it) : []));
  return "test" in parent && parent.test && parent.test !== child ? [parent.test] : [];
}

export function isTested(source: Source, read: t.Node): boolean {
  const path = pathOf(read);
  const key = read.type === "MemberExpression" ? nameOf(read) : undefined;
  const seen = new Set<t.Node>();

  function mentions(test: t.Node): boolean {
    if (seen.has(test)) return false;
    seen.add(test);
    return nodesIn(test).some((node) => {
      // The key's name, as in `"port" in options` and `Object.hasOwn(options, "port")`.
      if ((path !== undefined && pathOf(node) === path) || (key !== undefined && constantText(node) === key))
        return true;
      // A constant that holds a test, as in `const hasPort = options.port !== undefined`.
      const held = constantValue(source, node);
      return held !== undefined && /^(?:Binary|Unary|Logical)Expression$/.test(held.type) && mentions(held);
    });
  }

  for (let child = read; child.parent; child = child.parent)
    if (testsBefore(child.parent, child).some(mentions)) return true;
  return false;
}
