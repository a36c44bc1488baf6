// Whether the code can reach a node in some way, such as with `id` undefined. It works out each test on the road for that
// case, so a guard counts only if it really shuts that case out.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isUndefined, nameOf, unwrap } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import { lastName } from "./call";
import { resultsOf } from "./functions";
import { identityOf, originOf } from "./origins";
import { type Reader, stepsTo, type Value } from "./reader";
import { enterCall } from "./shapes";
import { isSize, statementsBefore, testAround, type Way } from "./ways";

/** Node's `assert` and its like, which throw unless their first argument is truthy. */
const ASSERTS = /^(?:assert|invariant)(?:\.ok)?$/;
// The three patterns below are for functions whose code cannot be read, where there are no types to say what they do.
const CHECKS = /(?:^|\.)(?:assert|invariant|ensure|require[A-Z]|validate|ok$)/;
const LEAVES = /^(?:throw|fail|abort|exit|redirect|notFound|forbidden|unauthorized|error$)/;
const FINDS_NOTHING = /^is(?:Nil|Null|Undefined|Empty|Blank)/;
/** No more tests and statements than this are worked out for one node. */
const MOST_STEPS = 2000;
const MOST_DEPTH = 60;

const [UNKNOWN, THROWS] = [Symbol("unknown"), Symbol("throws")];

