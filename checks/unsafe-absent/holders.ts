// Picks an object up again after it has gone where it cannot be followed, as into a `Map` or through `useRef`. Its
// inferred type goes along, and that still names the place where the key was written.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Declaration } from "../../compiler/types";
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

/** An expression, or a key of a pattern, whose type has a key that is written at `declared`. */
interface Holder {
  node: t.Node;
  declared: Declaration;
}

function holdersOf({ types, nodes }: Typing, key: string): Holder[] {
  return nodes.flatMap((node) => {
    const { parent } = node;
    const isInPattern = parent?.type === "ObjectPattern";
    const isRead = parent?.type === "MemberExpression" && parent.object === node && nameOf(parent) === key;
    if (isInPattern ? nameOf(node) !== key : !isRead && !isHandedOn(node)) return [];
    const { members } = types.typeOf(isInPattern ? parent : node);
    return members.flatMap((it) => it.property(key)?.declarations ?? []).map((declared) => ({ node, declared }));
  });
}

/** Gives a function that finds the places which an object reaches from each expression in the file that has its type. */
export function placesByType(typing: Typing): (lost: Trail) => Destination[] {
  const holders = new Map<string, Holder[]>();
  return ({ key, entry, literal }) => {
    if (!holders.has(key)) holders.set(key, holdersOf(typing, key));
    const own = holders.get(key)!.filter(({ declared }) => typing.types.isWithin(declared, entry));
    return own.flatMap(({ node }): Destination[] => {
      const trail = { key, entry, literal, node, path: [], spreads: [], isFresh: false };
      return node.parent!.type === "ObjectPattern"
        ? [{ ...trail, kind: "read", access: node }]
        : ([...endsOf(typing, trail)] as Destination[]);
    });
  };
}
