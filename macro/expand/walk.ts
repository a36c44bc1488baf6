// Walks the file from the outside in, replaces each site, and says where each part keeps its temporaries.
import type { types as t } from "@babel/core";
import { BuildError } from "../read/errors";
import { isHoisted, isWorklet, needsLiterals } from "../read/hoisting";
import { macroName, misuse, readMacro } from "../read/macros";
import { holdsMarker } from "../read/markers";
import { isOptionalChain, unwrap } from "../read/syntax";
import { keepingComments } from "../write/comments";
import { isOpening, shielded } from "../write/comparisons";
import { arrowBody, declare, located } from "../write/nodes";
import { Host, type HostKind } from "../write/temporaries";
import { Expander } from "./expander";
import { fitted } from "./jsx";
import { expandMacro, expandUntagged } from "./macros";

/** Fields and nodes that hold only types. */
const TYPE_FIELDS = /^(typeAnnotation|returnType|predicate|implements|(super)?[tT]ype(Parameters|Arguments))$/;
const TYPE_NODES =
  /^(TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|DeclareMethod|IndexSignature)|TypeAlias|InterfaceDeclaration)$/;

type Fields = Record<string, t.Node | (t.Node | null)[] | null | undefined>;

export class Walk extends Expander {
  /** How many sites have been expanded. */
  private sites = 0;

  expand(node: t.Node): t.Expression {
    return this.visit(node) as t.Expression;
  }

  /** The statements of one block, after the declaration of its variables. */
  statements(body: t.Statement[], kind: HostKind, skipped?: ReadonlySet<t.Node>): t.Statement[] {
    const host = new Host(kind);
    this.temporaries.within(host, () => {
      for (const statement of body) {
        const parts = statement.type === "VariableDeclaration" ? statement.declarations : [statement];
        for (const part of parts) if (!skipped?.has(part)) this.visit(part);
      }
    });
    return host.variables.length === 0 ? body : [declare(host.variables), ...body];
  }

  expandFunction(node: t.Function): void {
    if (!this.helpers.isInlining && isWorklet(node.body)) return this.helpers.inlined(() => this.expandFunction(node));
    this.bare(node, "params");
    if (node.body.type === "BlockStatement") {
      node.body.body = this.statements(node.body.body, "body");
    } else if (node.type === "ArrowFunctionExpression") {
      const host = new Host("body");
      const value = this.temporaries.within(host, () => this.expand(node.body));
      node.body = arrowBody(host.variables, value);
      node.expression = node.body === value;
    }
  }

  fields(node: t.Node, ...keys: string[]): void {
    for (const key of keys) this.field(node, key);
  }

  private field(node: t.Node, key: string): void {
    const fields = node as unknown as Fields;
    const child = fields[key];
    if (Array.isArray(child)) {
      for (let index = 0; index < child.length; index++) {
        const item = child[index];
        if (item) child[index] = fitted(node, item, this.visit(item));
      }
    } else if (child) {
      fields[key] = fitted(node, child, this.visit(child));
    }
  }

  private bare(node: t.Node, key: string): void {
    this.temporaries.within(new Host("bare"), () => this.fields(node, key));
  }

  private withSpreads(node: t.Node): t.Node {
    this.output = "spread";
    const result = this.visit(node);
    this.output = "assign";
    return result;
  }

  private rewrite(node: t.Node): t.Expression | undefined {
    const macro = readMacro(this.bindings, node);
    if (!macro && !holdsMarker(this.bindings, node)) return undefined;
    const write = (): t.Expression =>
      macro ? this.nested("macro", node, () => expandMacro(this, macro)) : expandUntagged(this, node);
    const result = keepingComments(this.types, node, () => this.temporaries.expansion(write));
    this.sites++;
    return result.loc ? result : located(result, node);
  }

  /** Apart from `visitSpecial`, since its stack frame is paid for at every link of a long chain. */
  private visit(node: t.Node): t.Node {
    const done = this.visitSpecial(node);
    if (done) return done;
    for (const key of this.types.VISITOR_KEYS[node.type] ?? []) if (!TYPE_FIELDS.test(key)) this.field(node, key);
    return node;
  }

  /** Gives nothing for a node whose children are still to be visited. */
  private visitSpecial(node: t.Node): t.Node | undefined {
    if (!this.helpers.isInlining && isHoisted(this.bindings, node)) return this.helpers.inlined(() => this.visit(node));
    if (this.output === "assign" && needsLiterals(this.bindings, node)) return this.withSpreads(node);
    const rewritten = this.rewrite(node);
    if (rewritten) return rewritten;
    switch (node.type) {
      case "Identifier":
      case "JSXIdentifier": {
        const name = this.bindings.exportName(node);
        if (name !== undefined) throw misuse(node, name);
        this.fields(node, "decorators");
        return node;
      }
      case "ExportNamedDeclaration":
        if (node.source || node.exportKind === "type") return node;
        break;
      case "ExportSpecifier":
        if (node.exportKind !== "type" && this.bindings.exportName(node.local)) throw new BuildError(node, "reExport");
        return node;
      case "ExportDefaultDeclaration":
        if (this.bindings.exportName(node.declaration)) throw new BuildError(node, "reExport");
        break;
      case "AwaitExpression":
      case "YieldExpression":
        this.temporaries.host.site.holdsAwait = true;
        if (this.temporaries.host.kind !== "closure") break;
        throw new BuildError(node, "suspendInLazy", node.type === "AwaitExpression" ? "await" : "yield");
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
      case "ObjectMethod":
      case "ClassMethod":
      case "ClassPrivateMethod":
        this.fields(node, "key", "decorators");
        this.expandFunction(node);
        return node;
      case "ClassDeclaration":
      case "ClassExpression":
        this.fields(node, "decorators", "superClass", "body");
        return node;
      case "ClassProperty":
      case "ClassPrivateProperty":
      case "ClassAccessorProperty":
        this.fields(node, "key", "decorators");
        this.bare(node, "value");
        return node;
      case "TSEnumMember":
        this.bare(node, "initializer");
        return node;
      case "StaticBlock":
      case "TSModuleBlock":
        node.body = this.statements(node.body, "body");
        return node;
      case "BlockStatement":
        node.body = this.statements(node.body, this.temporaries.host.kind);
        return node;
      case "VariableDeclarator": {
        const value = node.init && unwrap(node.init);
        if (value && node.id.type === "Identifier" && macroName(this.bindings, value) === "partial")
          this.variableNames.set(value, node.id.name);
        break;
      }
      case "BinaryExpression": {
        if (!isOpening(node.operator)) break;
        this.field(node, "left");
        const before = this.sites;
        this.field(node, "right");
        if (this.sites > before) node.right = shielded(node.right);
        return node;
      }
      case "TSNonNullExpression": {
        // Babel would print `partialCall(a?.b(c))!.d` as `a?.b(c)!.d`, which is one longer chain.
        const expression = this.expand(node.expression);
        node.expression =
          expression !== node.expression && isOptionalChain(expression)
            ? this.types.parenthesizedExpression(expression)
            : expression;
        return node;
      }
    }
    return TYPE_NODES.test(node.type) ? node : undefined;
  }
}
