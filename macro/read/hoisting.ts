// Finds the code that another tool takes apart. Code that it lifts out of the file's scope may name nothing that the
// file declares, and a literal that it reads must stay a literal.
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

/** Whether a function with this body, or this file, runs on another thread of React Native. */
export function isWorklet(body: t.Node): boolean {
  return "directives" in body && body.directives.some(({ value }) => value.value === "worklet");
}

/** Whether `node` is a call, tagged or not, whose callee passes the test. */
function calls(bindings: Bindings, node: t.Node, test: (callee: t.Node) => boolean): boolean {
  if (node.type !== "CallExpression") return false;
  const first = macroName(bindings, node) === "partialCall" && node.arguments[0];
  return first ? test(first) || calls(bindings, unwrap(first), test) : test(node.callee);
}

/** Vue also lifts the defaults of `const { a = 1 } = defineProps()`. */
export function isHoisted(bindings: Bindings, node: t.Node): boolean {
  if (node.type !== "VariableDeclarator") return calls(bindings, node, hoists);
  return node.id.type === "ObjectPattern" && node.init != null && calls(bindings, unwrap(node.init), hoists);
}

/** Whether it calls the `dynamic` of Next.js, whose compiler refuses options that are no object literal. */
export function needsLiterals(bindings: Bindings, node: t.Node): boolean {
  return calls(bindings, node, (callee) => bindings.nextDynamic.includes(keyName(unwrap(callee)) ?? ""));
}
