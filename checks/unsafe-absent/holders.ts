// Picks an object up again after it has gone where it cannot be followed, as into a `Map` or through `useRef`. Its
// inferred type goes along, and that still names the place where the key was written.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isSpread, nameOf } from "../../syntax/read/syntax";
import { endsOf } from "../destinations";
import type { Destination, Trail } from "../destinations/trail";
import type { Typing } from "../destinations/typing";

/** Whether a name or a member is handed on whole: as an argument, a result or a spread, or to a variable. */
function isHandedOn(node: t.Node): boolean {
  if (node.type !== "Identifier" && node.type !== "MemberExpression") return false;
  const { parent } = node;
  if (parent.type === "CallExpression" || parent.type === "NewExpression") return parent.callee !== node;
  if (parent.type === "VariableDeclarator") return parent.init === node;
  return isSpread(parent) || parent.type === "ReturnStatement" || parent.type === "JSXExpressionContainer";
}

/** The places that the object reaches from each expression in the file that has its type. */
export function placesByType(typing: Typing, { key, entry, literal }: Trail): Destination[] {
  const { types } = typing;
  const hasKey = (node: t.Node): boolean =>
    types
      .typeOf(node)
      .members.some((it) => it.property(key)?.declarations.some((declared) => types.isWithin(declared, entry)));

  return typing.nodes.flatMap((node): Destination[] => {
    const trail = { key, entry, literal, node, path: [], spreads: [], isFresh: false };
    const { parent } = node;
    if (parent?.type === "ObjectPattern")
      return nameOf(node) === key && hasKey(parent) ? [{ ...trail, kind: "read", access: node }] : [];
    const isRead = parent?.type === "MemberExpression" && parent.object === node && nameOf(parent) === key;
    return (isRead || isHandedOn(node)) && hasKey(node) ? ([...endsOf(typing, trail)] as Destination[]) : [];
  });
}
