// Which values the code has checked by the time it reaches a node. A value is known by its path, such as `input.team.id`.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Source } from "../../syntax/read/source";
import { constantValue, isNull, isUndefined, nameOf, unwrap } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import { lastName } from "./call";

/** Functions that throw unless their argument is there. */
const ASSERTS = /^(?:assert|invariant|ensure|require[A-Z]|validate|ok$)/;
/** Functions that never return. */
const LEAVES = /^(?:throw|fail|abort|exit|redirect|notFound|forbidden|unauthorized|error$)/;
/** Constants that hold a test, as `const hasId = id != null` does, are followed this often. */
const MOST_CONSTANTS = 20;

function pathOf(source: Source, outer: t.Node): string | undefined {
  let [node, path] = [unwrap(outer), ""];
  for (; node.type === "MemberExpression"; node = unwrap(node.object))
    path = `.${nameOf(node) ?? `[${source.getText(node.property)}]`}${path}`;
  return node.type === "Identifier" ? node.name + path : node.type === "ThisExpression" ? `this${path}` : undefined;
}

/** The paths that an expression reads, each in full. */
export function pathsIn(source: Source, root: t.Node): string[] {
  const isPath = (node: t.Node): boolean => pathOf(source, node) !== undefined;
  return nodesIn(root, (node) => !isPath(node))
    .filter((node) => !isUndefined(source, node) && (node.parent as t.CallExpression).callee !== node)
    .flatMap((node) => pathOf(source, node) ?? []);
}

/** The paths for which `test` coming out as `outcome` speaks for their being there. One of several is enough: `if (!a && !b) throw` checks both. */
function checkedBy(source: Source, test: t.Node, outcome: boolean): string[] {
  const paths: string[] = [];
  const waiting: [t.Node, boolean][] = [[test, outcome]];
  let constants = 0;
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, isTrue] = [unwrap(next[0]), next[1]];
    if (node.type === "UnaryExpression" && node.operator === "!") waiting.push([node.argument, !isTrue]);
    else if (node.type === "LogicalExpression") waiting.push([node.left, isTrue], [node.right, isTrue]);
    else if (node.type === "BinaryExpression" && /^[!=]==?$/.test(node.operator)) {
      const isNothing = (side: t.Node): boolean =>
        isNull(side) ||
        isUndefined(source, side) ||
        (side.type === "Literal" && (!side.value || side.value === "undefined"));
      const isEqual = node.operator.startsWith("=") === isTrue;
      if (isEqual !== [node.left, node.right].some(isNothing)) paths.push(...pathsIn(source, node));
    } else if (pathOf(source, node) === undefined) {
      const method = node.type === "CallExpression" ? pathOf(source, node.callee) : undefined;
      paths.push(...pathsIn(source, node), ...(method ? [method] : []));
    } else {
      if (isTrue) paths.push(pathOf(source, node)!);
      const constant = constantValue(source, node);
      if (constant && constant.type !== "AwaitExpression" && constants++ < MOST_CONSTANTS)
        waiting.push([constant, isTrue]);
    }
  }
  return paths;
}

function callOf(statement: t.Node): t.CallExpression | undefined {
  const node = statement.type === "ExpressionStatement" ? unwrap(statement.expression) : undefined;
  const call = node?.type === "AwaitExpression" ? unwrap(node.argument) : node;
  return call?.type === "CallExpression" ? call : undefined;
}

function leaves(statement: t.Node | null | undefined): boolean {
  if (!statement) return false;
  if (statement.type === "BlockStatement") return leaves(statement.body.at(-1));
  const callee = callOf(statement)?.callee;
  if (callee) return LEAVES.test(lastName(callee)) && (callee.type === "Identifier" || lastName(callee) !== "error");
  return /^(?:Return|Throw|Continue|Break)Statement$/.test(statement.type);
}

/** What is known after a statement: it is an `if` with a branch that leaves, or an assertion. */
function checkedAfter(source: Source, statement: t.Node): string[] {
  const paths: string[] = [];
  for (let node: t.Node | null = statement; node?.type === "IfStatement"; node = node.alternate) {
    if (leaves(node.consequent)) paths.push(...checkedBy(source, node.test, false));
    if (leaves(node.alternate)) paths.push(...checkedBy(source, node.test, true));
  }
  const call = callOf(statement);
  const isAssertion =
    call &&
    pathOf(source, call.callee)
      ?.split(".")
      .some((name) => ASSERTS.test(name));
  return isAssertion ? call.arguments.flatMap((argument) => checkedBy(source, argument, true)) : paths;
}

/** Gives a function that tells whether one of `paths`, or a member of it, has been checked before a node. */
export function guardsOf(source: Source): (node: t.Node, paths: string[]) => boolean {
  const after = new Map<t.Node, string[]>();
  const checkedOnce = (statement: t.Node): string[] =>
    after.get(statement) ?? after.set(statement, checkedAfter(source, statement)).get(statement)!;

  function checkedAround(parent: t.Node, child: t.Node): string[] {
    if (parent.type === "IfStatement" || parent.type === "ConditionalExpression")
      return child === parent.test ? [] : checkedBy(source, parent.test, child === parent.consequent);
    if (parent.type === "LogicalExpression")
      return child === parent.right && parent.operator !== "??"
        ? checkedBy(source, parent.left, parent.operator === "&&")
        : [];
    const statements: t.Node[] =
      parent.type === "SwitchCase"
        ? parent.consequent
        : "body" in parent && Array.isArray(parent.body)
          ? parent.body
          : [];
    return statements.slice(0, Math.max(0, statements.indexOf(child))).flatMap(checkedOnce);
  }

  return (node, paths) => {
    const covers = (checked: string): boolean =>
      paths.some((path) => checked === path || checked.startsWith(`${path}.`));
    for (let child = node; child.parent; child = child.parent)
      if (checkedAround(child.parent, child).some(covers)) return true;
    return false;
  };
}
