// The ways in which hand-written code may leave a condition out: to `undefined`, to an empty choice, or by skipping the
// statement that adds it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { enclosing, isFunction, isNull, isUndefined, unwrap, variableOf } from "../../syntax/read/syntax";
import { additionsTo, mayPrecede } from "./additions";
import { lastName } from "./call";
import { resultsOf } from "./functions";
import { mayHold, originOf } from "./origins";
import { SearchTrail, type Value } from "./reader";
import { enterCall, isLiteral, shapesOf, type Slot, slotsIn } from "./shapes";
import { assignmentsTo, bindingOf, writesTo } from "./variables";
import {
  ALWAYS,
  both,
  encloses,
  optionalOwners,
  statementsBefore,
  testAround,
  type Way,
  waysPast,
  waysTo,
  waysToBe,
} from "./ways";

/** The hooks of test runners that run even if the set-up has failed. */
const CLEAN_UP = /^(?:after(?:All|Each)?|(?:suiteT|t)eardown|onTestFinished)$/;

const isBeforeAll = (node: t.Node): node is t.CallExpression =>
  node.type === "CallExpression" && /^before(?:All)?$/.test(lastName(node));
const missing = (value: Value): Way[] => [[{ ...value, isTruthy: false }]];
const isCause = (way: Way): boolean => way.some(({ isDerived }) => !isDerived);

/** One expression that may give a value, or `undefined` for none, and the ways in which it does. */
interface Branch {
  value: Value | undefined;
  ways: () => Way[];
  /** Whether it is the left of `&&`, or of `||` and `??`. */
  is?: "falsy" | "present";
}

/** Whether a use stands in clean-up code, and all the writes stand outside it, where they may have failed. */
function isCleanUp(use: t.Node, writes: t.Node[]): boolean {
  for (let child = use; child.parent && !writes.some((write) => encloses(child, write)); child = child.parent) {
    const { parent } = child;
    if (parent.type === "CallExpression" && isFunction(child) && CLEAN_UP.test(lastName(parent)))
      // When `beforeAll` fails, no test runs, and so there is none to clean up after.
      return lastName(parent) !== "afterEach" || !writes.some((write) => enclosing(write, isBeforeAll));
    if (parent.type === "TryStatement" && child !== parent.block)
      return writes.every((write) => encloses(parent.block, write));
  }
  return false;
}

/** For a variable that is assigned after its declaration: its first value, and each later one. */
function assignedBranches(use: Value): Branch[] | undefined {
  const { reader, node } = use;
  const variable = variableOf(reader.source, node);
  const binding = variable && bindingOf(variable);
  if (!binding || binding.parameter || binding.keys.length > 0) return undefined;
  const declarator = variable.defs[0]!.node as t.VariableDeclarator;
  const additions = additionsTo(variable).map(({ by }) => by);
  const writes = writesTo(variable).filter((write) => !additions.includes(write.parent!));
  if (writes.length === 0 || declarator.definite || /^For[IO]/.test(declarator.parent.parent.type)) return undefined;
  const first = (): Way[] => {
    if (isCleanUp(node, writes)) return missing(use);
    if (writes.some((write) => enclosing(write, isFunction) !== enclosing(declarator, isFunction))) return [];
    const before: t.Node[] = [];
    for (let child = node; child.parent; child = child.parent) before.push(...statementsBefore(child.parent, child));
    const holding = before.filter((statement) => writes.some((write) => encloses(statement, write)));
    return holding.length > 0 ? waysPast(reader, holding, [...writes, ...additions]) : [];
  };
  const later = assignmentsTo(variable).filter((each) => !additions.includes(each) && mayPrecede(each, node));
  return [
    { value: binding.init && { reader, node: binding.init }, ways: first },
    ...later.slice(-1).map(({ right }): Branch => ({ value: { reader, node: right }, ways: () => ALWAYS })),
  ];
}

/** The expressions that may give a value, one step back. Undefined if it has none. */
function branchesOf(value: Value): Branch[] | undefined {
  const { reader } = value;
  const node = unwrap(value.node);
  const at = (part: t.Node): Value => ({ reader, node: part });
  if (node.type === "ConditionalExpression")
    return [true, false].map((outcome) => ({
      value: at(outcome ? node.consequent : node.alternate),
      ways: () => waysToBe(at(node.test), outcome),
    }));
  if (node.type === "LogicalExpression") {
    const [left, isAnd] = [at(node.left), node.operator === "&&"];
    return [
      { value: left, ways: () => waysToBe(left, !isAnd), is: isAnd ? "falsy" : "present" },
      { value: at(node.right), ways: () => waysToBe(left, isAnd, node.operator === "??") },
    ];
  }
  const origin = originOf(value);
  if (origin) return origin === "none" ? [] : [{ value: origin, ways: () => ALWAYS }];
  const helper = enterCall(at(node.type === "AwaitExpression" ? unwrap(node.argument) : node));
  if (!helper) return assignedBranches(at(node));
  const { body } = helper.node;
  const results = resultsOf(helper.node).map((result): Branch => {
    const inner = { reader: helper.reader, node: result };
    return { value: result.type === "ReturnStatement" ? undefined : inner, ways: () => waysTo(inner) };
  });
  // A body that ends in an `if` may give nothing.
  const isOpen = body.type === "BlockStatement" && body.body.at(-1)?.type === "IfStatement";
  return isOpen ? [...results, { value: undefined, ways: () => waysPast(helper.reader, body.body, []) }] : results;
}

