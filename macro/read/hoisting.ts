// Finds the code that another tool lifts out of the file's scope, where it may name nothing that the file declares.
import type { types as t } from "@babel/core";
import hoisting from "../data/hoisting.json";
import type { Bindings } from "./bindings";
import { macroName } from "./macros";
import { keyName, unwrap } from "./syntax";

/** `jest.mock`, under any alias of `jest`, or a compiler macro of Vue or its routers. */
function hoists(callee: t.Node): boolean {
  const inner = unwrap(callee);
  if (inner.type === "MemberExpression") return !inner.computed && keyName(inner.property) === "mock";
  return inner.type === "Identifier" && hoisting.includes(inner.name);
}

/** Whether `node` is such a call, tagged or not. Vue also lifts the defaults of `const { a = 1 } = defineProps()`. */
export function isHoisted(bindings: Bindings, node: t.Node): boolean {
  if (node.type === "VariableDeclarator")
    return node.id.type === "ObjectPattern" && node.init != null && isHoisted(bindings, unwrap(node.init));
  if (node.type !== "CallExpression") return false;
  const first = macroName(bindings, node) === "partialCall" && node.arguments[0];
  return first ? hoists(first) || isHoisted(bindings, unwrap(first)) : hoists(node.callee);
}
