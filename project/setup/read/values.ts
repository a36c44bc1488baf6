// Works out what an expression in a config stands for, by reading alone. It follows variables, conditions, calls of the
// project's own functions and imports of its own files, until it reaches literals or something that it cannot see into.
import type { CallExpression, Function as FunctionNode, Identifier, Node } from "@babel/types";
import { givesItsArgument } from "./callees";
import { declarationOf, exportedName, exportsOf, isFunction } from "./scope";
import { isInside, isName, keyOf, moduleOf, Unsafe, valueAt, type Script } from "./script";

export interface Modules {
  /** The file of the project that an import names. An installed package has none. */
  imported(from: Script, specifier: string): Script | undefined;
}

/** An expression, with what is known on the way to it. */
export interface Value<Kind extends Node = Node> {
  node: Kind;
  script: Script;
  modules: Modules;
  /** For each function that was entered through a call, the arguments. */
  calls: ReadonlyMap<Node, Value[]>;
  /** The declarations and functions that were passed, so that a circle ends. */
  trail: readonly Node[];
  /** Picks calls that `follow` should give as they are. */
  stopAt?(call: Value): boolean;
}

export function valueOf(script: Script, node: Node, modules: Modules): Value {
  return { node, script, modules, calls: new Map(), trail: [] };
}

/** Another expression in the same place. */
export function beside<Kind extends Node>(value: Value, node: Kind): Value<Kind> {
  return { ...value, node };
}

export function is<Type extends Node["type"]>(value: Value, type: Type): value is Value<Extract<Node, { type: Type }>> {
  return value.node.type === type;
}

/** Everything that the expression may turn out to be. */
export function follow(value: Value): Value[] {
  const { node } = value;
  const on = (...nodes: Node[]): Value[] => nodes.flatMap((next) => follow(beside(value, next)));
  const specifier = moduleOf(node);
  if (specifier !== undefined) return followImport(value, specifier, "default");
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
      return on(node.expression);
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
      return followMember(value, beside(value, node.object), keyOf(node));
    case "CallExpression":
      return followCall(beside(value, node));
    case "ExportSpecifier": {
      const statement = value.script.parentOf(node)!;
      const source = statement.type === "ExportNamedDeclaration" && statement.source;
      return source ? followImport(value, source.value, exportedName(node.local)!) : on(node.local);
    }
    default:
      return [value];
  }
}

/** Stands for the outcome of `condition && …` when the condition fails. */
const FALSE: Node = { type: "BooleanLiteral", value: false };

export function isNothing({ node }: Value): boolean {
  return node.type === "NullLiteral" || node.type === "BooleanLiteral" || isName(node, "undefined");
}

function followName(value: Value<Identifier>): Value[] {
  const { script } = value;
  const declared = declarationOf(script, value.node);
  if (!declared) return [value];
  if (value.trail.includes(declared)) return [];
  const inner = { ...value, trail: [...value.trail, declared] };
  const assigned = script.nodes.flatMap((node) =>
    node.type === "AssignmentExpression" &&
    node.left.type === "Identifier" &&
    declarationOf(script, node.left) === declared
      ? follow(beside(inner, node.right))
      : [],
  );
  const found = [...followPattern(inner, declared), ...assigned];
  // A name that stays unknown is given back as it came, so that following it again does not look like a circle.
  return found.length > 0 ? found.map((one) => (one.node === value.node ? value : one)) : [value];
}

/** What a declared name, or a pattern around it, is given at first. `use` stands for whatever cannot be known. */
function followPattern(use: Value, pattern: Node): Value[] {
  const { script } = use;
  const parent = script.parentOf(pattern)!;
  if (isFunction(parent)) {
    const position = (parent.params as Node[]).indexOf(pattern);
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
    case "ObjectProperty": {
      const whole = script.parentOf(parent)!;
      const declarator = script.parentOf(whole)!;
      if (declarator.type === "VariableDeclarator" && declarator.init)
        return followMember(use, beside(use, declarator.init), keyOf(parent));
      return [use];
    }
    case "RestElement": {
      // In `function make({ entry, ...rest })`, the caller's object stands in for `rest`.
      const whole = script.parentOf(parent)!;
      return whole.type === "ObjectPattern" && isParameter(use) ? followPattern(use, whole) : [use];
    }
    case "TSImportEqualsDeclaration":
      return follow(beside(use, parent.moduleReference));
    case "ImportDefaultSpecifier":
    case "ImportSpecifier": {
      const name = parent.type === "ImportSpecifier" ? exportedName(parent.imported)! : "default";
      return followImport(use, moduleOf(script.parentOf(parent)!) ?? "", name);
    }
    default:
      return [use];
  }
}

function followImport(use: Value, specifier: string, name: string): Value[] {
  const script = use.modules.imported(use.script, specifier);
  if (!script || use.trail.includes(script.root)) return [use];
  const inner = { ...use, script, trail: [...use.trail, script.root] };
  const exported = (key: string): Value[] => exportsOf(script, key).map((node) => beside(inner, node));
  const direct = exported(name).flatMap(follow);
  // CommonJS also exports the keys of `module.exports`.
  const found = direct.length > 0 ? direct : exported("default").flatMap((whole) => followMember(use, whole, name));
  return found.length > 0 ? found : [use];
}

function followMember(use: Value, object: Value, key: string | undefined): Value[] {
  if (key === undefined) return [use];
  const specifier = moduleOf(object.node);
  if (specifier !== undefined) return followImport(use, specifier, key);
  return follow(object).flatMap((holder) => {
    const member = is(holder, "ObjectExpression") && valueAt(holder.node, key);
    return member ? follow(beside(holder, member)) : [use];
  });
}

function followCall(call: Value<CallExpression>): Value[] {
  if (call.stopAt?.(call)) return [call];
  const given = argumentsOf(call);
  const callees = follow(beside(call, call.node.callee));
  if (callees.length > 0 && callees.every(({ node }) => isFunction(node)))
    return callees.flatMap((callee) => resultsOf(callee, given));
  return given[0] && givesItsArgument(call) ? follow(given[0]) : [call];
}

export function argumentsOf(call: Value<CallExpression>): Value[] {
  return call.node.arguments.map((argument) => beside(call, argument));
}

/** What a function may return. Without `given`, its parameters stay unknown. */
export function resultsOf(callee: Value, given?: Value[]): Value[] {
  const { script, trail } = callee;
  const node = callee.node as FunctionNode;
  if (trail.includes(node)) return [];
  const inner = { ...callee, trail: [...trail, node], calls: new Map(callee.calls) };
  if (given) inner.calls.set(node, given);
  if (node.body.type !== "BlockStatement") return follow(beside(inner, node.body));
  const owner = (part: Node): Node | undefined => {
    const parent = script.parentOf(part);
    return !parent || isFunction(parent) ? parent : owner(parent);
  };
  return script.nodes.flatMap((part) =>
    part.type === "ReturnStatement" && part.argument && owner(part) === node
      ? follow(beside(inner, part.argument))
      : [],
  );
}

export function isParameter({ node, script }: Value): boolean {
  const declared = node.type === "Identifier" && declarationOf(script, node);
  if (!declared) return false;
  return script.nodes.some((other) => isFunction(other) && other.params.some((param) => isInside(declared, param)));
}

export function unreadable({ node, script }: Value): Unsafe {
  const text = node.type === "CallExpression" ? `${script.textOf(node.callee)}(…)` : script.textOf(node);
  const [first = ""] = text.split("\n");
  return new Unsafe(
    `only running it would tell what \`${first.length > 60 ? `${first.slice(0, 60)}…` : first}\` holds`,
  );
}
