// Which keys and literals are part of a database filter, of a read or a write. `convert` leaves those as they are, so in
// doubt a node counts.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isFunction, nameOf, unwrap } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import type { Modules, Subject } from "../check";
import { Call } from "./call";
import { buildsOf } from "./conditions";
import { LIBRARIES } from "./libraries";
import { type FileModule, moduleOf } from "./modules";
import { addressOf, type Module, type Reader, SearchTrail } from "./reader";
import { candidatesIn, matchCall, mentionsMethod, METHODS, type OwnMethods } from "./search";
import { readFilterMethods } from "./settings";
import { isKey, isSpelledOut, keyOf, shapesIn, type Slot, slotOf, slotsIn } from "./shapes";
import { type Ask, objectShapes, optionShapes, Wrappers } from "./wrappers";

const READS = new Set(LIBRARIES.flatMap(({ reads }) => reads?.split(" ") ?? []));
const JOINS = new Set(LIBRARIES.flatMap(({ keys }) => Object.keys(keys ?? {})));
/** The keys that hold a filter whatever the callee. The second is a stage of MongoDB's `aggregate`. */
const FILTER_KEYS = new Set(["where", "$match"]);
const MOST_PARTS = 1000;

const untyped = (subject: Subject): FileModule => moduleOf(subject, false);

/** The filter under a key, an attribute or an assignment, as a slot. */
function keyedFilter(reader: Reader, node: t.Node): Slot | undefined {
  const slot = slotOf(reader, node, undefined);
  if (node.type === "JSXAttribute")
    return nameOf(node) === "where" && node.value ? { ...slot, value: node.value } : undefined;
  if (!FILTER_KEYS.has(keyOf(slot) ?? "") || node.parent!.type === "ObjectPattern") return undefined;
  return node.type === "AssignmentExpression" ? { ...slot, value: node.right } : slot;
}

/** Adds the address of each part of a filter that a file's queries reach, in whichever file it lies. */
function collect(module: FileModule, nodes: readonly t.Node[], own: OwnMethods, found: Set<string>): void {
  const wrappers = new Wrappers(untyped);
  const mark = (reader: Reader, node: t.Node): unknown => found.add(addressOf(reader, node));

  function markAll(slots: Slot[], ask: Ask): void {
    const trail = new SearchTrail({ left: MOST_PARTS });
    const waiting = [...slots];
    for (const slot of waiting) {
      mark(slot.reader, slot.node);
      ask(objectShapes(slot, slots.includes(slot) || !isKey(slot) || JOINS.has(keyOf(slot) ?? "")));
      for (const shape of shapesIn(slot).filter((each) => !slot.unknown && trail.visits(each))) {
        const { reader, node } = shape;
        mark(reader, node);
        if (isSpelledOut(shape)) waiting.push(...slotsIn(shape));
        // An operator such as `and(…)`, or a list's `filter` or `map`, passes on what it is given.
        const isCall = node.type === "CallExpression" || node.type === "NewExpression";
        const receiver = isCall ? new Call(reader, node).receiver : undefined;
        const inner = isCall
          ? [...node.arguments, ...(receiver && /^(?:Array|Call)Expression$/.test(receiver.type) ? [receiver] : [])]
          : buildsOf(node);
        waiting.push(...inner.map((each) => slotOf(reader, each, undefined)));
      }
    }
  }

  /** Options may be given their filter by a later statement. */
  function markOptions(holder: Slot): void {
    mark(holder.reader, holder.node);
    for (const { reader, node } of shapesIn(holder)) mark(reader, node);
  }

  function readQuery(reader: Reader, node: t.CallExpression, ask: Ask): void {
    const { call, readings } = matchCall(reader, node, own);
    ask(optionShapes(call));
    const filters = readings.flatMap((reading) => reading.filters);
    for (const { options, operands } of filters)
      (options ?? operands.flatMap(({ holders }) => holders ?? [])).forEach(markOptions);
    markAll(
      filters.flatMap(({ operands }) => operands),
      ask,
    );
  }

  function readOther(reader: Reader, node: t.Node, ask: Ask): void {
    if (node.type !== "CallExpression") {
      if (node.type === "AssignmentExpression")
        markOptions(slotOf(reader, (unwrap(node.left) as t.MemberExpression).object, undefined));
      return markAll([keyedFilter(reader, node)!], ask);
    }
    const call = new Call(reader, node);
    // With `where`, the argument is options. A `find` that takes a function is an array's.
    const isFilter = (slot: Slot, index: number): boolean =>
      call.option(index, "where").length === 0 && (call.method !== "find" || !isFunction(unwrap(slot.value)));
    // An entity or a column may come first, and then stands for no object.
    const first = call.arguments.findIndex((_, index) => call.isLiteral(index));
    markAll(
      call.arguments.filter((slot, index) => (first < 0 || index === first) && isFilter(slot, index)),
      ask,
    );
  }

  const isOther = (node: t.Node): boolean => {
    if (node.type !== "CallExpression")
      return /^(?:Property|JSXAttribute|AssignmentExpression)$/.test(node.type) && !!keyedFilter(module, node);
    const { method, receiver } = new Call(module, node);
    return receiver !== undefined && READS.has(method);
  };
  for (const node of candidatesIn(module, nodes, own))
    wrappers.follow({ reader: module, node }, undefined, (reader, ask) => void readQuery(reader, node, ask));
  for (const node of nodes.filter(isOther))
    wrappers.follow({ reader: module, node }, undefined, (reader, ask) => void readOther(reader, node, ask));
}

/**
 * Tells which nodes of a file are part of a filter, as far as that file shows. It searches when it is first asked.
 *
 * @param settings ESLint's, which may name further methods that take a filter.
 */
export function findFilterParts(module: Module, settings: unknown): (node: t.Node) => boolean {
  let found: Set<string> | undefined;
  return (node) => {
    if (!found) collect(module, nodesIn(module.source.ast), readFilterMethods(settings), (found = new Set()));
    return found.has(addressOf(module, node));
  };
}

/** The same for a whole project, through imports. It searches at once, needs no types, and parses only the files that may matter. */
export function findProjectFilterParts(modules: Modules, settings: unknown): (path: string, node: t.Node) => boolean {
  const own = readFilterMethods(settings);
  const methods = new Set([...METHODS, ...READS].filter((name) => name !== "find" && name !== "match"));
  const found = new Set<string>();
  for (const path of modules.paths) {
    const text = modules.textOf(path);
    // Arrays have `find` too, and strings `match`, but they are given a function or a pattern.
    const mayMatter = /\bwhere\s*[:,}=]|\$match\b|\.(?:find|match)(?:<.*>)?\((?!\s*(?:[(/]|[\w$]+\s*=>))/.test(text);
    const subject = mayMatter || mentionsMethod(text, methods, own) ? modules.read(path) : undefined;
    if (subject) collect(untyped(subject), subject.nodes, own, found);
  }
  return (path, node) => found.has(addressOf({ name: path }, node));
}
