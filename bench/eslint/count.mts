// Finds the conditional spreads of one key with TypeScript's parser, so that the count owes nothing to the rule.
import ts from "typescript";

/** What a spread may spread. A falsy left side of `&&` spreads nothing, and is given as undefined. */
export function outcomes(node: ts.Expression): (ts.Expression | undefined)[] {
  if (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node))
    return outcomes(node.expression);
  if (ts.isConditionalExpression(node)) return [...outcomes(node.whenTrue), ...outcomes(node.whenFalse)];
  if (!ts.isBinaryExpression(node)) return [node];
  if (node.operatorToken.getText() === "&&") return [undefined, ...outcomes(node.right)];
  return /^(?:\|\||\?\?)$/.test(node.operatorToken.getText())
    ? [...outcomes(node.left), ...outcomes(node.right)]
    : [node];
}

/** The text of the one key, "" for no key, and undefined for anything else. */
function keyOf(node: ts.Expression | undefined): string | undefined {
  if (!node || /^(?:undefined|null|false|void 0|\{\s*\}|\[\])$/.test(node.getText())) return "";
  return ts.isObjectLiteralExpression(node) && node.properties.length === 1
    ? node.properties[0]!.name?.getText()
    : undefined;
}

/** Each as `file:line:column`, counted from 1. */
export function conditionalSpreads(file: string, text: string): string[] {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const found: string[] = [];
  function visit(node: ts.Node): void {
    if (ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node)) {
      const keys = new Set(outcomes(node.expression).map(keyOf));
      const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
      if (keys.size === 2 && keys.has("") && !keys.has(undefined)) found.push(`${file}:${line + 1}:${character + 1}`);
    }
    node.forEachChild(visit);
  }
  visit(source);
  return found;
}
