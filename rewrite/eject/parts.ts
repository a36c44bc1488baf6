// Replaces some entries, elements or arguments of a list, and keeps the rest of its text as it is.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { indentAt, lineBreakOf, tokenAfter, withParentheses } from "../../syntax/read/tokens";
import { type Piece, strayComments } from "../../syntax/write/changes";
import type { Context } from "./context";

export type Replacement = [t.Range, Piece];

/** The comments of the range that the new text does not hold go before it. */
export function replace({ source }: Context, range: t.Range, piece: Piece): Replacement {
  return [range, [strayComments(source, range, piece, lineBreakOf(source) + indentAt(source, range[0])), piece]];
}

/** @param piece Undefined to remove the part, with its comma and the space up to whatever follows. */
export function replacePart(cx: Context, part: t.Node, piece: Piece | undefined): Replacement {
  const { source } = cx;
  const range = withParentheses(source, part);
  if (piece !== undefined) return replace(cx, range, piece);
  const comma = tokenAfter(source, range[1]);
  if (comma?.value !== ",") return replace(cx, range, []);
  const [space = ""] = /^\s*/.exec(source.text.slice(comma.range[1])) ?? [];
  return replace(cx, [range[0], comma.range[1] + space.length], []);
}
