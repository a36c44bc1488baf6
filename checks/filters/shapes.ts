// What a value may be: the literals and calls behind its choices, markers, variables, parameters and helpers.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { macroAround, type Policy, readMacroCall } from "../../syntax/read/macros";
import { nameOf, outcomesOf, unwrap, type Variable, variableOf } from "../../syntax/read/syntax";
import { additionsTo, mayPrecede } from "./additions";
import { type Callee, functionOf, importOf, resultsOf } from "./functions";
import { type Argument, enter, type Reader, SearchTrail, type Value } from "./reader";
import { assignmentsTo, type DeclaredName, bindingOf } from "./variables";

export interface Shape extends Value {
  /** What judges its own keys or elements. */
  policy?: Policy | undefined;
  /** Its keys or elements, where they are not just those of the node. */
  slots?: Slot[];
  /** The parameter that it comes from, if no call has said what that holds. */
  parameter?: DeclaredName | undefined;
  /** Whether it is a member of that parameter. */
  isMember?: boolean;
}

/** A place that holds a value: an argument, a key, an element or a spread. */
export interface Slot extends Value {
  value: t.Node;
  /** What judges the value. */
  policy: Policy | undefined;
  /** The policy of the call, if this is its argument. It judges the keys of a literal here too. */
  tag?: Policy | undefined;
  /** For a key of a call's options: the argument and the spreads that hold it, and take it along if they are left out. */
  holders?: Slot[];
  /** For what a statement adds to a variable: that assignment or call, and the use of the variable. */
  added?: { by: t.Node; use: t.Node };
  /** For the part of such a variable that cannot be read. */
  unknown?: Shape;
}

export const isLiteral = (node: t.Node): node is t.ObjectExpression | t.ArrayExpression =>
  node.type === "ObjectExpression" || node.type === "ArrayExpression";

/** Whether some of its keys or elements are known. */
export const isSpelledOut = (shape: Shape): boolean => shape.slots !== undefined || isLiteral(shape.node);

export const isKey = ({ node }: Slot): boolean => node.type === "Property" || node.type === "AssignmentExpression";

export const valueIn = ({ reader, value }: Slot): Value => ({ reader, node: value });

export function slotOf(reader: Reader, node: t.Node, policy: Policy | undefined): Slot {
  const value = node.type === "SpreadElement" ? node.argument : node.type === "Property" ? node.value : node;
  return { reader, node, value, policy };
}

/** The callee and the arguments of a call, which may be written `partialCall(f, a)` or `partial(f, a)`. */
export function partsOfCall({ macros }: Reader, call: t.CallExpression | t.NewExpression): [t.Node, t.Node[]] {
  const name = readMacroCall(macros, call)?.name;
  const isApplied = (name === "partialCall" || name === "partial") && call.arguments.length > 1;
  return isApplied ? [unwrap(call.arguments[0]!), call.arguments.slice(1)] : [unwrap(call.callee), call.arguments];
}

/** The function that a call runs, with a reader for which its parameters hold the call's arguments. */
export function enterCall(call: Value, known?: Callee): Callee | undefined {
  const { reader, node } = call;
  if (node.type !== "CallExpression") return undefined;
  const [callee, given] = partsOfCall(reader, node);
  const target = known ?? functionOf({ reader, node: callee });
  const tag = given[0] && macroAround(reader.macros, given[0])?.policy;
  const inside =
    target &&
    enter(
      target,
      call,
      given.map((each): Argument => ({ reader, node: each, tag })),
    );
  return inside && { reader: inside, node: target.node };
}

/** What a parameter is given: an argument, `"none"`, or undefined where that is not known. */
export function argumentFor({ entered }: Reader, { parameter }: DeclaredName): Argument | "none" | undefined {
  const given = parameter && entered?.get(parameter.of);
  if (!given || given.slice(0, parameter.index + 1).some(({ node }) => node.type === "SpreadElement")) return undefined;
  return given[parameter.index] ?? "none";
}

/** What the key `name` of these shapes may hold. `node` stands for what is not known of that. */
function select(shapes: Shape[], name: string, node: Value, trail: SearchTrail): Shape[] {
  return shapes.flatMap((shape): Shape[] => {
    if (!isSpelledOut(shape)) return [{ ...node, parameter: shape.parameter, isMember: true }];
    return slotsIn(shape).flatMap((slot) => {
      if (slot.unknown) return select([slot.unknown], name, node, trail);
      if (slot.node.type === "SpreadElement") return select(spreadShapes(slot, trail), name, node, trail);
      return keyOf(slot) === name ? shapesOf(valueIn(slot), undefined, trail) : [];
    });
  });
}

/** What the declaration of a variable gives it. */
function declaredShapes(use: Value, variable: Variable, trail: SearchTrail): Shape[] {
  const { reader } = use;
  const imported = importOf(use, variable);
  const binding = bindingOf(variable);
  if (imported || !binding) return imported ? shapesOf(imported, undefined, trail) : [use];
  const { init, keys, omits, fallback, parameter } = binding;
  const given = init ? { reader, node: init } : argumentFor(reader, binding);
  const defaults = fallback ? shapesOf({ reader, node: fallback }, undefined, trail) : [];
  if (given === "none") return defaults;
  if (!given) return parameter ? [{ ...use, parameter: binding, isMember: keys.length > 0 }] : [];
  const isPart = keys.length > 0 || omits !== undefined;
  const own = isPart ? trail.aside() : trail;
  const whole = shapesOf(given, (given as Argument).tag, own);
  const shapes = keys.reduce((owners, key) => select(owners, key, use, own), whole);
  const without = (shape: Shape): Shape =>
    omits && isSpelledOut(shape)
      ? { ...shape, slots: slotsIn(shape).filter((slot) => !omits.includes(keyOf(slot))) }
      : shape;
  return shapes.length > 0 ? shapes.map(without) : defaults;
}

