// `partialCall`, in its tagged form and its apply form.
import type { types as t } from "@babel/core";
import { tagged } from "../plan/place";
import type { Policy } from "../plan/policy";
import { BuildError } from "../read/errors";
import { macroName } from "../read/macros";
import { refuseAbsent } from "../read/markers";
import { type Call, hintOf, isCall, rewrap, unwrap } from "../read/syntax";
import { writeArguments } from "../write/lists";
import { array, call, type Element, located, spread } from "../write/nodes";
import type { Expander } from "./expander";
import { expandElement } from "./jsx";
import { planArguments } from "./named";

/** In `partialCall(fetch(url, { signal }).then(f))` the reader expects `fetch` to be tagged, and it is `then`. */
function checkChain(cx: Expander, callee: t.Node): void {
  for (let node = unwrap(callee); !macroName(cx.bindings, node);) {
    if (node.type === "MemberExpression" || node.type === "OptionalMemberExpression") {
      node = unwrap(node.object);
    } else if (isCall(node)) {
      const literal = node.arguments.find((argument) => unwrap(argument).type === "ObjectExpression");
      if (literal) throw new BuildError(literal, "ambiguousChain");
      node = unwrap(node.callee);
    } else {
      return;
    }
  }
}

/** React Compiler gives up on a hook with a spread argument unless it can see an array: `...[..._helper()]`. */
function forHook(callee: t.Node, args: Element[]): Element[] {
  if (!/^use[A-Z0-9]/.test(hintOf(callee) ?? "")) return args;
  return args.map((it) =>
    it.type === "SpreadElement" && it.argument.type === "CallExpression" ? spread(array([it])) : it,
  );
}

function expandCall(cx: Expander, node: Call, policy: Policy): t.Expression {
  if (node.arguments.length === 0) throw new BuildError(node, "noArguments");
  checkChain(cx, node.callee);
  const callee = cx.expand(node.callee);
  const items = planArguments(cx, node.arguments, tagged(policy), {
    node: callee,
    isNew: node.type === "NewExpression",
  });
  return { ...node, callee, arguments: forHook(callee, writeArguments(cx, policy, items)) };
}

export function expandPartialCall(cx: Expander, macro: t.CallExpression, policy: Policy): t.Expression {
  const [first, ...rest] = macro.arguments;
  if (!first || first.type === "SpreadElement") {
    throw new BuildError(macro, "argumentCount", "partialCall", "partialCall(f(a, b)) or partialCall(f, a, b)");
  }
  const node = unwrap(first);
  if (rest.length > 0) {
    checkChain(cx, node);
    const callee = cx.expand(node);
    const items = planArguments(cx, rest, tagged(policy), { node: callee, isNew: false });
    const args = forHook(callee, writeArguments(cx, policy, items));
    // A chain that a nested macro gave back has ended, and does not go on into this call.
    return located(callee === node ? call(callee, args) : { type: "CallExpression", callee, arguments: args }, first);
  }
  if (node.type === "JSXElement") return rewrap(first, expandElement(cx, node, tagged(policy)));
  refuseAbsent(cx.bindings, node);
  if (node.type === "ImportExpression" || (isCall(node) && node.callee.type === "Import"))
    throw new BuildError(node, "dynamicImport");
  if (!isCall(node) || macroName(cx.bindings, node)) throw new BuildError(first, "notACall");
  return rewrap(first, expandCall(cx, node, policy));
}
