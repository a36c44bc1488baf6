// Hands each site to the file that expands it.
import type { types as t } from "@babel/core";
import { planList } from "../plan/lists";
import { UNTAGGED } from "../plan/place";
import { NONE, type Policy } from "../plan/policy";
import { BuildError } from "../read/errors";
import { fixedArguments, type Macro } from "../read/macros";
import { isCall } from "../read/syntax";
import { writeArguments } from "../write/lists";
import { expandPartialCall } from "./call";
import { expandCompact, expandLiteral } from "./compact";
import type { Expander } from "./expander";
import { expandElement } from "./jsx";
import { expandPartial } from "./partial";

interface Settings {
  policy?: Policy;
  /** The test of `.unless`, expanded. */
  test?: t.Expression;
  isNew: boolean;
}

function readSteps(cx: Expander, { name, steps }: Macro): Settings {
  const settings: Settings = { isNew: false };
  for (const step of steps) {
    const kind = step.name.name;
    if (kind === "new" && name === "partial" && !settings.isNew) {
      settings.isNew = true;
    } else if (kind !== "nonNull" && kind !== "defined" && kind !== "truthy" && kind !== "unless") {
      throw new BuildError(step.name, "unknownPolicy", name, kind);
    } else if (settings.policy || settings.test) {
      throw new BuildError(step.name, "twoPolicies", name);
    } else if (kind === "unless") {
      const usage = `${name}.unless(test)(...)`;
      if (!step.call) throw new BuildError(step.name, "argumentCount", ".unless", usage);
      settings.test = cx.expand(fixedArguments(step.call, 1, ".unless", usage)[0]);
    } else {
      settings.policy = { kind };
    }
  }
  return settings;
}

export function expandMacro(cx: Expander, macro: Macro): t.Expression {
  const { inJudgedSpread } = cx;
  cx.inJudgedSpread = false;
  const { policy = macro.name === "partial" ? NONE : { kind: "nonNull" }, test, isNew } = readSteps(cx, macro);
  const expand =
    macro.name === "partial" ? expandPartial : macro.name === "compact" ? expandCompact : expandPartialCall;
  const under = (policy: Policy): t.Expression => expand(cx, macro.call, policy, isNew);
  const result = test
    ? cx.temporaries.local(test, "isAbsent", (name) => under({ kind: "unless", test: name }))
    : under(policy);
  cx.inJudgedSpread = inJudgedSpread;
  return result;
}

/** Expands the markers and `absent` in a literal, call or element that no macro tags. */
export function expandUntagged(cx: Expander, node: t.Node): t.Expression {
  if (node.type === "JSXElement") return expandElement(cx, node, UNTAGGED);
  if (!isCall(node)) return expandLiteral(cx, node, UNTAGGED);
  cx.fields(node, "callee");
  node.arguments = writeArguments(cx, NONE, planList(cx, node.arguments, UNTAGGED, "argument"));
  return node;
}
