// A filter as a tree of conditions, which tells whether it matches more rows without one of them.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isFunction, unwrap } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import { Call } from "./call";
import { entryOf, type Filter, type Join, type Library, type Operand, operandOf } from "./library";
import { SearchTrail, type Value } from "./reader";
import { isSpelledOut, keyOf, type Shape, shapesIn, type Slot, slotsIn, spreadShapes } from "./shapes";

/** Conditions that lie deeper than this are not looked at, so that no file overflows the stack. */
const MOST_DEPTH = 100;
const MOST_GROUPS = 2000;

export interface Condition extends Slot {
  /** The group that it stands in. The whole filter stands in none. */
  group: Group | undefined;
  /** The conditions in it: one group for each literal or operator that it may be. */
  inner: Group[];
}

/** The keys of an object, the elements of a list, or the arguments of an operator. */
export interface Group extends Value {
  owner: Condition;
  /** The key or the function that it belongs to. */
  name: string;
  members: Condition[];
  /** Whether the filter matches more without one of the members. It matches less without one of an `or`. */
  isNarrowing: boolean;
  /** Whether the members stand under an odd number of negations. */
  isNegated: boolean;
  /** Whether the library leaves the owner out once all members are gone. */
  dropsEmpty: boolean;
}

/** What a function that builds conditions gives, or calls: `(eb) => eb.and(…)`, `(query) => { query.where(…); }`. */
export function buildsOf(value: t.Node): t.Node[] {
  if (!isFunction(value)) return [];
  const { body } = value;
  if (body.type !== "BlockStatement") return [body];
  return nodesIn(body, ({ type }) => type.endsWith("Statement")).flatMap((node) =>
    node.type === "ExpressionStatement"
      ? [node.expression]
      : node.type === "ReturnStatement"
        ? (node.argument ?? [])
        : [],
  );
}

/** Gives the conditions at the top of a filter, and `all` of them at any depth. */
export function readConditions(library: Library, filter: Filter): { top: Condition[]; all: Condition[] } {
  const all: Condition[] = [];
  const trail = new SearchTrail({ left: MOST_GROUPS });

  function condition(given: Operand, group: Group | undefined, depth: number): Condition {
    // A function with one result stands for that result.
    const results = buildsOf(unwrap(given.value));
    const operand = results.length === 1 ? { ...given, value: results[0]! } : given;
    const made: Condition = { ...operand, group, inner: [] };
    all.push(made);
    if (depth > MOST_DEPTH || given.unknown) return made;
    if (operand.node.type === "SpreadElement" && group) {
      // What is spread joins the conditions around it.
      for (const shape of spreadShapes(operand).filter(isSpelledOut))
        fill(
          { ...group, owner: made, reader: shape.reader, node: shape.node, dropsEmpty: true },
          slotsIn(shape),
          depth,
        );
    } else {
      const key = group && keyOf(operand);
      read(made, operand, key ?? "", operand.join ?? entryOf(library.keys, key ?? ""), depth);
    }
    return made;
  }

  function fill(group: Omit<Group, "members">, slots: Operand[], depth: number): void {
    if (!trail.visits(group)) return;
    const made: Group = { ...group, members: [] };
    group.owner.inner.push(made);
    made.members = slots.map((slot) => condition(slot, made, depth + 1));
  }

  function add(
    owner: Condition,
    { reader, node }: Value,
    name: string,
    join: Join,
    slots: Operand[],
    depth: number,
  ): void {
    const isUnder = owner.group?.isNegated ?? false;
    const isNarrowing = (join === "all" || join === "none") !== isUnder;
    const isNegated = (join === "none" || join === "notAll") !== isUnder;
    // A list of values stays when it is empty, and so does a list that is the whole filter.
    const isValues = node.type === "ArrayExpression" && !entryOf(library.keys, name);
    const isDropped = !isValues && library.dropsEmpty?.(name, !owner.group?.owner.group) === true;
    const dropsEmpty = isDropped || (!owner.group && isNarrowing);
    fill({ owner, reader, node, name, isNarrowing, isNegated, dropsEmpty }, slots, depth);
  }

  /** Adds to `owner` a group for each thing that `slot` may hold. */
  function read(owner: Condition, slot: Slot, name: string, join: Join | undefined, depth: number): void {
    for (const shape of shapesIn(slot)) {
      const { reader, node } = shape;
      if (isSpelledOut(shape)) add(owner, shape, name, joinOf(shape, join), slotsIn(shape), depth);
      else if (depth > MOST_DEPTH) continue;
      else if (isFunction(node)) {
        const results = buildsOf(node).map((value) => ({ reader, node: value, value, policy: undefined }));
        add(owner, shape, name, join ?? "all", results, depth);
      } else if (node.type === "CallExpression" || node.type === "NewExpression")
        readCall(owner, new Call(reader, node), depth);
    }
  }

  function readCall(owner: Condition, call: Call, depth: number): void {
    const [join, index] = entryOf(library.calls, call.method) ?? [];
    if (join && index === undefined) return add(owner, call, call.method, join, call.arguments, depth);
    const operands = [...call.chain, call].flatMap((each) => operandOf(each, library.calls) ?? []);
    if (operands.length > 1) return add(owner, call, call.method, "all", operands, depth);
    if (!operands[0] || !trail.visits(call)) return;
    read(owner, operands[0], call.method, operands[0].join, depth + 1);
  }

  return { top: filter.operands.map((operand) => condition(operand, undefined, 0)), all };
}

function joinOf({ node }: Shape, join: Join | undefined): Join {
  const isList = node.type === "ArrayExpression";
  return join === "not" ? (isList ? "none" : "notAll") : (join ?? (isList ? "any" : "all"));
}

interface Losses {
  /** Whether a condition may be gone: itself, or with all that is in it. */
  mayVanish(condition: Condition): boolean;
  /** Whether the filter may match more rows when this condition is gone. */
  widens(condition: Condition): boolean;
}

/** What follows for a filter if those conditions may be left out for which `isLost` holds. */
export function lossesOf(filter: Filter, isLost: (condition: Condition) => boolean): Losses {
  const emptied = new Map<Group, boolean>();
  function mayEmpty(group: Group): boolean {
    if (!emptied.has(group)) emptied.set(group, group.members.length > 0 && group.members.every(mayVanish));
    return emptied.get(group)!;
  }
  const mayVanish = (condition: Condition): boolean =>
    isLost(condition) || condition.inner.some((group) => group.dropsEmpty && mayEmpty(group));

  function widens(condition: Condition): boolean {
    const { group } = condition;
    if (!group) return !filter.refusesEmpty;
    const leavesKey = condition.node.type !== "SpreadElement" && !condition.added;
    if (filter.refusesEmpty === "bare" && !group.owner.group && leavesKey && mayEmpty(group)) return true;
    if (filter.needs?.(keyOf(condition) ?? "", group.owner.group && group.name)) return false;
    if (group.isNarrowing && (group.members.length > 1 || !group.dropsEmpty)) return true;
    return group.dropsEmpty && mayEmpty(group) && widens(group.owner);
  }
  return { mayVanish, widens };
}
