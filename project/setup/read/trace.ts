// Works out what an expression in a config stands for, by reading alone. It follows variables, conditions, calls of the
// project's own functions and imports of its own files, until it reaches literals or something that it cannot see into.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { enclosing, isFunction, isNull, nameOf, unwrap, variableOf, type Func } from "../../../syntax/read/syntax";
import { givesItsArgument } from "./callees";
import { declarationOf, exportedName, exportsOf } from "./exports";
import { isName, loadedModuleOf, Unsafe, valueAt, type ParsedConfig } from "./parsed";

export interface ConfigModules {
  /** The file of the project that an import names. An installed package has none. */
  imported(from: ParsedConfig, specifier: string): ParsedConfig | undefined;
  /** The modules whose `defineConfig` and `mergeConfig` are those of a tool. */
  helpers: readonly string[];
}

/** An expression, with what is known on the way to it. */
export interface Traced<Kind extends t.Node = t.Node> {
  node: Kind;
  parsed: ParsedConfig;
  modules: ConfigModules;
  /** For each function that was entered through a call, the arguments. */
  calls: ReadonlyMap<t.Node, Traced[]>;
  /** The declarations and functions that were passed, so that a circle ends. */
  trail: readonly t.Node[];
  /** Picks calls that `follow` should give as they are. */
  stopAt?(call: Traced): boolean;
}

export function trace(parsed: ParsedConfig, node: t.Node, modules: ConfigModules): Traced {
  return { node, parsed, modules, calls: new Map(), trail: [] };
}

/** Another expression in the same place. */
export function beside<Kind extends t.Node>(value: Traced, node: Kind): Traced<Kind> {
  return { ...value, node };
}

export function is<Type extends `${t.Node["type"]}`>(
  value: Traced,
  type: Type,
): value is Traced<Extract<t.Node, { type: Type }>> {
  return value.node.type === type;
}

/** Everything that the expression may turn out to be. */
export function follow(value: Traced): Traced[] {
  const { node } = value;
  const on = (...nodes: t.Node[]): Traced[] => nodes.flatMap((next) => follow(beside(value, next)));
  const specifier = loadedModuleOf(node);
  if (specifier !== undefined) return followImport(value, specifier, "default");
  if (unwrap(node) !== node) return on(unwrap(node));
  switch (node.type) {
    case "AwaitExpression":
      return on(node.argument);
    case "ConditionalExpression":
      return on(node.consequent, node.alternate);
    case "LogicalExpression":
      return node.operator === "&&" ? [beside(value, FALSE), ...on(node.right)] : on(node.left, node.right);
    case "AssignmentExpression":
      return on(node.right);
    case "Identifier":
      return followName(beside(value, node));
    case "MemberExpression":
      return followMember(value, beside(value, node.object), nameOf(node));
    case "CallExpression":
      return followCall(beside(value, node));
    case "ExportSpecifier": {
      const statement = node.parent!;
      const source = statement.type === "ExportNamedDeclaration" && statement.source;
      return source ? followImport(value, source.value, exportedName(node.local)!) : on(node.local);
    }
    default:
      return [value];
  }
}

/** Stands for the outcome of `condition && …` when the condition fails. */
const FALSE = { type: "Literal", value: false, raw: "false", range: [0, 0] } as t.Node;

export function isNothing({ node }: Traced): boolean {
  return isNull(node) || (node.type === "Literal" && typeof node.value === "boolean") || isName(node, "undefined");
}

function followName(value: Traced<t.Identifier>): Traced[] {
  const { parsed } = value;
  const declared = declarationOf(parsed, value.node);
  if (!declared) return [value];
  if (value.trail.includes(declared)) return [];
  const inner = { ...value, trail: [...value.trail, declared] };
  const assigned = parsed.nodes.flatMap((node) =>
    node.type === "AssignmentExpression" &&
    node.left.type === "Identifier" &&
    declarationOf(parsed, node.left) === declared
      ? follow(beside(inner, node.right))
      : [],
  );
  const found = [...followPattern(inner, declared), ...assigned];
  // A name that stays unknown is given back as it came, so that following it again does not look like a circle.
  return found.length > 0 ? found.map((one) => (one.node === value.node ? value : one)) : [value];
}

