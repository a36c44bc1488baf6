// Resolves names before anything is rewritten: which identifiers are macros, and which references `named` can see.
import type { NodePath, types as t } from "@babel/core";
import { BuildError } from "./errors";
import { type Imports, isMacroModule, loadedModule } from "./imports";
import { functionsOf, type Signature, signatureOf } from "./signature";
import { isWrapper, keyName, unwrap } from "./syntax";

type Binding = NonNullable<ReturnType<NodePath["scope"]["getBinding"]>>;

export interface Bindings {
  /** The export of the macro module that `node` names, if it names one. */
  exportName(node: t.Node): string | undefined;
  /** Every name in the file that a generated one could collide with. */
  taken: Set<string>;
  /** The parameters behind a callee, if it is a name that is bound once and never reassigned. */
  signature(callee: t.Node): Signature | undefined;
  /** Whether it is a name that the top level of a module binds to a function, and that is never reassigned. */
  isFunction(node: t.Node): boolean;
}

/** Babel's scopes leave out some of TypeScript's declarations. These are their names, and where each is in scope. */
type Shadows = Map<string, Set<t.Node>>;

function bindingOf(path: NodePath, name: string, shadows: Shadows): Binding | undefined {
  const binding = path.scope.getBinding(name);
  const containers = shadows.get(name);
  if (!binding || !containers) return binding;
  const nearest = path.findParent(({ node }) => node === binding.scope.block || containers.has(node));
  return nearest?.node === binding.scope.block ? binding : undefined;
}

/** Whether this is the `f` of `(f as T) = …`, which Babel does not count as a write. */
function isWrappedTarget(path: NodePath): boolean {
  if (!isWrapper(path.parent)) return false;
  const outermost = path.find(({ parent }) => !isWrapper(parent));
  return outermost?.parentPath?.isPattern()
    ? outermost.key !== "right"
    : /^(AssignmentExpression|ForInStatement|ForOfStatement) left$|^(UpdateExpression|RestElement) /.test(
        `${outermost?.parent.type} ${outermost?.key}`,
      ) ||
        (outermost?.key === "value" && outermost.parentPath?.parent.type === "ObjectPattern");
}

function isVariable(path: NodePath): boolean {
  const isBinding: boolean = path.isBindingIdentifier();
  return path.key !== "exported" && path.key !== "label" && (isBinding || path.isReferencedIdentifier());
}

export function surveyBindings(program: NodePath<t.Program>, imports: Imports): Bindings {
  const taken = new Set<string>();
  const shadows: Shadows = new Map();
  const candidates: [NodePath, string][] = [];
  const wrappedTargets: [NodePath, string][] = [];
  const references = new Map<t.Node, NodePath>();
  const usesNamed = [...imports.locals.values()].includes("named");
  // In a script, `with` and other scripts can reach such a name.
  const isModule = [...imports.declarations].some(({ type }) => type === "ImportDeclaration");
  const functions = new Set(isModule ? program.node.body.flatMap(functionsOf) : []);

  const declare = (id: t.Node, container: t.Node | undefined): void => {
    const name = keyName(id.type === "AssignmentPattern" ? id.left : id);
    if (name !== undefined && container) shadows.set(name, (shadows.get(name) ?? new Set()).add(container));
  };
  const blockOf = (path: NodePath): t.Node =>
    path.parentPath?.isExportDeclaration() ? path.parentPath.parent : path.parent;
  const checkLoad = (path: NodePath): void => {
    if (!isMacroModule(loadedModule(path.node, "require") ?? loadedModule(path.node, "import"))) return;
    if (!path.findParent(({ node }) => imports.declarations.has(node))) throw new BuildError(path.node, "importForm");
  };
  const note = (path: NodePath<t.Identifier> | NodePath<t.JSXIdentifier>): void => {
    const { name } = path.node;
    if (name.startsWith("_")) taken.add(name);
    if (imports.locals.has(name) && isVariable(path)) candidates.push([path, name]);
    if (!usesNamed && !functions.has(name)) return;
    references.set(path.node, path);
    if (isWrappedTarget(path)) wrappedTargets.push([path, name]);
  };
  program.traverse({
    Identifier: note,
    JSXIdentifier: note,
    Expression: checkLoad,
    TSParameterProperty: (path) => declare(path.node.parameter, path.parent),
    TSEnumDeclaration: (path) => declare(path.node.id, blockOf(path)),
    TSEnumMember: (path) => declare(path.node.id, path.parent),
    TSModuleDeclaration: (path) => declare(path.node.id, blockOf(path)),
    TSImportEqualsDeclaration: (path) => declare(path.node.id, blockOf(path)),
  });

  const uses = new Map<t.Node, string>();
  for (const [path, name] of candidates) {
    const topLevel = path.scope.getBinding(name) === program.scope.getBinding(name);
    const shadowed =
      shadows.has(name) && path.findParent((parent) => !parent.isProgram() && !!shadows.get(name)?.has(parent.node));
    if (topLevel && !shadowed) uses.set(path.node, imports.locals.get(name) as string);
  }

  const reassigned = new Set(wrappedTargets.map(([path, name]) => bindingOf(path, name, shadows)));
  const constantBinding = (node: t.Node): Binding | undefined => {
    const id = unwrap(node);
    const path = references.get(id);
    const binding = path && id.type === "Identifier" ? bindingOf(path, id.name, shadows) : undefined;
    // A `var` in a loop counts as a violation of itself.
    return !binding || reassigned.has(binding) || binding.constantViolations.some((write) => write !== binding.path)
      ? undefined
      : binding;
  };
  return {
    taken,
    exportName: (node) => uses.get(unwrap(node)),
    signature(callee) {
      const binding = constantBinding(callee);
      return binding && signatureOf(binding.path.node);
    },
    isFunction(node) {
      const binding = constantBinding(node);
      return binding?.scope === program.scope && functions.has(binding.identifier.name);
    },
  };
}
