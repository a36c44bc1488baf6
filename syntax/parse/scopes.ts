// Finds the variable that each name stands for, in the shape that ESLint gives. Only values count, so types are skipped.
// eslint-scope knows no TypeScript, and typescript-eslint's scope manager does not read Babel's tree.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Reference, Scope, Source, Variable } from "../read/source";
import { isFunction, isType, wrapped } from "../read/syntax";

interface OpenVariable extends Variable {
  identifiers: t.Identifier[];
  defs: { type: string; node: t.Node }[];
  references: Reference[];
}

interface OpenScope extends Scope {
  upper: OpenScope | null;
  set: Map<string, OpenVariable>;
  references: Reference[];
}

const SCOPE_TYPES: Record<string, string> = {
  Program: "module",
  FunctionDeclaration: "function",
  FunctionExpression: "function",
  ArrowFunctionExpression: "function",
  StaticBlock: "class-static-block",
  TSModuleBlock: "tsModule",
  TSModuleDeclaration: "tsNamespace",
  TSEnumDeclaration: "tsEnum",
  ClassDeclaration: "class",
  ClassExpression: "class",
  BlockStatement: "block",
  ForStatement: "for",
  ForInStatement: "for",
  ForOfStatement: "for",
  SwitchStatement: "switch",
  CatchClause: "catch",
  WithStatement: "with",
};
const HOLDS_VAR = /^(?:module|function|class-static-block|tsModule)$/;

const isExported = ({ parent }: t.Node): boolean => parent?.type === "ExportNamedDeclaration";

/** Whether a child of a node that opens a scope stands outside that scope. */
function standsOutside(node: t.Node): boolean {
  const parent = node.parent!;
  if (parent.type === "SwitchStatement") return parent.discriminant === node;
  if (parent.type === "WithStatement") return parent.object === node;
  return parent.type.endsWith("Declaration") && "id" in parent && parent.id === node;
}

/** The whole pattern that a name is a target of, or the name itself. */
function patternAround(node: t.Node): t.Node {
  const parent = node.parent!;
  const isTarget =
    parent.type === "Property"
      ? parent.value === node && parent.parent.type === "ObjectPattern"
      : parent.type === "AssignmentPattern"
        ? parent.left === node
        : /^(?:ArrayPattern|ObjectPattern|RestElement|TSParameterProperty)$/.test(parent.type);
  return isTarget ? patternAround(parent) : node;
}

/** The kind of declaration that `pattern` is the name of, in ESLint's words. */
function declarationKind(pattern: t.Node): string | undefined {
  const parent = pattern.parent!;
  if (isFunction(parent) && (parent.params as t.Node[]).includes(pattern)) return "Parameter";
  if (parent.type === "CatchClause") return "CatchClause";
  if (/^Import.*Specifier$/.test(parent.type))
    return (parent as t.ImportSpecifier).local === pattern ? "ImportBinding" : undefined;
  if (!("id" in parent) || parent.id !== pattern) return undefined;
  if (parent.type === "VariableDeclarator") return "Variable";
  if (parent.type === "TSImportEqualsDeclaration") return "ImportBinding";
  return isFunction(parent) ? "FunctionName" : parent.type.replace(/(?:Declaration|Expression)$/, "Name");
}

/** Whether a name that declares nothing stands for a variable, and not for a key, a label or an HTML tag. */
function isReference(node: t.Identifier | t.JSXIdentifier): boolean {
  const { parent } = node;
  if (parent.type === "JSXMemberExpression") return parent.object === node;
  if (node.type === "JSXIdentifier") return parent.type === "JSXOpeningElement" && !/^[a-z]/.test(node.name);
  if (parent.type === "MemberExpression") return parent.object === node || parent.computed;
  if (parent.type === "ExportSpecifier") return parent.local === node && !parent.parent.source;
  if (parent.type === "TSQualifiedName") return parent.left === node;
  if ("key" in parent && parent.key === node) return "computed" in parent && parent.computed;
  return !/^(?:(?:Labeled|Break|Continue)Statement|MetaProperty|ImportSpecifier|ExportAllDeclaration)$/.test(
    parent.type,
  );
}

