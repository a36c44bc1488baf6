// `partial`: makes a function with some arguments filled in.
import type { types as t } from "@babel/core";
import type { Policy } from "../plan/policy";
import { BuildError } from "../read/errors";
import { hintOf, isOptionalChain, isRepeatable, unwrap } from "../read/syntax";
import { Closure } from "../write/closure";
import { writeArguments } from "../write/lists";
import { call, construct, copy, identifier, located, member, sequence, store, thisValue } from "../write/nodes";
import type { Expander } from "./expander";
import { planArguments } from "./named";

/** Binds the `o` of `o.m`, and leaves in `callee` a way to read it again. What must run first goes into `before`. */
function bindReceiver(
  cx: Expander,
  closure: Closure,
  callee: t.MemberExpression,
  before: t.Expression[],
): t.Identifier {
  if (callee.object.type === "Super") return closure.bind(thisValue(), "this");
  let value = cx.expand(callee.object);
  if (!isRepeatable(value)) {
    const temporary = cx.temporaries.temporary("receiver");
    before.push(store(temporary, value));
    value = temporary;
  }
  callee.object = copy(value);
  return closure.bind(value, "this");
}

export function expandPartial(
  cx: Expander,
  macro: t.CallExpression,
  policyWhenMade: Policy,
  isNew: boolean,
): t.Expression {
  const [first, ...rest] = macro.arguments;
  if (!first || first.type === "SpreadElement")
    throw new BuildError(macro, "argumentCount", "partial", "partial(f, a, _)");
  const node = unwrap(first);
  if (isOptionalChain(node) && !isNew) throw new BuildError(first, "optionalCallee");

  const closure = new Closure(cx, policyWhenMade);
  const policy: Policy =
    policyWhenMade.kind === "unless"
      ? { kind: "unless", test: closure.bind(copy(policyWhenMade.test), "test") }
      : policyWhenMade;
  const before: t.Expression[] = [];
  const hint = hintOf(node) ?? "callee";
  let receiver: t.Identifier | undefined;
  let value: t.Expression;
  if (node.type === "MemberExpression" && !isNew) {
    value = { ...node };
    receiver = bindReceiver(cx, closure, value, before);
    if (value.computed) cx.fields(value, "property");
  } else {
    value = cx.expand(node);
  }
  const callee = located(closure.bind(value, hint), node);

  const items = planArguments(cx, rest, { policy, isTagged: true, closure, level: "argument" }, { node, isNew });
  if (!closure.hasPlaceholder)
    items.push({ kind: "spread", value: closure.rest(macro), judged: policy.kind !== "none", isArray: true });
  const args = closure.atCall(() => writeArguments(cx, policy, items));
  const method = member(callee, { node: located(identifier("call"), node), computed: false });
  const body = receiver ? call(method, [receiver, ...args]) : (isNew ? construct : call)(callee, args);
  return sequence(before, closure.write(located(body, node), cx.variableNames.get(macro)));
}
