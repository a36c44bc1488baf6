// What a value may be: the literals and calls behind its choices, markers and variables.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { type Policy, readMacroCall } from "../../syntax/read/macros";
import { nameOf, outcomesOf, unwrap, variableOf } from "../../syntax/read/syntax";
import type { Reader } from "./types";

/** No search looks at more values than this, so that no chain of variables overflows the stack. */
const MOST_VALUES = 300;

export interface Shape {
  node: t.Node;
  /** What judges its own keys or elements. */
  policy: Policy | undefined;
}

/** A place that holds a value: an argument, a key, an element or a spread. */
export interface Slot {
  node: t.Node;
  value: t.Node;
  /** What judges the value. */
  policy: Policy | undefined;
  /** The policy of the call, if this is its argument. It judges the keys of a literal here too. */
  tag?: Policy | undefined;
  /** For a key of a call's options: the argument and the spreads that hold it, and take it along if they are left out. */
  holders?: Slot[];
}

export const isLiteral = (node: t.Node): node is t.ObjectExpression | t.ArrayExpression =>
  node.type === "ObjectExpression" || node.type === "ArrayExpression";

export function slotOf(node: t.Node, policy: Policy | undefined): Slot {
  const value = node.type === "SpreadElement" ? node.argument : node.type === "Property" ? node.value : node;
  return { node, value, policy };
}

/** Each `x` of `const name = x` or `name = x`. */
function valuesGivenTo({ source }: Reader, name: t.Node): t.Node[] {
  return (variableOf(source, name)?.references ?? []).flatMap(({ identifier }) => {
    const { parent } = identifier;
    if (parent.type === "VariableDeclarator") return parent.id === identifier && parent.init ? [parent.init] : [];
    return parent.type === "AssignmentExpression" && parent.left === identifier ? [parent.right] : [];
  });
}

/** Looks through choices, markers, `compact` and the file's variables. */
export function shapesOf(reader: Reader, value: t.Node, policy?: Policy, seen: Set<t.Node> = new Set()): Shape[] {
  return outcomesOf(value).flatMap((node): Shape[] => {
    if (seen.has(node) || seen.size > MOST_VALUES) return [];
    seen.add(node);
    const macro = readMacroCall(reader.macros, node);
    const last = macro?.arguments.at(-1);
    if (macro && last && /^(?:compact|when|keep|lazy|ifDefined|spreadIf)$/.test(macro.name)) {
      const shapes = shapesOf(reader, last, macro.name === "when" ? policy : undefined, seen);
      return macro.name === "compact" ? shapes.map((shape) => ({ ...shape, policy: macro.policy })) : shapes;
    }
    const given = valuesGivenTo(reader, node);
    if (given.length > 0) return given.flatMap((each) => shapesOf(reader, each, undefined, seen));
    return [{ node, policy: node === unwrap(value) && node.type === "ObjectExpression" ? policy : undefined }];
  });
}

/** The keys, elements and spreads of a literal. */
export function slotsIn({ node, policy }: Shape): Slot[] {
  const entries =
    node.type === "ObjectExpression" ? node.properties : node.type === "ArrayExpression" ? node.elements : [];
  return entries.flatMap((entry) => (entry ? [slotOf(entry, policy)] : []));
}

/** What a spread brings. The policy around it judges that too, unless `keep` says otherwise. */
export function spreadShapes(reader: Reader, { value, policy }: Slot, seen?: Set<t.Node>): Shape[] {
  const isKept = readMacroCall(reader.macros, unwrap(value))?.name === "keep";
  return shapesOf(reader, value, undefined, seen).map((shape) => ({
    ...shape,
    policy: shape.policy ?? (isKept ? undefined : policy),
  }));
}

/** The keys of the objects that a slot may hold, or the elements of its lists, with those that are spread into them. */
export function contentsOf(reader: Reader, slot: Slot, seen: Set<t.Node> = new Set()): Slot[] {
  const isSpread = slot.node.type === "SpreadElement";
  const holders = [...(slot.holders ?? []), slot];
  return (isSpread ? spreadShapes(reader, slot, seen) : shapesOf(reader, slot.value, slot.tag, seen))
    .flatMap(slotsIn)
    .map((inner) => ({ ...inner, holders }))
    .flatMap((inner) => (inner.node.type === "SpreadElement" ? contentsOf(reader, inner, seen) : [inner]));
}

/** The name of a key. That of `[Op.and]` is `and`. */
export function keyOf({ node }: Slot): string | undefined {
  return node.type === "Property" ? (nameOf(node) ?? nameOf(node.key)) : undefined;
}
