// The conditions that later statements add to a variable: `where = { ...where, id }`, `where.id = id`,
// `Object.assign(where, { id })` and `list.push(condition)`.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { enclosing, isFunction, nameOf, unwrap, type Variable, wrapped } from "../../syntax/read/syntax";

interface Addition {
  /** The assignment or the call. */
  by: t.Node;
  /** The keys, spreads and elements that it adds. In `where.id = id`, that is the assignment itself. */
  entries: t.Node[];
}

function additionAt(name: t.Node): Addition | undefined {
  const use = wrapped(name);
  const parent = use.parent!;
  const outer = parent.parent && wrapped(parent).parent!;
  if (parent.type === "SpreadElement") {
    const literal = parent.parent as t.ObjectExpression | t.ArrayExpression;
    const by = wrapped(literal).parent!;
    const entries: (t.Node | null)[] = literal.type === "ObjectExpression" ? literal.properties : literal.elements;
    const isOwn = by.type === "AssignmentExpression" && (by.left as t.Identifier).name === (name as t.Identifier).name;
    return isOwn && entries
      ? { by, entries: entries.flatMap((each) => (each && each !== parent ? each : [])) }
      : undefined;
  }
  if (parent.type === "MemberExpression" && parent.object === use) {
    if (outer?.type === "AssignmentExpression" && unwrap(outer.left) === parent) return { by: outer, entries: [outer] };
    const isPush =
      outer?.type === "CallExpression" && outer.callee === parent && /^(?:push|unshift)$/.test(nameOf(parent) ?? "");
    return isPush ? { by: outer, entries: outer.arguments } : undefined;
  }
  if (parent.type !== "CallExpression" || parent.arguments[0] !== use) return undefined;
  const { callee } = parent;
  const isAssign =
    nameOf(callee) === "assign" && ((callee as t.MemberExpression).object as t.Identifier).name === "Object";
  const literals = isAssign ? parent.arguments.slice(1).map(unwrap) : [];
  const entries = literals.flatMap((each) => (each.type === "ObjectExpression" ? each.properties : []));
  return entries.length > 0 ? { by: parent, entries } : undefined;
}

const found = new WeakMap<Variable, Addition[]>();

export function additionsTo(variable: Variable): Addition[] {
  if (!found.has(variable))
    found.set(
      variable,
      variable.references.flatMap(({ identifier }) => additionAt(identifier) ?? []),
    );
  return found.get(variable)!;
}

/** Whether code may have run by the time `use` does: it stands before it, or in another function. */
export const mayPrecede = (code: t.Node, use: t.Node): boolean =>
  code.range[1] <= use.range[0] || enclosing(code, isFunction) !== enclosing(use, isFunction);
