// A *way* is one set of circumstances, such as "`id` is falsy", in which code takes some branch.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isFunction, isNull, isStatementList, isUndefined, nameOf, unwrap } from "../../syntax/read/syntax";
import { identityOf, mayHold, originOf } from "./origins";
import type { Reader, Value } from "./reader";

/** No more ways are kept than this, and no test is taken apart deeper. */
const MOST = 24;

interface Assumption extends Value {
  isTruthy: boolean;
  /** Whether it only follows from the others, as a helper's result does from its arguments. */
  isDerived?: boolean;
}

export type Way = Assumption[];

export const ALWAYS: Way[] = [[]];

const agree = (way: Way, other: Way): boolean =>
  !way.some((a) => other.some((b) => a.isTruthy !== b.isTruthy && identityOf(a) === identityOf(b)));

/** The ways for two things to happen together. */
export const both = (first: Way[], second: Way[]): Way[] =>
  first.flatMap((way) => second.filter((other) => agree(way, other)).map((other) => [...way, ...other])).slice(0, MOST);

/** The `a` and `a.b` of `a?.b?.c`. */
export function optionalOwners({ reader, node }: Value): Value[] {
  const owners: Value[] = [];
  for (let link = unwrap(node); link.type === "MemberExpression" || link.type === "CallExpression";) {
    const owner = link.type === "MemberExpression" ? link.object : link.callee;
    if (link.optional) owners.push({ reader, node: owner });
    link = unwrap(owner);
  }
  return owners;
}

export const isSize = (node: t.Node): boolean =>
  node.type === "MemberExpression" && /^(?:length|size)$/.test(nameOf(node) ?? "");

/** For a comparison that asks whether a value is there: that value, and the answer if it is. */
function presenceTest(
  { source }: Reader,
  { operator, left, right }: t.BinaryExpression,
): [t.Node, boolean] | undefined {
  const [first, second] = [unwrap(left), unwrap(right)];
  const isNothing = (node: t.Node): boolean => isNull(node) || isUndefined(source, node);
  const constant = second.type === "Literal" ? second.value : undefined;
  if (isSize(first) && constant === 0 && /^(?:>|[!=]==?)$/.test(operator)) return [left, !operator.startsWith("=")];
  if (!/^[!=]==?$/.test(operator)) return undefined;
  if (first.type === "UnaryExpression" && first.operator === "typeof")
    return [first.argument, operator.startsWith("!") === (constant === "undefined")];
  return isNothing(second) || isNothing(first)
    ? [isNothing(second) ? left : right, operator.startsWith("!")]
    : undefined;
}

/**
 * The ways for a value to be truthy, or falsy.
 *
 * @param isMissing Whether falsy means `null` or `undefined`. It does in a helper, whose test is there for other callers
 * if this one passes a string.
 */
export function waysToBe(value: Value, isTruthy: boolean, isMissing = false, depth = 0): Way[] {
  const { reader } = value;
  const node = unwrap(value.node);
  const ways = (part: t.Node, outcome: boolean, missing = isMissing): Way[] =>
    waysToBe({ reader, node: part }, outcome, missing, depth + (node.type === "LogicalExpression" ? 3 : 1));
  const certain = (outcome: boolean): Way[] => (outcome === isTruthy ? ALWAYS : []);
  if (depth > MOST) return [[{ ...value, isTruthy }]];
  if (node.type === "Literal" || isUndefined(reader.source, node)) return certain(Boolean((node as t.Literal).value));
  if (isFunction(node) || /^(?:Object|Array|New)Expression$/.test(node.type)) return certain(true);
  if (node.type === "UnaryExpression" && node.operator === "!") return ways(node.argument, !isTruthy);
  if (node.type === "LogicalExpression") {
    const [left, right] = [ways(node.left, isTruthy, isMissing || node.operator === "??"), ways(node.right, isTruthy)];
    return (node.operator === "&&") === isTruthy ? both(left, right) : [...left, ...right].slice(0, MOST);
  }
  const test = node.type === "BinaryExpression" ? presenceTest(reader, node) : undefined;
  if (test) return ways(test[0], test[1] === isTruthy, isMissing || !isSize(unwrap(test[0])));
  if (!isTruthy && !isSize(node) && mayHold(value, isMissing ? "nonNull" : "truthy") === false) return [];
  const origin = originOf(value);
  if (origin === "none") return certain(false);
  if (origin) return waysToBe(origin, isTruthy, isMissing || origin.reader !== reader, depth + 1);
  const owners = isTruthy ? [] : optionalOwners(value).filter((owner) => mayHold(owner, "nonNull") !== false);
  return [value, ...owners].map((each) => [{ ...each, isTruthy }]);
}

export const encloses = (outer: t.Node, inner: t.Node): boolean =>
  outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];

/** The test that decides whether a child of `parent` runs, and the outcome for which it does. */
export function testAround(parent: t.Node, child: t.Node): [t.Node, boolean] | undefined {
  if (parent.type === "IfStatement" || parent.type === "ConditionalExpression")
    return child === parent.test ? undefined : [parent.test, child === parent.consequent];
  const isRight = parent.type === "LogicalExpression" && child === parent.right && parent.operator !== "??";
  return isRight ? [parent.left, parent.operator === "&&"] : undefined;
}

/** The statements that stand before a child of `parent`. */
export function statementsBefore(parent: t.Node, child: t.Node): t.Node[] {
  const isList = isStatementList(parent) || (parent.type as string) === "SvelteScriptElement";
  const all: t.Node[] = parent.type === "SwitchCase" ? parent.consequent : isList ? (parent as t.Program).body : [];
  return all.slice(0, Math.max(0, all.indexOf(child)));
}

/** The ways to run past statements with none of `avoided` running. What a loop, a `switch` or a `try` holds counts as run. */
export function waysPast(reader: Reader, statements: (t.Node | null)[], avoided: t.Node[]): Way[] {
  const past = (node: t.Node | null): Way[] => {
    if (!node) return ALWAYS;
    if (/^(?:Return|Throw|Continue|Break)Statement$/.test(node.type)) return [];
    if (node.type === "BlockStatement") return waysPast(reader, node.body, avoided);
    const choice = node.type === "ExpressionStatement" ? unwrap(node.expression) : node;
    const holds = avoided.some((each) => encloses(node, each));
    if (choice.type === "LogicalExpression" && holds)
      return waysToBe({ reader, node: choice.left }, choice.operator !== "&&");
    if (choice.type !== "IfStatement") return holds ? [] : ALWAYS;
    const [yes, no] = [past(choice.consequent), past(choice.alternate)];
    if (yes === ALWAYS && no === ALWAYS) return ALWAYS;
    const test = { reader, node: choice.test };
    return [...both(waysToBe(test, true), yes), ...both(waysToBe(test, false), no)];
  };
  return statements.map(past).reduce((ways, next) => (next === ALWAYS ? ways : both(ways, next)), ALWAYS);
}

/** The ways to get from the start of its function to a node. */
export function waysTo({ reader, node }: Value): Way[] {
  let ways = ALWAYS;
  for (let child = node; child.parent && !isFunction(child); child = child.parent) {
    const test = testAround(child.parent, child);
    if (test) ways = both(ways, waysToBe({ reader, node: test[0] }, test[1]));
    ways = both(ways, waysPast(reader, statementsBefore(child.parent, child), []));
  }
  return ways;
}
