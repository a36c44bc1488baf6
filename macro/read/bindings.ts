// Resolves names before anything is rewritten: which identifiers are macros, and which references `named` can see.
import type { NodePath, types as t } from "@babel/core";
import { BuildError } from "./errors";
import { type Imports, isMacroModule, loadedModule } from "./imports";
import { type Binding, Scopes } from "./scopes";
import { functionsOf, type Signature, signatureOf } from "./signature";
import { isWrapper, unwrap } from "./syntax";

export interface Bindings {
  /** The export of the macro module that `node` names, if it names one. */
  exportName(node: t.Node): string | undefined;
  /** Every name in the file that a generated one could collide with. */
  taken: Set<string>;
  /** The local names of the default export of next/dynamic. */
  nextDynamic: string[];
  /** The parameters behind a callee, if it is a name that is bound once and never reassigned. */
  signature(callee: t.Node): Signature | undefined;
  /** Whether it is a name that the top level of a module binds to a function, and that is never reassigned. */
  isFunction(node: t.Node): boolean;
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
  const scopes = new Scopes();
  const candidates: [NodePath, string][] = [];
  const wrappedTargets: [NodePath, string][] = [];
  const references = new Map<t.Node, NodePath>();
  const usesNamed = [...imports.locals.values()].includes("named");
  // In a script, `with` and other scripts can reach such a name.
  const isModule = [...imports.declarations].some(({ type }) => type === "ImportDeclaration");
  const functions = new Set(isModule ? program.node.body.flatMap(functionsOf) : []);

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
    ...scopes.visitor,
  });

  const uses = new Map<t.Node, string>();
  for (const [path, name] of candidates) {
    if (scopes.resolve(path, name).block === program.node) uses.set(path.node, imports.locals.get(name) as string);
  }

  const reassigned = new Set(wrappedTargets.map(([path, name]) => scopes.resolve(path, name).binding));
  const constantBinding = (node: t.Node): Binding | undefined => {
    const id = unwrap(node);
    const path = references.get(id);
    const binding = path && id.type === "Identifier" ? scopes.resolve(path, id.name).binding : undefined;
    // A `var` in a loop counts as a violation of itself.
    return !binding || reassigned.has(binding) || binding.constantViolations.some((write) => write !== binding.path)
      ? undefined
      : binding;
  };
  return {
    taken,
    nextDynamic: imports.nextDynamic,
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
