// Reads `compact.truthy(…)` and its like, and hands each macro to the file that expands it.
import type { types as t } from "@babel/core";
import { expandPartialCall } from "./call";
import { BuildError, type Message } from "../read/errors";
import type { Expander } from "./expander";
import { planList } from "../plan/lists";
import { fixedArguments, isPlaceholder, tagged } from "../plan/markers";
import { array, assign, sequence } from "../write/nodes";
import { planObject } from "../plan/objects";
import { expandPartial } from "./partial";
import { NONE, type Policy } from "../plan/policy";
import { rewrap, unwrap } from "../read/syntax";
import { writeElements } from "../write/lists";
import { writeObject } from "../write/spread";

const MACROS: ReadonlySet<string> = new Set(["partialCall", "compact", "partial"]);
const MISPLACED: ReadonlyMap<string, Message> = new Map([
  ["when", "misplacedWhen"],
  ["keep", "misplacedKeep"],
  ["spreadIf", "misplacedSpreadIf"],
  ["lazy", "misplacedLazy"],
  ["named", "misplacedNamed"],
]);

/** A `.name` after the macro, or `.unless(test)`. */
interface Step {
  name: t.Identifier;
  call?: t.CallExpression;
}

export interface Macro {
  name: string;
  steps: Step[];
  call: t.CallExpression;
}

export function readMacro(cx: Expander, call: t.Node): Macro | undefined {
  if (call.type !== "CallExpression") return undefined;
  const steps: Step[] = [];
  for (let node = unwrap(call.callee); ; ) {
    const name = cx.exportName(node);
    if (name !== undefined) return MACROS.has(name) ? { name, steps: steps.toReversed(), call } : undefined;
    const member = node.type === "CallExpression" ? unwrap(node.callee) : node;
    if (member.type !== "MemberExpression" || member.computed || member.property.type !== "Identifier") return undefined;
    if (node.type !== "CallExpression") steps.push({ name: member.property });
    else if (member.property.name === "unless") steps.push({ name: member.property, call: node });
    else return undefined;
    node = unwrap(member.object);
  }
}

/** The error for an export that the walk reached as a plain name, so that nothing around it had a use for it. */
export function misuse(node: t.Node, name: string): BuildError {
  if (MACROS.has(name)) return new BuildError(node, "usedAsValue", name);
  return new BuildError(node, MISPLACED.get(name) ?? (isPlaceholder(name) ? "misplacedPlaceholder" : "unknownExport"), name);
}

interface Settings {
  policy: Policy;
  isNew: boolean;
  /** `_isAbsent = test`, which runs before anything else. */
  setUp?: t.Expression;
}

function readSteps(cx: Expander, { name, steps }: Macro): Settings {
  const settings: Settings = { policy: NONE, isNew: false };
  for (const step of steps) {
    const kind = step.name.name;
    if (kind === "new" && name === "partial" && !settings.isNew) {
      settings.isNew = true;
    } else if (kind !== "nonNull" && kind !== "defined" && kind !== "truthy" && kind !== "unless") {
      throw new BuildError(step.name, "unknownPolicy", name, kind);
    } else if (settings.policy !== NONE) {
      throw new BuildError(step.name, "twoPolicies", name);
    } else if (kind === "unless") {
      const usage = `${name}.unless(test)(...)`;
      if (!step.call) throw new BuildError(step.name, "argumentCount", ".unless", usage);
      const [source] = fixedArguments(step.call, 1, ".unless", usage);
      const test = cx.temporaries.temporary("isAbsent");
      settings.setUp = assign(test, cx.expand(source));
      settings.policy = { kind, test };
    } else {
      settings.policy = { kind };
    }
  }
  if (settings.policy === NONE && name !== "partial") settings.policy = { kind: "nonNull" };
  return settings;
}

function expandCompact(cx: Expander, call: t.CallExpression, policy: Policy): t.Expression {
  const [argument] = fixedArguments(call, 1, "compact", "compact({ ... }) or compact([...])");
  const literal = unwrap(argument);
  const place = tagged(policy);
  if (literal.type === "ObjectExpression") return rewrap(argument, writeObject(cx, policy, planObject(cx, literal, place)));
  if (literal.type !== "ArrayExpression") throw new BuildError(argument, "notALiteral");
  return rewrap(argument, array(writeElements(cx, policy, planList(cx, literal.elements, place, "element"))));
}

export function expandMacro(cx: Expander, macro: Macro): t.Expression {
  const { host } = cx.temporaries;
  const { inJudgedSpread } = host;
  host.inJudgedSpread = false;
  const { policy, isNew, setUp } = readSteps(cx, macro);
  const expand = macro.name === "partial" ? expandPartial : macro.name === "compact" ? expandCompact : expandPartialCall;
  const result = expand(cx, macro.call, policy, isNew);
  host.inJudgedSpread = inJudgedSpread;
  return sequence(setUp ? [setUp] : [], result);
}
