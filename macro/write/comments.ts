// Keeps the comments that hang on nodes which an expansion drops.
import type { types as t } from "@babel/core";

function nodesIn(types: typeof t, root: t.Node): t.Node[] {
  const found: t.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    for (const key of types.VISITOR_KEYS[node.type] ?? []) {
      const children = (node as unknown as Record<string, t.Node | (t.Node | null)[] | null>)[key];
      for (const child of Array.isArray(children) ? children : [children]) if (child) pending.push(child);
    }
  }
  return found;
}

const byStart = (a: t.Node | t.Comment, b: t.Node | t.Comment): number => (a.start ?? 0) - (b.start ?? 0);

function commentsOn(nodes: t.Node[]): Set<t.Comment> {
  return new Set(
    nodes.flatMap((node) =>
      [node.leadingComments, node.innerComments, node.trailingComments].flatMap((list) => list ?? []),
    ),
  );
}

export function commentsIn(types: typeof t, root: t.Node): t.Comment[] {
  return [...commentsOn(nodesIn(types, root))].toSorted(byStart);
}

/** Runs `rewrite`, and moves each comment that it lost to the next expression that is still there. */
export function keepingComments(types: typeof t, node: t.Node, rewrite: () => t.Expression): t.Expression {
  const before = commentsIn(types, node);
  const result = rewrite();
  if (before.length === 0) return result;
  if (result !== node) types.inheritsComments(result, node);

  const nodes = nodesIn(types, result);
  const kept = commentsOn(nodes);
  // An element may be a child of another, and a comment beside it would then be text.
  const anchors = nodes
    .filter((anchor) => anchor.start != null && types.isExpression(anchor) && !types.isJSX(anchor))
    .toSorted(byStart);
  const end = result.type === "JSXElement" ? result.openingElement.name : result;
  let next = 0;
  for (const comment of before.filter((candidate) => !kept.has(candidate))) {
    while (next < anchors.length && byStart(anchors[next] as t.Node, comment) < 0) next++;
    const anchor = anchors[next];
    if (anchor) anchor.leadingComments = [...(anchor.leadingComments ?? []), comment].toSorted(byStart);
    else types.addComments(end, "trailing", [comment]);
  }
  // After `return`, Babel puts parentheses round a node whose comment breaks the line. Round a callee they would cut its chain.
  if (result.type === "OptionalCallExpression") {
    types.inheritLeadingComments(result, result.callee);
    result.callee.leadingComments = null;
  }
  return result;
}