/**
 * @param isLoose Whether a call here may be typed as giving `undefined` when it cannot.
 * @param onParameter Takes each value that may be a parameter, for which a caller may pass `undefined`.
 */
export function waysToUndefined(root: Value, isLoose: boolean, onParameter: (use: Value) => void): Way[] {
  const trail = new SearchTrail();
  function ways(value: Value | undefined): Way[] {
    if (!value) return ALWAYS;
    const { reader, node: outer } = value;
    const node = unwrap(outer);
    const isAsserted = (outer.type === "ChainExpression" ? outer.expression : outer).type === "TSNonNullExpression";
    if (isUndefined(reader.source, node)) return ALWAYS;
    if (
      !trail.visits(value) ||
      isAsserted ||
      isFunction(node) ||
      /^(?:\w*Literal|(?:Object|Array|New|Binary)Expression)$/.test(node.type)
    )
      return [];
    const typed = mayHold(value, "defined");
    // The compiler takes a variable for assigned inside a callback.
    const variable = variableOf(reader.source, node);
    const isUnassigned = variable && !bindingOf(variable)?.init && isCleanUp(node, writesTo(variable));
    if (typed === false) return isUnassigned && assignedBranches(value) ? missing(value) : [];

    const branches = branchesOf(value);
    const inner = (branches ?? []).flatMap((branch) => {
      const found = branch.is === "present" ? [] : ways(branch.value);
      return found.length === 0 || branch.is === "falsy" ? found : both(branch.ways(), found);
    });
    // Where the code shows how a value is chosen or passed, that says more than its type.
    const isShown =
      branches?.every((branch) => !branch.value || branch.value.reader !== reader) ||
      /^(?:Conditional|Logical)/.test(node.type);
    const isAlias = branches?.length === 1;
    if (inner.length > 0 || isShown || (isAlias && (!typed || mayHold(branches[0]!.value!, "defined"))))
      return inner.map((way) => [...way, { ...value, isTruthy: false, isDerived: true }]);

    const isResult = ({ node: { type } }: Value): boolean => /^(?:Call|Await)Expression$/.test(type);
    if (typed) return isLoose && shapesOf(value).every(isResult) ? [] : missing(value);
    onParameter(value);
    return optionalOwners(value)
      .filter((owner) => mayHold(owner, "nonNull") !== false)
      .flatMap(missing);
  }
  // A helper that gives `undefined` whatever happens, as when an argument is left out, does so on purpose.
  return isUndefined(root.reader.source, unwrap(root.node)) ? ALWAYS : ways(root).filter(isCause);
}

/** A value that is conditions or nothing: `c ? { id } : {}`, or as a spread's operand also `c && { id }` and `c ? { id } : null`. */
export function waysToEmpty(root: Value, isSpread: boolean): Way[] {
  const trail = new SearchTrail();
  function ways(value: Value | undefined): Way[] {
    const node = value && unwrap(value.node);
    if (!node || isNull(node) || isUndefined(value.reader.source, node)) return isSpread ? ALWAYS : [];
    if (!trail.visits(value)) return [];
    if (isLiteral(node)) return slotsIn({ ...value, node }).length === 0 ? ALWAYS : [];
    const variable = variableOf(value.reader.source, node);
    if (variable && additionsTo(variable).some(({ by }) => mayPrecede(by, node))) return [];
    // A variable that is added to later is still empty here.
    const init = variable && additionsTo(variable).length > 0 && bindingOf(variable)?.init;
    if (init) return ways({ ...value, node: init });
    return (branchesOf(value) ?? []).flatMap((branch) => {
      const found = branch.is === "falsy" ? (isSpread ? ALWAYS : []) : ways(branch.value);
      return found.length === 0 ? found : both(branch.ways(), found);
    });
  }
  return shapesOf(root).some((shape) => slotsIn(shape).length > 0) ? ways(root).filter(isCause) : [];
}

/** For what a statement adds to a variable: the ways to go round that statement, and round any that adds in its place. */
export function waysToSkip({ reader, added }: Slot): Way[] {
  if (!added || enclosing(added.by, isFunction) !== enclosing(added.use, isFunction)) return [];
  const variable = variableOf(reader.source, added.use)!;
  const others = [...additionsTo(variable).map(({ by }) => by), ...writesTo(variable)];
  const ways: Way[] = [];
  for (let child = added.by; !encloses(child.parent!, added.use); child = child.parent!) {
    const parent = child.parent!;
    if (/^(?:For\w*|(?:Do)?While)Statement$/.test(parent.type)) return [];
    const test = testAround(parent, child);
    const other =
      parent.type === "IfStatement" ? (child === parent.consequent ? parent.alternate : parent.consequent) : null;
    if (test) ways.push(...both(waysToBe({ reader, node: test[0] }, !test[1]), waysPast(reader, [other], others)));
  }
  return ways.filter(isCause);
}
