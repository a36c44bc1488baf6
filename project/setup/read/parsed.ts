// A config file and its syntax tree. JSON is read as the JavaScript expression that it also is, so one editor serves both.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { parse, parseJson, type ParseError } from "../../../syntax/parse";
import type { File, Source } from "../../../syntax/read/source";
import { constantText, nameOf } from "../../../syntax/read/syntax";
import { nodesIn } from "../../../syntax/read/walk";

/** Why a config cannot be edited safely. The message ends a sentence that starts with "left alone, because". */
export class Unsafe extends Error {}

export const SCRIPT_FILE: RegExp = /\.[cm]?[jt]sx?$/;

export class ParsedConfig implements File {
  readonly source: Source;
  readonly isJson: boolean;
  readonly isTypeScript: boolean;
  /** The program, or the one value of a JSON file. */
  readonly root: t.Node;
  /** Every node, each before its children. */
  readonly nodes: t.Node[];

  /** @param name The path of the file. */
  constructor(
    readonly name: string,
    text: string,
  ) {
    this.isJson = !SCRIPT_FILE.test(name);
    this.isTypeScript = /\.[cm]?tsx?$/.test(name);
    try {
      this.source = (this.isJson ? parseJson : parse)(text, name).source;
    } catch (error) {
      const { message, line, column } = error as ParseError;
      throw new Unsafe(`it does not parse: ${message} (${line}:${column - 1})`);
    }
    const { ast } = this.source;
    this.root = this.isJson ? (ast.body[0] as t.ExpressionStatement).expression : ast;
    this.nodes = nodesIn(this.root);
  }

  get statements(): t.ProgramStatement[] {
    return this.isJson ? [] : this.source.ast.body;
  }

  textOf(node: t.Node): string {
    return this.source.getText(node);
  }
}

export function stringOf(node: t.Node | null | undefined): string | undefined {
  return node && (node.type !== "Literal" || typeof node.value === "string") ? constantText(node) : undefined;
}

/** Whether it is `key: value` or a shorthand, and not a spread, a method, a getter or a setter. */
export function isPlainProperty(node: t.Node): node is t.Property & { method: false } {
  return node.type === "Property" && node.kind === "init" && !node.method;
}

/** The value of the last `key: value` in the node, if that is an object literal. */
export function valueAt(object: t.Node | undefined, key: string): t.Node | undefined {
  if (object?.type !== "ObjectExpression") return undefined;
  const property = object.properties.findLast((candidate) => nameOf(candidate) === key);
  return property && isPlainProperty(property) ? property.value : undefined;
}

/** The module that an import statement or a call of `require` or `import` loads. */
export function loadedModuleOf(node: t.Node): string | undefined {
  if (node.type === "ImportDeclaration") return node.importKind === "type" ? undefined : node.source.value;
  if (node.type === "TSExternalModuleReference") return node.expression.value;
  if (node.type === "ImportExpression") return stringOf(node.source);
  return node.type === "CallExpression" && isName(node.callee, "require") ? stringOf(node.arguments[0]) : undefined;
}

export function isName(node: t.Node, name: string): boolean {
  return node.type === "Identifier" && node.name === name;
}

export function isModuleExports(node: t.Node): boolean {
  return node.type === "MemberExpression" && isName(node.object, "module") && nameOf(node) === "exports";
}
