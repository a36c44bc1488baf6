// Visits a syntax tree without a table of node types, so that it serves every parser's dialect.
import type { TSESTree as t } from "@typescript-eslint/utils";

const NOT_A_CHILD = new Set(["parent", "tokens", "comments", "loc", "range", "extra", "templateBody"]);

const isNode = (value: unknown): value is t.Node => typeof (value as t.Node | null | undefined)?.type === "string";

export function childrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  for (const key of Object.keys(node)) {
    const value: unknown = node[key as keyof t.Node];
    if (typeof value !== "object" || NOT_A_CHILD.has(key)) continue;
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

/**
 * `root` and every node in it, each before its children. It uses no recursion, so no depth overflows the stack.
 *
 * @param enters Whether to look inside a node.
 */
export function nodesIn(root: t.Node, enters: (node: t.Node) => boolean = () => true): t.Node[] {
  const found: t.Node[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node);
    if (enters(node)) for (const child of childrenOf(node).reverse()) waiting.push(child);
  }
  return found;
}
