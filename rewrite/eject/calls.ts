// Ejects `partialCall`, in its tagged form and its apply form.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { unwrap } from "../../syntax/read/syntax";
import { tokenAfter, withParentheses } from "../../syntax/read/tokens";
import { type Piece, spliced } from "../../syntax/write/changes";
import { replaceArguments, writeArguments } from "./arguments";
import { createBinder, withBindings } from "./binder";
import { type Context, type PolicyInForce, Refusal, type EjectValue } from "./context";
import { planArguments } from "./named";
import { writeLiteral } from "./objects";
import type { Replacement } from "./parts";
import { valueOf } from "./values";

/** What can be called without parentheses around it. */
const CALLABLE = /^(?:Identifier|(?:This|Member|Call|Chain|TSNonNull|TSInstantiation|TaggedTemplate)Expression)$/;

const isChain = (node: t.Node): boolean =>
  node.parent?.type === "TSNonNullExpression" ? isChain(node.parent) : node.parent?.type === "ChainExpression";

function writeCallee(cx: Context, written: t.Node): Piece {
  // The call is part of an optional chain, as if nothing stood around that.
  const node = isChain(unwrap(written)) ? unwrap(written) : written;
  const { piece } = valueOf(cx, node);
  return CALLABLE.test(node.type) || node.type === "SequenceExpression" ? piece : ["(", piece, ")"];
}

/** @param around Puts the new arguments into their call. */
function writeCall(
  cx: Context,
  callee: t.Node,
  nodes: t.Node[],
  policy: PolicyInForce,
  around: (parts: Replacement[]) => Piece,
): Piece {
  const attempt = (binder?: ReturnType<typeof createBinder>): Piece => {
    const items = planArguments(cx, callee, nodes, () => ({ policy, binder }));
    const call = around(replaceArguments(cx, nodes, writeArguments(cx, items, policy)));
    return withBindings(cx, binder?.bindings ?? [], call);
  };
  try {
    return attempt();
  } catch (error) {
    // Named values that are out of order are evaluated first, and so is each argument before them.
    const judgesEarlier = policy.kind === "unless" && nodes.length > 1;
    if (!(error instanceof Refusal) || error.code !== "order" || judgesEarlier) throw error;
    return attempt(createBinder(cx));
  }
}

/** The text of a call's arguments with its parentheses, from the argument `first` on. */
function argumentsFrom(cx: Context, call: t.CallExpression, first: number, parts: Replacement[]): Piece {
  const { source } = cx;
  const comma = tokenAfter(source, withParentheses(source, call.arguments[first - 1]!)[1])!;
  const [gap] = /^ */.exec(source.text.slice(comma.range[1], comma.range[1] + 80))!;
  return ["(", spliced([comma.range[1] + gap.length, call.range[1]], parts)];
}

export function writePartialCall(cx: Context, macro: t.CallExpression, policy: PolicyInForce): EjectValue {
  const [first, ...rest] = macro.arguments;
  if (!first || first.type === "SpreadElement") throw new Refusal("invalid");
  const node = unwrap(first);
  if (rest.length > 0) {
    const around = (parts: Replacement[]): Piece => [writeCallee(cx, first), argumentsFrom(cx, macro, 1, parts)];
    return { piece: writeCall(cx, first, rest, policy, around), isLoose: isChain(node) };
  }
  if (node.type === "JSXElement") {
    const opening = node.openingElement;
    return { piece: spliced(first.range, [[opening.range, writeLiteral(cx, opening, { policy })]]), node: first };
  }
  if ((node.type !== "CallExpression" && node.type !== "NewExpression") || node.arguments.length === 0)
    throw new Refusal("invalid");
  cx.done.add(node);
  return {
    piece: writeCall(cx, node.callee, node.arguments, policy, (parts) => spliced(first.range, parts)),
    node: first,
  };
}
