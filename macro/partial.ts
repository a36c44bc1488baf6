// `partial`: makes a function with some arguments filled in.
import type { types as t } from "@babel/core";
import { Closure } from "./closure";
import { BuildError } from "./errors";
import type { Expander } from "./expander";
import { planArguments } from "./named";
import { call, construct, copy, identifier, located, member, store, thisValue } from "./nodes";
import type { Policy } from "./policy";
import { hintOf, isOptionalChain, isRepeatable, unwrap } from "./syntax";
import { writeArguments } from "./write-lists";

/** Binds the `o` of `o.m`, and leaves in `callee` a way to read it again. */
function bindReceiver(cx: Expander, closure: Closure, callee: t.MemberExpression): t.Identifier {
  if (callee.object.type === "Super") return closure.bind(thisValue(), "this");
  let value = cx.expand(callee.object);
  if (isRepeatable(value)) {
    callee.object = copy(value);
  } else {
    const temporary = cx.temporaries.temporary("receiver");
    callee.object = temporary;
    value = store(temporary, value);
  }
  return closure.bind(value, "this");
}

export function expandPartial(cx: Expander, macro: t.CallExpression, policyWhenMade: Policy, isNew: boolean, setUp: t.Expression | undefined): t.Expression {
  const [first, ...rest] = macro.arguments;
  if (!first || first.type === "SpreadElement") throw new BuildError(macro, "argumentCount", "partial", "partial(f, a, _)");
  const node = unwrap(first);
  if (isOptionalChain(node) && !isNew) throw new BuildError(first, "optionalCallee");

  const closure = new Closure(cx.temporaries, policyWhenMade);
  const policy: Policy = setUp ? { kind: "unless", test: closure.bind(setUp, "test") } : policyWhenMade;
  const hint = hintOf(node) ?? "callee";
  let receiver: t.Identifier | undefined;
  let value: t.Expression;
  if (node.type === "MemberExpression" && !isNew) {
    value = { ...node };
    receiver = bindReceiver(cx, closure, value);
    if (value.computed) cx.fields(value, "property");
  } else {
    value = cx.expand(node);
  }
  const callee = located(closure.bind(value, hint), node);

  const items = planArguments(cx, rest, { policy, isTagged: true, closure, level: "argument" }, { node, isNew });
  if (!closure.hasPlaceholder) items.push({ kind: "spread", value: closure.rest(macro), judged: policy.kind !== "none", isArray: true });
  const args = cx.temporaries.within(closure.host, () => writeArguments(cx, policy, items));
  if (isNew) return closure.write(located(construct(callee, args), node));
  const method = member(callee, { node: located(identifier("call"), node), computed: false });
  return closure.write(located(receiver ? call(method, [receiver, ...args]) : call(callee, args), node));
}
