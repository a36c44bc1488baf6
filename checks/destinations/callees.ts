// Which functions or components a callee may be. Its type may not tell: that of `plain ? Plain : Fancy` is often just
// the type of `Plain`, since TypeScript keeps one of two types when the other is assignable to it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Signature, Type } from "../../compiler/types";
import { isFunction, nameOf, outcomesOf, type Source, variableNamed } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import type { Typing } from "./typing";

function resultsOf(node: t.Node): t.Node[] {
  if (!isFunction(node)) return [];
  if (node.body.type !== "BlockStatement") return [node.body];
  return nodesIn(node.body, (it) => !isFunction(it)).flatMap(
    (it) => (it.type === "ReturnStatement" && it.argument) || [],
  );
}

/** What this file puts in a variable, or the function that it declares. */
function valuesOf(source: Source, node: t.Node): t.Node[] {
  const isName = node.type === "Identifier" || node.type === "JSXIdentifier";
  const variable = isName ? variableNamed(source, node.name, node) : undefined;
  return [
    ...(variable?.defs ?? []).flatMap((it) => (it.type === "FunctionName" ? it.node : [])),
    ...(variable?.references ?? []).flatMap((it) => it.writeExpr ?? []),
  ];
}

/** The expressions that `node` may take its value from, or pick it out of. */
function originsOf(source: Source, node: t.Node): t.Node[] {
  switch (node.type) {
    case "MemberExpression":
      return node.computed ? [node.object] : [];
    case "ArrayExpression":
      return node.elements.flatMap((it) => it ?? []);
    case "ObjectExpression":
      return node.properties.flatMap((it) => (it.type === "Property" ? it.value : []));
    case "CallExpression":
      // The arguments are for calls such as `useMemo(() => …)`.
      return [...valuesOf(source, node.callee), ...node.arguments].flatMap(resultsOf);
    default:
      return valuesOf(source, node);
  }
}

/** The expressions among which this file chooses a value. There are none if it makes no choice. */
function candidatesOf(source: Source, value: t.Node): t.Node[] {
  const reached = new Set(outcomesOf(value));
  const candidates: t.Node[] = [];
  let isChoice = reached.size > 1;
  for (const node of reached) {
    const origins = originsOf(source, node).flatMap(outcomesOf);
    isChoice ||= origins.length > 1;
    for (const origin of origins) reached.add(origin);
    if (node !== value && node.type !== "FunctionDeclaration") candidates.push(node);
  }
  return isChoice ? candidates : [];
}

/** The signatures of all that the callee may be, where this file chooses it or the object whose method it is. */
export function choicesOf({ file: { source }, types }: Typing, callee: t.Node): Signature[] {
  const typesOf = (node: t.Node): Type[] => candidatesOf(source, node).map((it) => types.typeOf(it).nonNullable);
  const method = callee.type === "MemberExpression" && !callee.computed ? nameOf(callee) : undefined;
  const choices =
    method === undefined
      ? typesOf(callee)
      : typesOf((callee as t.MemberExpression).object).flatMap((it) => it.property(method)?.type.nonNullable ?? []);
  return choices.flatMap(({ signatures }) => signatures);
}
