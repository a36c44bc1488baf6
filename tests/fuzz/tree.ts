// Is the text engine's output, parsed again, the tree that was meant? The Babel engine gives that tree with no text in
// between. Trees of different parsers are compared as outlines, which leave out types, parentheses and layout.
import ts from "typescript";
import { babel } from "../support/engines";

const { SyntaxKind: K } = ts;

/** The nodes that get a pair of brackets in an outline: a label, Babel's types, and TypeScript's kinds. */
const GROUPS: [string, string[], ts.SyntaxKind[]][] = [
  ["call", ["CallExpression", "OptionalCallExpression"], [K.CallExpression]],
  ["new", ["NewExpression"], [K.NewExpression]],
  [
    "member",
    ["MemberExpression", "OptionalMemberExpression", "JSXMemberExpression"],
    [K.PropertyAccessExpression, K.ElementAccessExpression],
  ],
  ["?:", ["ConditionalExpression"], [K.ConditionalExpression]],
  ["=>", ["ArrowFunctionExpression"], [K.ArrowFunction]],
  ["function", ["FunctionExpression"], [K.FunctionExpression]],
  ["class", ["ClassExpression"], [K.ClassExpression]],
  ["object", ["ObjectExpression"], [K.ObjectLiteralExpression]],
  ["array", ["ArrayExpression"], [K.ArrayLiteralExpression]],
  ["...", ["SpreadElement", "JSXSpreadAttribute"], [K.SpreadElement, K.SpreadAssignment, K.JsxSpreadAttribute]],
  ["await", ["AwaitExpression"], [K.AwaitExpression]],
  ["yield", ["YieldExpression"], [K.YieldExpression]],
  ["tagged", ["TaggedTemplateExpression"], [K.TaggedTemplateExpression]],
  ["template", ["TemplateLiteral"], [K.TemplateExpression, K.NoSubstitutionTemplateLiteral]],
  ["element", ["JSXElement", "JSXFragment"], [K.JsxElement, K.JsxSelfClosingElement, K.JsxFragment]],
  ["attribute", ["JSXAttribute"], [K.JsxAttribute]],
  ["statement", ["ExpressionStatement", "Directive"], [K.ExpressionStatement]],
  ["return", ["ReturnStatement"], [K.ReturnStatement]],
  ["block", ["BlockStatement", "StaticBlock"], [K.Block]],
  ["this", ["ThisExpression"], [K.ThisKeyword]],
  ["super", ["Super"], [K.SuperKeyword]],
  ["null", ["NullLiteral"], [K.NullKeyword]],
];
const LABELS = new Map(GROUPS.flatMap(([label, ...kinds]) => kinds.flat().map((kind) => [kind, label])));
const TS_WORDS = new Map([
  [K.TypeOfExpression, "typeof"],
  [K.VoidExpression, "void"],
  [K.DeleteExpression, "delete"],
]);

/**
 * `read(node)` gives `{ leaf }`, or `{ label }` for brackets around the node's children, or `{}` for the children alone.
 * Parsers nest a sequence differently, so one within another is merged into it.
 */
function outline(root, read, eachChild) {
  const words = [];
  (function visit(node, around?) {
    const { leaf, label } = read(node);
    if (leaf !== undefined) return void (leaf && words.push(leaf));
    const opens = label && !(label === "," && around === ",");
    if (opens) words.push(`${label}(`);
    eachChild(node, (child) => void visit(child, label ?? around));
    if (opens) words.push(")");
  })(root);
  return words;
}

const NOTHING = { leaf: "" };
const BABEL_TYPES = /^(?:TS(?!.*(?:Expression|Assertion|Property|Enum|Module))|JSXClosing|Import)/;

function readBabel(node) {
  const { type } = node;
  if (type === "Identifier" || type === "JSXIdentifier") return { leaf: node.name };
  if (LABELS.has(type))
    return { label: (type.startsWith("Optional") ? (node.optional ? "?." : "chained ") : "") + LABELS.get(type) };
  if (node.operator) return { label: node.operator };
  if (type === "SequenceExpression") return { label: "," };
  if (type === "PrivateName") return { leaf: `#${node.id.name}` };
  if (type === "MetaProperty") return { leaf: node.property.name };
  if (type === "ObjectProperty" && node.shorthand && node.value.type === "Identifier") return { leaf: node.key.name };
  if (type === "RegExpLiteral") return { leaf: `'/${node.pattern}/${node.flags}'` };
  if (type.endsWith("Literal") && !type.startsWith("TS")) return { leaf: `'${node.value}'` };
  if (type === "JSXText") return { leaf: node.value.trim() };
  return BABEL_TYPES.test(type) ? NOTHING : {};
}

function eachBabelChild(node, visit) {
  const isImplied = (key) => key === "key" && (node.shorthand || node.kind === "constructor");
  for (const key of babel.types.VISITOR_KEYS[node.type]) {
    const child = isImplied(key) ? undefined : node[key];
    if (Array.isArray(child)) child.filter(Boolean).forEach(visit);
    else if (child) visit(child);
  }
}

function readTypeScript(node) {
  const { kind } = node;
  if (kind === K.Identifier || kind === K.PrivateIdentifier) return { leaf: node.text };
  if (LABELS.has(kind))
    return { label: (node.questionDotToken ? "?." : ts.isOptionalChain(node) ? "chained " : "") + LABELS.get(kind) };
  const operator = node.operatorToken?.kind ?? node.operator;
  if (operator && kind !== K.TypeOperator) return { label: ts.tokenToString(operator) };
  if (TS_WORDS.has(kind)) return { label: TS_WORDS.get(kind) };
  if (kind === K.TrueKeyword || kind === K.FalseKeyword) return { leaf: `'${kind === K.TrueKeyword}'` };
  if (kind === K.JsxText) return { leaf: node.text.trim() };
  if (ts.isLiteralExpression(node))
    return { leaf: `'${kind === K.BigIntLiteral ? node.text.slice(0, -1) : node.text}'` };
  const isType =
    (ts.isTypeNode(node) && kind !== K.ExpressionWithTypeArguments) ||
    [K.TypeParameter, K.TypeAliasDeclaration, K.JsxClosingElement, K.ImportDeclaration].includes(kind);
  return isType ? NOTHING : {};
}

/** Where TypeScript reads `code` as something other than the Babel tree `meant`, if it does. */
export function misreading(code, syntax, meant) {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  // Only in a module is a top-level `await` an operator.
  const file = ts.createSourceFile(`case.${syntax}`, `${code}\nexport {};`, options);
  const [error] = file.parseDiagnostics;
  if (error)
    return `TypeScript refuses it: ${error.messageText} At: ${code.slice(Math.max(0, error.start - 40), error.start + 60)}`;

  const expected = outline(meant, readBabel, eachBabelChild);
  const actual = outline(file, readTypeScript, ts.forEachChild);
  const at = [...expected, undefined].findIndex((word, i) => word !== actual[i]);
  const near = (words) => words.slice(Math.max(0, at - 6), at + 14).join(" ");
  return at < 0 ? undefined : `meant    ${near(expected)}\nread as  ${near(actual)}`;
}