/** What a declared name, or a pattern around it, is given at first. `use` stands for whatever cannot be known. */
function followPattern(use: Traced, pattern: t.Node): Traced[] {
  const parent = pattern.parent!;
  if (isFunction(parent)) {
    const position = (parent.params as t.Node[]).indexOf(pattern);
    if (position < 0) return [beside(use, parent)];
    const given = use.calls.get(parent);
    if (!given || given.some((argument) => is(argument, "SpreadElement"))) return [use];
    return given[position] ? follow(given[position]) : [beside(use, FALSE)];
  }
  switch (parent.type) {
    case "VariableDeclarator":
      return parent.init ? follow(beside(use, parent.init)) : [];
    case "AssignmentPattern":
      return followPattern(use, parent).flatMap((given) =>
        isNothing(given) ? follow(beside(use, parent.right)) : [given],
      );
    case "Property": {
      const whole = parent.parent!;
      const declarator = whole.parent!;
      if (declarator.type === "VariableDeclarator" && declarator.init)
        return followMember(use, beside(use, declarator.init), nameOf(parent));
      return [use];
    }
    case "RestElement": {
      // In `function make({ entry, ...rest })`, the caller's object stands in for `rest`.
      const whole = parent.parent!;
      return whole.type === "ObjectPattern" && isParameter(use) ? followPattern(use, whole) : [use];
    }
    case "TSImportEqualsDeclaration":
      return follow(beside(use, parent.moduleReference));
    case "ImportDefaultSpecifier":
    case "ImportSpecifier": {
      const name = parent.type === "ImportSpecifier" ? exportedName(parent.imported)! : "default";
      return followImport(use, loadedModuleOf(parent.parent!) ?? "", name);
    }
    default:
      return [use];
  }
}

function followImport(use: Traced, specifier: string, name: string): Traced[] {
  const parsed = use.modules.imported(use.parsed, specifier);
  if (!parsed || use.trail.includes(parsed.root)) return [use];
  const inner = { ...use, parsed, trail: [...use.trail, parsed.root] };
  const exported = (key: string): Traced[] => exportsOf(parsed, key).map((node) => beside(inner, node));
  const direct = exported(name).flatMap(follow);
  // CommonJS also exports the keys of `module.exports`.
  const found = direct.length > 0 ? direct : exported("default").flatMap((whole) => followMember(use, whole, name));
  return found.length > 0 ? found : [use];
}

function followMember(use: Traced, object: Traced, key: string | undefined): Traced[] {
  if (key === undefined) return [use];
  const specifier = loadedModuleOf(object.node);
  if (specifier !== undefined) return followImport(use, specifier, key);
  return follow(object).flatMap((holder) => {
    const member = is(holder, "ObjectExpression") && valueAt(holder.node, key);
    return member ? follow(beside(holder, member)) : [use];
  });
}

function followCall(call: Traced<t.CallExpression>): Traced[] {
  if (call.stopAt?.(call)) return [call];
  const given = argumentsOf(call);
  const callees = follow(beside(call, call.node.callee));
  if (callees.length > 0 && callees.every(({ node }) => isFunction(node)))
    return callees.flatMap((callee) => tracedResultsOf(callee, given));
  return given[0] && givesItsArgument(call, call.modules.helpers) ? follow(given[0]) : [call];
}

export function argumentsOf(call: Traced<t.CallExpression>): Traced[] {
  return call.node.arguments.map((argument) => beside(call, argument));
}

/** What a function may return. Without `given`, its parameters stay unknown. */
export function tracedResultsOf(callee: Traced, given?: Traced[]): Traced[] {
  const { parsed, trail } = callee;
  const node = callee.node as Func;
  if (trail.includes(node)) return [];
  const inner = { ...callee, trail: [...trail, node], calls: new Map(callee.calls) };
  if (given) inner.calls.set(node, given);
  if (node.body.type !== "BlockStatement") return follow(beside(inner, node.body));
  return parsed.nodes.flatMap((part) =>
    part.type === "ReturnStatement" && part.argument && enclosing(part, isFunction) === node
      ? follow(beside(inner, part.argument))
      : [],
  );
}

export function isParameter({ node, parsed }: Traced): boolean {
  return variableOf(parsed.source, node)?.defs[0]?.type === "Parameter";
}

export function unreadable({ node, parsed }: Traced): Unsafe {
  const text = node.type === "CallExpression" ? `${parsed.textOf(node.callee)}(…)` : parsed.textOf(node);
  const [first = ""] = text.split("\n");
  return new Unsafe(
    `only running it would tell what \`${first.length > 60 ? `${first.slice(0, 60)}…` : first}\` holds`,
  );
}
