// Walks the file from the outside in, and replaces each macro and each literal or call that holds a marker.
import type * as Babel from "@babel/core";
import type { types as t } from "@babel/core";
import type { Bindings } from "../read/bindings";
import { keepingComments } from "../write/comments";
import { BuildError } from "../read/errors";
import { Helpers } from "../write/helpers";
import { fitted } from "./jsx";
import { expandMacro, misuse, readMacro } from "./macros";
import { expandUntagged, holdsMarker } from "../plan/markers";
import { arrowBody, declare, located } from "../write/nodes";
import type { Output } from "../options";
import { isCall, isOptionalChain, unwrap } from "../read/syntax";
import { Host, Temporaries } from "../write/temporaries";

const MAX_DEPTH = 64;
/** Fields and nodes that hold only types. */
const TYPE_FIELDS = /^(typeAnnotation|returnType|predicate|implements|(super)?[tT]ype(Parameters|Arguments))$/;
const TYPE_NODES = /^(TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|DeclareMethod|IndexSignature)|TypeAlias|InterfaceDeclaration)$/;

type Fields = Record<string, t.Node | (t.Node | null)[] | null | undefined>;

export class Expander {
  readonly types: typeof t;
  readonly temporaries: Temporaries;
  readonly helpers: Helpers;
  private readonly depth = { macro: 0, marker: 0 };

  constructor(
    babel: typeof Babel,
    readonly bindings: Bindings,
    readonly output: Output,
  ) {
    this.types = babel.types;
    this.temporaries = new Temporaries(bindings.taken);
    this.helpers = new Helpers(babel, this.temporaries);
  }

  /** The export that `node` names, if it names one. */
  exportName(node: t.Node): string | undefined {
    return this.bindings.uses.get(unwrap(node));
  }

  /** `partialCall`, `compact` or `partial`, if `node` is a call of one. */
  macroName(node: t.Node): string | undefined {
    return readMacro(this, node)?.name;
  }

  nested<T>(kind: "macro" | "marker", node: t.Node, work: () => T): T {
    if (++this.depth[kind] > MAX_DEPTH) throw new BuildError(node, "tooDeep");
    const result = work();
    this.depth[kind]--;
    return result;
  }

  /** Expands whatever is inside one of the user's expressions. */
  expand(node: t.Node): t.Expression {
    return this.visit(node) as t.Expression;
  }

  /** The statements of one body, each after the declaration of the temporaries that it is the first to need. */
  statements(body: t.Statement[], skipped?: ReadonlySet<t.Node>): t.Statement[] {
    const host = new Host("body");
    return this.temporaries.within(host, () =>
      body.flatMap((statement) => {
        const parts = statement.type === "VariableDeclaration" ? statement.declarations : [statement];
        for (const part of parts) if (!skipped?.has(part)) this.visit(part);
        const temporaries = host.takePending();
        return temporaries.length === 0 ? [statement] : [declare(temporaries), statement];
      }),
    );
  }

  /** Expands the parameters and the body, which run apart from the code around them. */
  functionParts(node: t.Function): void {
    this.inline(node, "params");
    if (node.body.type === "BlockStatement") {
      node.body.body = this.statements(node.body.body);
    } else if (node.type === "ArrowFunctionExpression") {
      const host = new Host("body");
      const value = this.temporaries.within(host, () => this.expand(node.body));
      node.body = arrowBody(host.takePending(), value);
      node.expression = node.body === value;
    }
  }

  fields(node: t.Node, ...keys: string[]): void {
    const fields = node as unknown as Fields;
    for (const key of keys) {
      const child = fields[key];
      if (Array.isArray(child)) child.forEach((item, index) => (child[index] = item && fitted(node, item, this.visit(item))));
      else if (child) fields[key] = fitted(node, child, this.visit(child));
    }
  }

  private inline(node: t.Node, key: string): void {
    this.temporaries.within(new Host("inline"), () => this.fields(node, key));
  }

  private rewrite(node: t.Node): t.Expression | undefined {
    const macro = readMacro(this, node);
    if (!macro && !holdsMarker(this, node)) return undefined;
    const write = (): t.Expression => (macro ? this.nested("macro", node, () => expandMacro(this, macro)) : expandUntagged(this, node));
    // An untagged call needs no temporary of its own, and may be a link of an optional chain, which an arrow would cut.
    const result = keepingComments(this.types, node, !macro && isCall(node) ? write : () => this.temporaries.expansion(write));
    return result.loc ? result : located(result, node);
  }

  private visit(node: t.Node): t.Node {
    const rewritten = this.rewrite(node);
    if (rewritten) return rewritten;
    switch (node.type) {
      case "Identifier":
      case "JSXIdentifier": {
        const name = this.exportName(node);
        if (name !== undefined) throw misuse(node, name);
        this.fields(node, "decorators");
        return node;
      }
      case "ExportNamedDeclaration":
        if (node.source || node.exportKind === "type") return node;
        break;
      case "ExportSpecifier":
        if (node.exportKind !== "type" && this.exportName(node.local)) throw new BuildError(node, "reExport");
        return node;
      case "ExportDefaultDeclaration":
        if (this.exportName(node.declaration)) throw new BuildError(node, "reExport");
        break;
      case "AwaitExpression":
      case "YieldExpression":
        if (this.temporaries.host.kind !== "closure") break;
        throw new BuildError(node, "suspendInLazy", node.type === "AwaitExpression" ? "await" : "yield");
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
      case "ObjectMethod":
      case "ClassMethod":
      case "ClassPrivateMethod":
        this.fields(node, "key", "decorators");
        this.functionParts(node);
        return node;
      case "ClassDeclaration":
      case "ClassExpression":
        this.fields(node, "decorators", "superClass", "body");
        return node;
      case "ClassProperty":
      case "ClassPrivateProperty":
      case "ClassAccessorProperty":
        this.fields(node, "key", "decorators");
        this.inline(node, "value");
        return node;
      case "TSEnumMember":
        this.inline(node, "initializer");
        return node;
      case "StaticBlock":
      case "TSModuleBlock":
        node.body = this.statements(node.body);
        return node;
      case "TSNonNullExpression": {
        // Babel would print `partialCall(a?.b(c))!.d` as `a?.b(c)!.d`, which is one longer chain.
        const expression = this.expand(node.expression);
        node.expression = expression !== node.expression && isOptionalChain(expression) ? this.types.parenthesizedExpression(expression) : expression;
        return node;
      }
    }
    if (TYPE_NODES.test(node.type)) return node;
    for (const key of this.types.VISITOR_KEYS[node.type] ?? []) if (!TYPE_FIELDS.test(key)) this.fields(node, key);
    return node;
  }
}
