// Reads `compact.truthy(…)` and its like.
import type { types as t } from "@babel/core";
import type { Bindings } from "./bindings";
import { BuildError, type Message } from "./errors";
import { unwrap } from "./syntax";

const MACROS: ReadonlySet<string> = new Set(["partialCall", "compact", "partial"]);
const MISPLACED: ReadonlyMap<string, Message> = new Map([
  ["absent", "misplacedAbsent"],
  ["ifDefined", "misplacedIfDefined"],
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

export const isPlaceholder = (name: string | undefined): name is string => /^_[1-9]?$/.test(name ?? "");

export function readMacro(bindings: Bindings, call: t.Node): Macro | undefined {
  if (call.type !== "CallExpression") return undefined;
  const steps: Step[] = [];
  for (let node = unwrap(call.callee); ;) {
    const name = bindings.exportName(node);
    if (name !== undefined) return MACROS.has(name) ? { name, steps: steps.toReversed(), call } : undefined;
    const member = node.type === "CallExpression" ? unwrap(node.callee) : node;
    if (member.type !== "MemberExpression" || member.computed || member.property.type !== "Identifier")
      return undefined;
    if (node.type !== "CallExpression") steps.push({ name: member.property });
    else if (member.property.name === "unless") steps.push({ name: member.property, call: node });
    else return undefined;
    node = unwrap(member.object);
  }
}

/** `partialCall`, `compact` or `partial`, if `node` is a call of one. */
export function macroName(bindings: Bindings, node: t.Node): string | undefined {
  return readMacro(bindings, node)?.name;
}

export function fixedArguments(call: t.CallExpression, count: 1, name: string, usage: string): [t.Node];
export function fixedArguments(call: t.CallExpression, count: 2, name: string, usage: string): [t.Node, t.Node];
export function fixedArguments(call: t.CallExpression, count: number, name: string, usage: string): t.Node[] {
  if (call.arguments.length === count && call.arguments.every(({ type }) => type !== "SpreadElement"))
    return call.arguments;
  throw new BuildError(call, "argumentCount", name, usage);
}

/** The error for an export that the walk reached as a plain name, so that nothing around it had a use for it. */
export function misuse(node: t.Node, name: string): BuildError {
  if (MACROS.has(name)) return new BuildError(node, "usedAsValue", name);
  return new BuildError(
    node,
    MISPLACED.get(name) ?? (isPlaceholder(name) ? "misplacedPlaceholder" : "unknownExport"),
    name,
  );
}