function variableShapes(use: Value, variable: Variable, trail: SearchTrail): Shape[] {
  const { reader, node } = use;
  const additions = additionsTo(variable);
  const assigned = assignmentsTo(variable).filter((assignment) => !additions.some(({ by }) => by === assignment));
  const shapes = [
    ...declaredShapes(use, variable, trail),
    ...assigned.flatMap(({ right }) => shapesOf({ reader, node: right }, undefined, trail)),
  ];
  const added = additions
    .filter(({ by }) => mayPrecede(by, node))
    .flatMap(({ by, entries }) =>
      entries.map((entry): Slot => ({
        ...slotOf(reader, entry, undefined),
        ...(entry.type === "AssignmentExpression" && { value: entry.right }),
        added: { by, use: node },
      })),
    );
  if (added.length === 0) return shapes;
  return (shapes.length > 0 ? shapes : [use]).map((shape) => {
    const rest: Slot = { reader: shape.reader, node: shape.node, value: shape.node, policy: undefined, unknown: shape };
    return { ...shape, slots: [...(isSpelledOut(shape) ? slotsIn(shape) : [rest]), ...added] };
  });
}

function outcomeShapes(outcome: Value, policy: Policy | undefined, trail: SearchTrail): Shape[] {
  const { reader, node } = outcome;
  const macro = readMacroCall(reader.macros, node);
  const last = macro?.arguments.at(-1);
  if (macro && last && /^(?:compact|when|keep|lazy|ifDefined|spreadIf)$/.test(macro.name)) {
    const shapes = shapesOf({ reader, node: last }, macro.name === "when" ? policy : undefined, trail);
    return macro.name === "compact" ? shapes.map((shape) => ({ ...shape, policy: macro.policy })) : shapes;
  }
  const variable = variableOf(reader.source, node);
  if (variable) return variableShapes(outcome, variable, trail);
  if (node.type === "MemberExpression" && nameOf(node) !== undefined) {
    const own = trail.aside();
    return select(shapesOf({ reader, node: node.object }, undefined, own), nameOf(node)!, outcome, own);
  }
  const helper = enterCall({ reader, node: node.type === "AwaitExpression" ? unwrap(node.argument) : node });
  const results = helper ? resultsOf(helper.node) : [];
  if (results.length === 0) return [outcome];
  return results.flatMap((result) => shapesOf({ reader: helper!.reader, node: result }, undefined, trail));
}

/** Looks through choices, markers, `compact`, variables, members, and the helpers whose code can be read. */
export function shapesOf(value: Value, policy?: Policy, trail: SearchTrail = new SearchTrail()): Shape[] {
  const { reader } = value;
  return outcomesOf(value.node).flatMap((node): Shape[] => {
    if (!trail.visits({ reader, node })) return [];
    if (isLiteral(node))
      return [
        { reader, node, policy: node === unwrap(value.node) && node.type === "ObjectExpression" ? policy : undefined },
      ];
    return outcomeShapes({ reader, node }, policy, trail);
  });
}

export const shapesIn = (slot: Slot, trail?: SearchTrail): Shape[] =>
  slot.unknown ? [slot.unknown] : shapesOf(valueIn(slot), slot.tag, trail);

/** The keys, elements and spreads of a literal. */
export function slotsIn({ reader, node, policy, slots }: Shape): Slot[] {
  const entries =
    node.type === "ObjectExpression" ? node.properties : node.type === "ArrayExpression" ? node.elements : [];
  return slots ?? entries.flatMap((entry) => (entry ? [slotOf(reader, entry, policy)] : []));
}

/** What a spread brings. The policy around it judges that too, unless `keep` says otherwise. */
export function spreadShapes(slot: Slot, trail?: SearchTrail): Shape[] {
  const isKept = readMacroCall(slot.reader.macros, unwrap(slot.value))?.name === "keep";
  return shapesOf(valueIn(slot), undefined, trail).map((shape) => ({
    ...shape,
    policy: shape.policy ?? (isKept ? undefined : slot.policy),
  }));
}

/** The keys of the objects that a slot may hold, or the elements of its lists, with those that are spread into them. */
export function contentsOf(slot: Slot, trail: SearchTrail = new SearchTrail()): Slot[] {
  const holders = [...(slot.holders ?? []), slot];
  return (slot.node.type === "SpreadElement" ? spreadShapes(slot, trail) : shapesIn(slot, trail))
    .flatMap(slotsIn)
    .filter(({ unknown }) => !unknown)
    .map((inner) => ({ ...inner, holders }))
    .flatMap((inner) => (inner.node.type === "SpreadElement" ? contentsOf(inner, trail) : [inner]));
}

/** The name of a key. That of `[Op.and]` is `and`. */
export function keyOf({ node }: Pick<Slot, "node">): string | undefined {
  if (node.type === "Property") return nameOf(node) ?? nameOf(node.key);
  const target = node.type === "AssignmentExpression" ? unwrap(node.left) : undefined;
  return target?.type === "MemberExpression" ? (nameOf(target) ?? nameOf(target.property)) : undefined;
}
