// Reads converted code with TypeScript's parser, so that no count owes anything to the rewriter.
import ts from "typescript";
import { conditionalSpreads } from "../eslint/count.mjs";

function nodesOf(file: string, text: string): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return nodes;
}

const bare = (node: ts.Expression): ts.Expression =>
  ts.isParenthesizedExpression(node) ? bare(node.expression) : node;

/** Each `test ? value : absent` whose test is that same value or compares it with nothing, or that nests a ternary. */
export function awkwardSites(file: string, text: string): string[] {
  const isAwkward = ({ condition, whenTrue, whenFalse, parent }: ts.ConditionalExpression): boolean => {
    const value = [whenTrue, whenFalse].filter((branch) => branch.getText() !== "absent").map(bare);
    if (value.length === 2) return false;
    const tested = condition
      .getText()
      .replace(/^!+| [!=]==? (?:null|undefined)$/, "")
      .replaceAll("?.", ".");
    return [parent, ...value].some(ts.isConditionalExpression) || tested === value[0]?.getText().replaceAll("?.", ".");
  };
  return nodesOf(file, text)
    .filter(ts.isConditionalExpression)
    .filter(isAwkward)
    .map((node) => `${file}: ${node.getText()}`);
}

/** How many sites name their value twice because the test is of another kind, as in `typeof a === "string" ? a : absent`. */
export function countRetested(file: string, text: string): number {
  const isRetested = ({ condition, whenTrue, whenFalse }: ts.ConditionalExpression): boolean => {
    const [value, other] = [whenTrue, whenFalse].map((branch) => branch.getText()).filter((it) => it !== "absent");
    const holds = (node: ts.Node): boolean => node.getText() === value || node.forEachChild(holds) === true;
    return other === undefined && holds(condition);
  };
  return nodesOf(file, text).filter(ts.isConditionalExpression).filter(isRetested).length;
}

/** The spread, key or statement that holds the key's own literal. */
function holderOf(key: ts.Identifier): ts.Node | undefined {
  const literal = key.parent.parent;
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  return ts.findAncestor(
    literal.parent,
    (it) => ts.isObjectLiteralElement(it) || ts.isJsxAttributeLike(it) || ts.isStatement(it) || ts.isCallExpression(it),
  );
}

/**
 * Wherever a key is given a value: in a literal, in JSX or by an assignment. One that several branches of a spread give
 * counts once, so `convert` keeps their number and order.
 */
export function keysOf(file: string, text: string): ts.Identifier[] {
  const keys = nodesOf(file, text).flatMap((node) => {
    const isAssignment = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    const member = isAssignment && ts.isPropertyAccessExpression(node.left) ? node.left : undefined;
    const isKey = ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node) || ts.isJsxAttribute(node);
    const name = isKey ? node.name : member?.name;
    return name && ts.isIdentifier(name) ? [name] : [];
  });
  const seen = new Set<string>();
  return keys.filter((key) => {
    const holder = holderOf(key);
    if (!holder || !(ts.isSpreadAssignment(holder) || ts.isJsxSpreadAttribute(holder))) return true;
    return !seen.has(holder.pos + key.text) && seen.add(holder.pos + key.text);
  });
}

/** For each literal or tag with one-key conditional spreads, the key of the first. */
export function firstHiddenKeys(file: string, text: string, keys: ts.Identifier[]): ts.Identifier[] {
  const spreads = new Set(conditionalSpreads(file, text));
  const firsts = new Map<ts.Node, ts.Identifier>();
  for (const key of keys) {
    const spread = holderOf(key);
    if (!spread || firsts.has(spread.parent)) continue;
    const { line, character } = spread.getSourceFile().getLineAndCharacterOfPosition(spread.getStart());
    if (spreads.has(`${file}:${line + 1}:${character + 1}`)) firsts.set(spread.parent, key);
  }
  return [...firsts.values()];
}

/** The key with `ending` added. A shorthand keeps its value. */
export function misspelled(key: ts.Identifier, ending: string): string {
  return key.text + ending + (ts.isShorthandPropertyAssignment(key.parent) ? `: ${key.text}` : "");
}
