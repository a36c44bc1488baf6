// A config file and its syntax tree. JSON is read as the JavaScript expression that it also is, so one editor serves both.
import { parse, parseExpression, type ParserOptions } from "@babel/parser";
import type { Node, ObjectExpression, Statement } from "@babel/types";

/** Why a config cannot be edited safely. The message ends a sentence that starts with "left alone, because". */
export class Unsafe extends Error {}

export const SCRIPT_FILE: RegExp = /\.[cm]?[jt]sx?$/;

export class Script {
  readonly isJson: boolean;
  readonly isTypeScript: boolean;
  readonly root: Node;
  /** Every node, each before its children. */
  readonly nodes: Node[] = [];
  private readonly parents = new Map<Node, Node>();

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.isJson = !SCRIPT_FILE.test(file);
    this.isTypeScript = /\.[cm]?tsx?$/.test(file);
    const options: ParserOptions = {
      sourceType: "unambiguous",
      allowReturnOutsideFunction: true,
      createParenthesizedExpressions: true,
      plugins: [this.isTypeScript ? "typescript" : "jsx", "deprecatedImportAssert"],
    };
    try {
      this.root = this.isJson ? parseExpression(text, options) : parse(text, options).program;
    } catch (error) {
      throw new Unsafe(`it does not parse: ${(error as Error).message}`);
    }
    this.index(this.root);
  }

  get statements(): Statement[] {
    return this.root.type === "Program" ? this.root.body : [];
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  textOf(node: Node): string {
    return this.text.slice(node.start!, node.end!);
  }

  private index(node: Node): void {
    this.nodes.push(node);
    for (const child of childrenOf(node)) {
      this.parents.set(child, node);
      this.index(child);
    }
  }
}

function childrenOf(node: Node): Node[] {
  return Object.entries(node)
    .flatMap(([key, value]) => (key.endsWith("Comments") || key === "comments" ? [] : value))
    .filter((value) => typeof value?.type === "string");
}

export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0]!.value.cooked;
  return node?.type === "StringLiteral" ? node.value : undefined;
}

/** The name in `name: …`, `"name": …`, `object.name` or `object["name"]`. */
export function keyOf(node: Node): string | undefined {
  if (!("computed" in node)) return undefined;
  const key = "key" in node ? node.key : node.property;
  return key.type === "Identifier" && !node.computed ? key.name : stringOf(key);
}

/** The value of the last `key: value` in the literal. */
export function valueAt(object: ObjectExpression, key: string): Node | undefined {
  const property = object.properties.findLast((candidate) => keyOf(candidate) === key);
  return property?.type === "ObjectProperty" ? property.value : undefined;
}

/** The module that an import statement or a call of `require` or `import` loads. */
export function moduleOf(node: Node): string | undefined {
  if (node.type === "ImportDeclaration") return node.importKind === "type" ? undefined : node.source.value;
  if (node.type === "TSExternalModuleReference") return node.expression.value;
  if (node.type !== "CallExpression") return undefined;
  return node.callee.type === "Import" || isName(node.callee, "require") ? stringOf(node.arguments[0]) : undefined;
}

export function isName(node: Node, name: string): boolean {
  return node.type === "Identifier" && node.name === name;
}

export function isModuleExports(node: Node): boolean {
  return node.type === "MemberExpression" && isName(node.object, "module") && keyOf(node) === "exports";
}

export function isInside(node: Node, outer: Node): boolean {
  return outer.start! <= node.start! && node.end! <= outer.end!;
}