function accessOf(node: t.Node): "read" | "write" | "both" {
  const target = wrapped(patternAround(node));
  const parent = target.parent!;
  if (parent.type === "UpdateExpression") return "both";
  if (parent.type === "AssignmentExpression" && parent.left === target)
    return parent.operator === "=" ? "write" : "both";
  return (parent.type === "ForInStatement" || parent.type === "ForOfStatement") && parent.left === target
    ? "write"
    : "read";
}

function writtenTo(name: t.Node): t.Node | null {
  const { init, right } = wrapped(patternAround(name)).parent as { init?: t.Node; right?: t.Node };
  return init ?? right ?? null;
}

/** @param nodes The whole tree, each node before its children. */
export function findScopes(nodes: t.Node[]): Pick<Source, "scopeManager" | "getScope" | "getDeclaredVariables"> {
  const scopes: OpenScope[] = [];
  const scopeAt = new Map<t.Node, OpenScope>();
  const declared = new Map<t.Node, Variable[]>();
  const merged = new Map<OpenScope["set"], Map<string, OpenScope["set"]>>();
  const types = new Set<t.Node>();
  const uses: [t.Identifier | t.JSXIdentifier, "read" | "write" | "both" | "init"][] = [];

  function declare(name: t.Identifier, type: string, node: t.Node): void {
    let scope = scopeAt.get(name)!;
    const isVariable = node.type === "VariableDeclarator";
    if (isVariable && node.parent.kind === "var") while (!HOLDS_VAR.test(scope.type)) scope = scope.upper!;
    if (scope.type === "tsModule" && isExported(isVariable ? node.parent : node)) scope = scope.upper!;
    const variable = scope.set.get(name.name) ?? { name: name.name, scope, identifiers: [], defs: [], references: [] };
    scope.set.set(name.name, variable);
    variable.identifiers.push(name);
    variable.defs.push({ type, node });
    for (const owner of isVariable || node.type.endsWith("Specifier") ? [node, node.parent!] : [node])
      declared.set(owner, [...(declared.get(owner) ?? []), variable]);
    if (isVariable && node.init) uses.push([name, "init"]);
  }

  /** The blocks of one namespace or enum share what they export. */
  function membersOf(node: t.Node, outer: OpenScope | null): OpenScope["set"] {
    if (node.type !== "TSModuleDeclaration" && node.type !== "TSEnumDeclaration") return new Map();
    const { set } = outer!.type === "tsModule" && isExported(node) ? outer!.upper! : outer!;
    const siblings = merged.get(set) ?? new Map<string, OpenScope["set"]>();
    const { name } = node.id as t.Identifier;
    const members = siblings.get(name) ?? new Map();
    merged.set(set, siblings.set(name, members));
    return members;
  }

  for (const node of nodes) {
    const { parent } = node;
    // The decorator of a parameter runs outside the method.
    const isOutsideMethod = node.type === "Decorator" && isFunction(scopeAt.get(parent!)!.block);
    const around = parent ? scopeAt.get(isOutsideMethod ? scopeAt.get(parent)!.block.parent! : parent)! : null;
    const outer = around && around.block === parent && standsOutside(node) ? around.upper : around;
    const type = SCOPE_TYPES[node.type];
    const scope: OpenScope = type
      ? { type, block: node, upper: outer, set: membersOf(node, outer), references: [] }
      : outer!;
    if (type) scopes.push(scope);
    scopeAt.set(node, scope);
    if (isType(node) || (parent && types.has(parent))) types.add(node);
    else if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      const pattern = patternAround(node);
      const kind = declarationKind(pattern);
      if (kind) declare(node as t.Identifier, kind, pattern.parent!);
      else if (isReference(node)) uses.push([node, accessOf(node)]);
    }
  }

  for (const [identifier, access] of uses) {
    const from = scopeAt.get(identifier)!;
    let scope: OpenScope | null = from;
    while (scope && !scope.set.has(identifier.name)) scope = scope.upper;
    const resolved = scope?.set.get(identifier.name) ?? null;
    const reference: Reference = {
      identifier,
      resolved,
      init: access === "init",
      writeExpr: access === "read" ? undefined : writtenTo(identifier),
      isRead: () => access === "read" || access === "both",
      isWrite: () => access !== "read",
    };
    from.references.push(reference);
    resolved?.references.push(reference);
  }

  return {
    scopeManager: { scopes },
    getScope: (node) => scopeAt.get(node)!,
    getDeclaredVariables: (node) => declared.get(node) ?? [],
  };
}
