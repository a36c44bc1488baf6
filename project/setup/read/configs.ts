// Finds the config objects in what a file exports, and the keys in them.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isFunction, nameOf } from "../../../syntax/read/syntax";
import { holds } from "../../../syntax/read/tokens";
import { isPlainProperty } from "./parsed";
import { argumentsOf, beside, follow, is, isNothing, tracedResultsOf, unreadable, type Traced } from "./trace";

/** The configs in a value that may also be a function which returns them, or a list of them. */
export function configsIn(value: Traced): Traced[] {
  return follow(value).flatMap((found) => {
    if (isNothing(found)) return [];
    if (isFunction(found.node)) return tracedResultsOf(found).flatMap(configsIn);
    if (is(found, "SpreadElement")) return configsIn(beside(found, found.node.argument));
    if (is(found, "ArrayExpression")) {
      const items = found.node.elements.flatMap((node) => (node ? [beside(found, node)] : []));
      return [...items, ...pushedTo(found)].flatMap(configsIn);
    }
    if (!is(found, "CallExpression") || found.node.callee.type !== "MemberExpression") return [found];
    const list = beside(found, found.node.callee.object);
    const method = nameOf(found.node.callee);
    if (method === "map" || method === "flatMap") return argumentsOf(found).slice(0, 1).flatMap(configsIn);
    if (method === "concat") return [list, ...argumentsOf(found)].flatMap(configsIn);
    return method === "filter" || method === "flat" ? configsIn(list) : [found];
  });
}

/** Each `name.key` in the literal's file, where `name` holds the literal. Without a key, each `name[…]`. */
function membersOf(literal: Traced, key: string | undefined): t.Node[] {
  return literal.parsed.nodes.filter(
    (node) =>
      node.type === "MemberExpression" &&
      nameOf(node) === key &&
      follow({ ...literal, node: node.object, trail: [] }).some((holder) => holder.node === literal.node),
  );
}

function pushedTo(list: Traced): Traced[] {
  return membersOf(list, "push").flatMap((member) => {
    const call = member.parent!;
    return call.type === "CallExpression" ? argumentsOf(beside(list, call)) : [];
  });
}

export interface Lookup {
  /** Each expression that may end up as the key's value. */
  values: Traced[];
  /** Whether the key is there, whatever the conditions. */
  isCertain: boolean;
  /** Spreads that may bring the key, and that cannot be seen into. */
  hidden: Traced[];
}

/** Looks for a key in an object literal and in what it spreads. */
export function lookUp(object: Traced<t.ObjectExpression>, key: string): Lookup {
  const found: Lookup = { values: assignedTo(object, key), isCertain: false, hidden: [] };
  for (const property of object.node.properties.toReversed()) {
    if (property.type === "SpreadElement") {
      const parts = follow(beside(object, property.argument)).map((part): Lookup => {
        if (is(part, "ObjectExpression")) return lookUp(part, key);
        return { values: [], isCertain: false, hidden: isNothing(part) ? [] : [part] };
      });
      found.values.push(...parts.flatMap(({ values }) => values));
      found.hidden.push(...parts.flatMap(({ hidden }) => hidden));
      found.isCertain = parts.length > 0 && parts.every(({ isCertain }) => isCertain);
    } else if (nameOf(property) === key) {
      if (!isPlainProperty(property)) throw unreadable(beside(object, property));
      found.values.push(beside(object, property.value));
      found.isCertain = true;
    }
    if (found.isCertain) break;
  }
  return found;
}

/** What the configs hold at a path of keys. The arguments of a call, such as a merge, count as configs too. */
export function valuesAt(values: Traced[], [key, ...rest]: string[]): Traced[] {
  if (key === undefined) return values.flatMap(follow);
  return values.flatMap(configsIn).flatMap((config) => {
    if (is(config, "CallExpression")) return valuesAt(argumentsOf(config), [key, ...rest]);
    return is(config, "ObjectExpression") ? valuesAt(lookUp(config, key).values, rest) : [];
  });
}

/** The right side of each `config.key = …` that drops the earlier value. */
function assignedTo(object: Traced, key: string): Traced[] {
  // An object that is filled as `configs[name] = …` may hold anything.
  for (const member of membersOf(object, undefined)) {
    const parent = member.parent!;
    if (parent.type === "AssignmentExpression" && parent.left === member) throw unreadable(beside(object, member));
  }
  const members = membersOf(object, key);
  return members.flatMap((member) => {
    const parent = member.parent!;
    if (parent.type !== "AssignmentExpression" || parent.left !== member || parent.operator !== "=") return [];
    return members.some((other) => holds(parent.right.range, other.range)) ? [] : [beside(object, parent.right)];
  });
}
