// What in the code around a site can make it unsafe to eject.
import type { TSESTree as t } from "@typescript-eslint/utils";
import hoisting from "../../macro/data/hoisting.json";
import type { Macros } from "../../syntax/read/macros";
import { enclosing, isFunction, nameOf, type Source, unwrap } from "../../syntax/read/syntax";
import { spansLines, withParentheses } from "../../syntax/read/tokens";
import { nodesIn } from "../../syntax/read/walk";

/** Whether a tool moves this code out of the file's scope: a `jest.mock` factory, a macro of Vue, or a worklet. */
export function isLifted(node: t.Node): boolean {
  const lifts = (outer: t.Node): outer is t.Node => {
    if (outer.type === "Program" || outer.type === "BlockStatement")
      return outer.body.some((statement) => (statement as t.ExpressionStatement).directive === "worklet");
    const call = outer.type === "VariableDeclarator" && outer.init ? unwrap(outer.init) : outer;
    if (call.type !== "CallExpression") return false;
    const callee = unwrap(call.callee);
    return callee.type === "Identifier" ? hoisting.includes(callee.name) : nameOf(callee) === "mock";
  };
  return enclosing(node, lifts) !== undefined;
}

const isBorder = (node: t.Node): node is t.Node =>
  isFunction(node) || /(?:Statement|Declaration|^Program)$/.test(node.type);

/** Many sites may share one statement. */
const spans = new WeakMap<t.Node, t.Range[]>();

/** The ranges in a statement that run from a `<` to a `>` before a parenthesis, a template, a line break or a macro. */
function comparisonSpans(source: Source, macros: Macros, statement: t.Node): t.Range[] {
  const nodes = nodesIn(statement, (node) => node === statement || !isBorder(node));
  const macroStarts = new Set(nodes.flatMap((node) => (macros.references.has(node) ? [node.range[0]] : [])));
  const comparisons = nodes.filter((node) => node.type === "BinaryExpression");
  const first = Math.min(
    ...comparisons.flatMap(({ operator, right }) => (operator.endsWith("<") ? [right.range[0]] : [])),
  );
  return comparisons.flatMap(({ left, operator, right }): t.Range[] => {
    const [start] = withParentheses(source, right);
    const opens =
      /[(`]/.test(source.text[start]!) || spansLines(source, [left.range[1], start]) || macroStarts.has(start);
    return operator.endsWith(">") && opens && first < start ? [[first, start]] : [];
  });
}

/** TypeScript reads `a < b, c > (d)` as a call with type arguments, and a site between or after the signs may lead to that. */
export function mayJoinComparisons(source: Source, macros: Macros, site: t.Node): boolean {
  const statement = enclosing(site, isBorder)!;
  if (!spans.has(statement)) spans.set(statement, comparisonSpans(source, macros, statement));
  return spans.get(statement)!.some(([start, end]) => start < site.range[1] && site.range[0] <= end);
}
