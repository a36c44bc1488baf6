// Tells whether two texts are one program, laid out in two ways. What is not known to be layout counts as a difference.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Source } from "./source";
import { nameOf } from "./syntax";

/** The fields of a node that say where it stands or how it is spelled, and not what it means. */
const LAYOUT = new Set(["parent", "tokens", "comments", "loc", "range", "start", "end", "extra", "raw"]);

type Fields = Record<string, unknown>;

const isOurImport = (node: t.Node): node is t.ImportDeclaration =>
  node.type === "ImportDeclaration" && node.source.value.split("/")[0] === "partial-call";

/** The order of imports is the order in which they run. Only this package's may move, since nothing depends on when they do. */
function statementsOf(statements: t.Node[]): t.Node[] {
  const ours = statements.filter(isOurImport).sort((a, b) => a.source.value.localeCompare(b.source.value));
  return [...ours, ...statements.filter((node) => node.type !== "EmptyStatement" && !isOurImport(node))];
}

/** The operands of `a && (b && c)`, or the members of `A | (B | C)`, however they are grouped. */
function operandsOf(root: t.LogicalExpression | t.TSUnionType | t.TSIntersectionType): t.Node[] {
  const operands: t.Node[] = [];
  const waiting: t.Node[] = [root];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const node = withoutGrouping(next);
    if (
      node.type !== root.type ||
      (node as { operator?: string }).operator !== (root as { operator?: string }).operator
    )
      operands.push(node);
    else waiting.push(...("types" in node ? node.types.toReversed() : [node.right, node.left]));
  }
  return operands;
}

/** Looks through the parentheses around a type, its leading `|`, and the braces around the one statement of an `if` or a loop. */
function withoutGrouping(node: t.Node): t.Node {
  if ((node.type as string) === "TSParenthesizedType")
    return withoutGrouping((node as t.TSTypeAnnotation).typeAnnotation);
  if ((node.type === "TSUnionType" || node.type === "TSIntersectionType") && node.types.length === 1)
    return withoutGrouping(node.types[0]!);
  const isBody =
    node.type === "BlockStatement" && /^(?:If|For(?:In|Of)?|(?:Do)?While)Statement$/.test(node.parent.type);
  return isBody && node.body.length === 1 && !node.body[0]!.type.endsWith("Declaration") ? node.body[0]! : node;
}

/** What an element receives. JSX drops the white space around a line break, and `{" "}` is one way to write a space. */
function childrenOfElement(children: t.JSXChild[]): (t.Node | string)[] {
  const received: (t.Node | string)[] = [];
  for (const child of children) {
    const { value } = child.type === "JSXExpressionContainer" ? (child.expression as t.Literal) : { value: undefined };
    const text =
      child.type === "JSXText"
        ? child.value
            .split(/[ \t]*[\r\n][ \t\r\n]*/)
            .filter(Boolean)
            .join(" ")
        : value === " "
          ? value
          : undefined;
    if (text === undefined) received.push(child);
    else if (typeof received.at(-1) === "string") received.push(received.pop() + text);
    else if (text !== "") received.push(text);
  }
  return received;
}

/** The fields that make up a node's meaning. */
function meaningOf(written: t.Node): Fields {
  const node = withoutGrouping(written);
  switch (node.type) {
    case "Literal":
      if ("regex" in node) return { pattern: node.regex.pattern, flags: [...node.regex.flags].sort().join("") };
      return { literal: node.value };
    case "TemplateElement":
      // A tag can read the text as it is written.
      return { text: node.parent.parent?.type === "TaggedTemplateExpression" ? node.value.raw : node.value.cooked };
    case "LogicalExpression":
      return { operator: node.operator, operands: operandsOf(node) };
    case "TSUnionType":
    case "TSIntersectionType":
      return { kind: node.type, operands: operandsOf(node) };
    case "JSXElement":
    case "JSXFragment":
      return { ...node, children: childrenOfElement(node.children) };
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return { ...node, body: statementsOf(node.body) };
    case "SwitchCase":
      return { ...node, consequent: statementsOf(node.consequent) };
    case "ImportDeclaration":
    case "ExportNamedDeclaration": {
      const orderOf = (name: t.Node): string => (name as { local?: t.Identifier }).local?.name ?? "";
      return { ...node, specifiers: node.specifiers.toSorted((a, b) => orderOf(a).localeCompare(orderOf(b))) };
    }
    case "TSEnumMember":
      return { ...node, id: node.id.type === "Identifier" ? node.id.name : (node.id as t.Literal).value };
    default: {
      // A key means the same with quotes and without.
      const isNamed = "key" in node && !(node as t.Property).computed && node.key.type !== "PrivateIdentifier";
      return isNamed ? { ...node, key: nameOf(node) } : { ...node };
    }
  }
}

/** A comment may move, and its lines may be indented anew. */
const commentsOf = ({ ast }: Source): string[] =>
  ast.comments.map(({ value }) => value.trim().replace(/\s*[\r\n]\s*/g, "\n")).sort();

export function isSameProgram(before: Source, after: Source): boolean {
  const waiting: [unknown, unknown][] = [
    [before.ast, after.ast],
    [commentsOf(before), commentsOf(after)],
  ];
  const fieldsOf = (value: object): Fields => ("type" in value ? meaningOf(value as t.Node) : (value as Fields));
  for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
    const [a, b] = pair;
    if (Object.is(a, b)) continue;
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    const [first, second] = [fieldsOf(a), fieldsOf(b)];
    for (const field of new Set([...Object.keys(first), ...Object.keys(second)]))
      if (!LAYOUT.has(field)) waiting.push([first[field], second[field]]);
  }
  return true;
}