// oxlint-disable eqeqeq
const OPERATORS: Record<string, (a: number, b: number) => boolean> = {
  "==": (a, b) => a == b,
  "!=": (a, b) => a != b,
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

class Case {
  /** Whether each assumed value is truthy, by its identity. */
  private readonly assumed: Map<string, boolean>;
  /** Whether the compiler has said that a value may be missing. It has then read the signatures of the guards. */
  private readonly isTyped: boolean;
  private steps = 0;
  private depth = 0;

  constructor(way: Way) {
    this.assumed = new Map(way.map((each) => [identityOf(each), each.isTruthy]));
    this.isTyped = way.some(({ reader, node, isTruthy }) => !isTruthy && reader.types?.mayHold(node, "nonNull"));
  }

  private limited<Answer>(otherwise: Answer, work: () => Answer): Answer {
    if (this.steps++ > MOST_STEPS || this.depth > MOST_DEPTH) return otherwise;
    this.depth++;
    const answer = work();
    this.depth--;
    return answer;
  }

  /** A primitive, `UNKNOWN` or `THROWS`. A value that is assumed to be falsy is `undefined`, or for a length 0. */
  private valueOf(value: Value): unknown {
    return this.limited<unknown>(UNKNOWN, () => {
      const { reader } = value;
      const node = unwrap(value.node);
      const of = (part: t.Node): unknown => this.valueOf({ reader, node: part });
      if (node.type === "Literal") return node.value;
      if (isUndefined(reader.source, node)) return undefined;
      if (node.type === "MemberExpression" || node.type === "CallExpression") {
        const owner = node.type === "MemberExpression" ? node.object : node.callee;
        const held = of(owner);
        const isSkipped = node.optional || (owner.type !== "ChainExpression" && hasOptionalLink(owner));
        if (held === THROWS || held === undefined) return held === undefined && isSkipped ? undefined : THROWS;
      }
      if (this.assumed.get(identityOf(value)) === false) return isSize(node) ? 0 : undefined;
      if (node.type === "UnaryExpression" && node.operator === "typeof") {
        const operand = of(node.argument);
        return typeof operand === "symbol" ? operand : typeof operand;
      }
      if (node.type === "LogicalExpression" && node.operator !== "&&")
        return of(node.left) === undefined ? of(node.right) : UNKNOWN;
      if (node.type === "BinaryExpression") return compare(node.operator, of(node.left), of(node.right));
      if (node.type === "CallExpression" && /^(?:Boolean|Array\.isArray|Number\.is\w+)$/.test(calleeText(reader, node)))
        return node.arguments[0] && of(node.arguments[0]) === undefined ? false : UNKNOWN;
      const origin = originOf(value);
      return origin && origin !== "none" ? this.valueOf(origin) : UNKNOWN;
    });
  }

  private isGivenNothing(reader: Reader, call: t.CallExpression): boolean {
    return call.arguments.some((node) => node.type !== "Literal" && this.valueOf({ reader, node }) === undefined);
  }

  /** Whether a test may come out as `outcome`. */
  private mayGive(test: Value, outcome: boolean): boolean {
    return this.limited(true, () => {
      const { reader } = test;
      const node = unwrap(test.node);
      const may = (part: t.Node, wanted: boolean): boolean => this.mayGive({ reader, node: part }, wanted);
      if (node.type === "UnaryExpression" && node.operator === "!") return may(node.argument, !outcome);
      if (node.type === "LogicalExpression" && node.operator !== "??") {
        const goesOn = node.operator === "&&";
        return (outcome !== goesOn && may(node.left, outcome)) || (may(node.left, goesOn) && may(node.right, outcome));
      }
      const value = this.assumed.get(identityOf(test)) || this.valueOf(test);
      if (value !== UNKNOWN) return value !== THROWS && Boolean(value) === outcome;
      const origin = originOf(test);
      if (origin) return origin === "none" || this.mayGive(origin, outcome);
      if (node.type !== "CallExpression" || !this.isGivenNothing(reader, node)) return true;
      const callee = enterCall({ reader, node });
      const results = callee ? resultsOf(callee.node).map((result) => ({ reader: callee.reader, node: result })) : [];
      if (callee) return results.some((result) => this.mayGive(result, outcome) && this.mayReach(result, callee.node));
      return this.isTyped || outcome === FINDS_NOTHING.test(lastName(node));
    });
  }

  private mayReturn(reader: Reader, call: t.CallExpression): boolean {
    const name = calleeText(reader, call);
    if (ASSERTS.test(name)) return !call.arguments[0] || this.mayGive({ reader, node: call.arguments[0] }, true);
    const callee = enterCall({ reader, node: call });
    if (callee?.node.body.type === "BlockStatement") {
      const { reader: inside, node: own } = callee;
      return (
        this.mayPass(inside, own.body) || resultsOf(own).some((node) => this.mayReach({ reader: inside, node }, own))
      );
    }
    if (this.isTyped) return true;
    if (CHECKS.test(name))
      return !this.isGivenNothing(reader, call) && call.arguments.every((node) => this.mayGive({ reader, node }, true));
    return !LEAVES.test(lastName(call)) || name.endsWith(".error");
  }

  /** Whether the code may go on after a statement. */
  mayPass(reader: Reader, node: t.Node | null): boolean {
    return this.limited(true, () => {
      if (!node) return true;
      if (/^(?:Return|Throw|Continue|Break)Statement$/.test(node.type)) return false;
      if (node.type === "BlockStatement") return node.body.every((each) => this.mayPass(reader, each));
      if (node.type === "IfStatement") {
        const test = { reader, node: node.test };
        return (
          (this.mayGive(test, false) && this.mayPass(reader, node.alternate)) ||
          (this.mayGive(test, true) && this.mayPass(reader, node.consequent))
        );
      }
      if (node.type === "VariableDeclaration")
        return node.declarations.every(({ init }) => !init || this.valueOf({ reader, node: init }) !== THROWS);
      const run = node.type === "ExpressionStatement" ? unwrap(node.expression) : node;
      const call = run.type === "AwaitExpression" ? unwrap(run.argument) : run;
      return call.type !== "CallExpression" || this.mayReturn(reader, call);
    });
  }

  /** @param start The function at which to start, if not the top of the file. */
  mayReach({ reader, node }: Value, start?: t.Node): boolean {
    for (let child = node; child.parent && child !== start; child = child.parent) {
      const test = testAround(child.parent, child);
      if (test && !this.mayGive({ reader, node: test[0] }, test[1])) return false;
      if (
        !statementsBefore(child.parent, child)
          .reverse()
          .every((each) => this.mayPass(reader, each))
      )
        return false;
    }
    return true;
  }
}

const calleeText = ({ source }: Reader, { callee }: t.CallExpression): string =>
  callee.type === "Identifier" || nameOf(callee) ? source.getText(callee) : "";

function hasOptionalLink(node: t.Node): boolean {
  if (node.type !== "MemberExpression" && node.type !== "CallExpression") return false;
  return node.optional || hasOptionalLink(node.type === "MemberExpression" ? node.object : node.callee);
}

function compare(operator: string, left: unknown, right: unknown): unknown {
  if (left === THROWS || right === THROWS || (operator === "in" && right === undefined)) return THROWS;
  // Nothing is less or more than `undefined`, and it is an instance of nothing.
  if (/^(?:[<>]=?|instanceof)$/.test(operator) && (left === undefined || right === undefined)) return false;
  return left === UNKNOWN || right === UNKNOWN
    ? UNKNOWN
    : (OPERATORS[operator]?.(left as number, right as number) ?? UNKNOWN);
}

/** Each place, with the calls that led to it. */
const withCalls = (places: Value[]): Value[] => places.flatMap((place) => [place, ...stepsTo(place.reader)]);

/** Whether the code can get to all of these places in this way. */
export const mayHappen = (way: Way, places: Value[]): boolean =>
  withCalls(places).every((place) => new Case(way).mayReach(place));

/**
 * Whether an `if` on the road looks into one of the variables that hold a filter, as `Object.keys(where).length === 0` does.
 *
 * @param keepsKey Whether the lost condition leaves its key behind, so that counting the keys does not show the loss.
 */
export function isInspected(holders: Value[], places: Value[], keepsKey: boolean): boolean {
  const identities = new Set(holders.map(identityOf));
  const looksInto = (reader: Reader, test: t.Node, depth = 0): boolean =>
    nodesIn(test).some((node) => {
      const origin = node.type === "Identifier" && depth === 0 ? originOf({ reader, node }) : undefined;
      if (origin && origin !== "none" && /^(?:Binary|Call|Unary|Member)Expression$/.test(unwrap(origin.node).type))
        if (looksInto(origin.reader, origin.node, 1)) return true;
      const isCall = node.type === "CallExpression";
      if (keepsKey && (!isCall || /^(?:keys|isEmpty)$/.test(lastName(node)))) return false;
      const looked = isCall ? node.arguments : isSize(node) ? [(node as t.MemberExpression).object] : [];
      return looked.some((each) => identities.has(identityOf({ reader, node: each })));
    });
  return withCalls(places).some(({ reader, node }) => {
    for (let child = node; child.parent; child = child.parent) {
      const exits = statementsBefore(child.parent, child).filter(
        (each): each is t.IfStatement => each.type === "IfStatement" && !new Case([]).mayPass(reader, each.consequent),
      );
      const tests = [...exits.map(({ test }) => test), ...(testAround(child.parent, child)?.slice(0, 1) ?? [])];
      if ((tests as t.Node[]).some((test) => looksInto(reader, test))) return true;
    }
    return false;
  });
}
