// Finds the declaration that a name refers to. Babel's scopes leave out some of TypeScript's, which this file adds.
import type { NodePath, types as t, Visitor } from "@babel/core";
import { keyName } from "./syntax";

export type Binding = NonNullable<ReturnType<NodePath["scope"]["getBinding"]>>;

/** The blocks that merge into one namespace. Each sees the names that any of them exports. */
interface Namespace {
  blocks: t.Node[];
  exports: t.Node[];
  inner: Map<string | undefined, Namespace>;
}

const newNamespace = (): Namespace => ({ blocks: [], exports: [], inner: new Map() });

const declarationIn = (statement: t.Node): t.Node =>
  (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;

/** Whether it makes something at run time, as a type or a namespace of types does not. */
function isValue(node: t.Node): boolean {
  if (node.type === "TSModuleDeclaration") return node.body != null && isValue(node.body);
  if (node.type === "TSModuleBlock") return node.body.map(declarationIn).some(isValue);
  return node.type !== "TSInterfaceDeclaration" && node.type !== "TSTypeAliasDeclaration";
}

function namesOf(declaration: NodePath): t.Node[] {
  const { node } = declaration;
  if (node.type === "VariableDeclaration") return Object.values(declaration.getBindingIdentifiers());
  return "id" in node && node.id && isValue(node) ? [node.id] : [];
}

/** The method, if `path` decorates one of its parameters. Such a decorator runs outside the method. */
function decoratedMethod(path: NodePath): NodePath | null {
  if (!path.isDecorator()) return null;
  const parameter = path.parentPath.key === "left" ? path.parentPath.parentPath : path.parentPath;
  return parameter?.listKey === "params" ? parameter.parentPath : null;
}

export class Scopes {
  /** Each name that Babel does not know, and the blocks in which it is in scope. */
  private readonly declared = new Map<string, Set<t.Node>>();
  private readonly namespaces = new Map<t.Node, Namespace>();

  /** It must have been through the whole file before `resolve` is called. */
  readonly visitor: Visitor = {
    TSParameterProperty: ({ node: { parameter }, parent }) =>
      this.declare(parameter.type === "AssignmentPattern" ? parameter.left : parameter, parent),
    TSEnumMember: ({ node, parent }) => this.declare(node.id, parent),
    TSEnumDeclaration: (path) => this.declareInBlock(path),
    TSImportEqualsDeclaration: (path) => this.declareInBlock(path),
    TSModuleDeclaration: (path) => {
      this.declareInBlock(path);
      this.merge(path);
    },
  };

  /** The block that declares `name` for the code at `path`, or else the program. Only Babel's own have a binding. */
  resolve(path: NodePath, name: string): { block: t.Node; binding?: Binding } {
    const binding = path.scope.getBinding(name);
    for (let at = path; ; at = at.parentPath) {
      const outside = decoratedMethod(at)?.parentPath;
      if (outside) return this.resolve(outside, name);
      if (at.node === binding?.scope.block) return { block: at.node, binding };
      if (!at.parentPath || this.declared.get(name)?.has(at.node)) return { block: at.node };
    }
  }

  private declare(id: t.Node, block: t.Node): void {
    const name = keyName(id);
    if (name !== undefined) this.declared.set(name, (this.declared.get(name) ?? new Set()).add(block));
  }

  private declareInBlock(path: NodePath<t.Node & { id: t.Node }>): void {
    this.declare(path.node.id, path.parentPath?.isExportDeclaration() ? path.parentPath.parent : path.parent);
  }

  /** A namespace merges with those of its name in the same block, and an exported one across its parent's blocks. */
  private namespaceOf(path: NodePath<t.TSModuleDeclaration>, isExported: boolean): Namespace {
    const parent = isExported ? path.findParent((it) => it.isTSModuleDeclaration()) : null;
    const place = parent?.node ?? path.parentPath.find((it) => !it.isExportDeclaration())?.node ?? path.parent;
    const outer = this.namespaces.get(place) ?? newNamespace();
    const namespace = outer.inner.get(keyName(path.node.id)) ?? newNamespace();
    outer.inner.set(keyName(path.node.id), namespace);
    this.namespaces.set(place, outer).set(path.node, namespace);
    return namespace;
  }

  private merge(path: NodePath<t.TSModuleDeclaration>): void {
    // In a `declare namespace`, everything is exported.
    const isAmbient = (inner: NodePath): boolean =>
      !!inner.findParent(({ node }) => "declare" in node && !!node.declare);
    const isExported = (inner: NodePath): boolean =>
      inner.key === "declaration" ||
      inner.key === "body" ||
      ("isExport" in inner.node && !!inner.node.isExport) ||
      isAmbient(inner);
    const { blocks, exports } = this.namespaceOf(path, isExported(path));
    const body = path.get("body") as NodePath;
    const members: NodePath[] = body.isTSModuleBlock() ? body.get("body") : [body];
    const own = members
      .map((it) => (it.isExportNamedDeclaration() && it.node.declaration ? (it.get("declaration") as NodePath) : it))
      .filter(isExported)
      .flatMap(namesOf);
    for (const block of blocks) for (const id of own) this.declare(id, block);
    for (const id of exports) this.declare(id, body.node);
    blocks.push(body.node);
    exports.push(...own);
  }
}
