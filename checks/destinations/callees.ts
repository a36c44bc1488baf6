// Which functions or components a callee may be. Its type may not tell: that of `plain ? Plain : Fancy` is often just
// the type of `Plain`, since TypeScript keeps one of two types when the other is assignable to it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isFunction, outcomesOf, type Source, variableNamed } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";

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

/** The expressions among which this file chooses the callee. There are none if it makes no choice. */
export function candidatesOf(source: Source, callee: t.Node): t.Node[] {
  const reached = new Set(outcomesOf(callee));
  const candidates: t.Node[] = [];
  let isChoice = reached.size > 1;
  for (const node of reached) {
    const origins = originsOf(source, node).flatMap(outcomesOf);
    isChoice ||= origins.length > 1;
    for (const origin of origins) reached.add(origin);
    if (node !== callee && node.type !== "FunctionDeclaration") candidates.push(node);
  }
  return isChoice ? candidates : [];
}
