// Which function a call runs, in this file or in one that it imports.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { specifierOf, topStatements } from "../../syntax/read/macros";
import {
  constantText,
  enclosing,
  type Func,
  isFunction,
  nameOf,
  unwrap,
  type Variable,
  variableNamed,
  variableOf,
} from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import { enterImport, type Reader, SearchTrail, type Value } from "./reader";
import { annotationOf, bindingOf, writesTo } from "./variables";

export type Callee = Value & { node: Func };

export const specifiedName = (node: t.Node): string => constantText(node) ?? (node as t.Identifier).name;
const isClass = (node: t.Node): node is t.ClassDeclaration => /^Class(?:Declaration|Expression)$/.test(node.type);

/** `module.exports` and `exports` give `default`, and a member of either gives its name. */
function commonJsName(target: t.Node): string | undefined {
  if (target.type !== "MemberExpression") return (target as t.Identifier).name === "exports" ? "default" : undefined;
  if ((target.object as t.Identifier).name === "module") return nameOf(target) === "exports" ? "default" : undefined;
  return commonJsName(target.object) === "default" ? nameOf(target) : undefined;
}

/** What a file exports under a name: an expression, or the name in a declaration. */
function exported(reader: Reader, name: string, trail: SearchTrail): Value | undefined {
  const statements = topStatements(reader.source);
  const from = (node: t.Node, specifier: string, inner: string): Value | undefined => {
    const isStar = node.type === "ExportAllDeclaration" && !node.exported;
    const other = trail.visits({ reader, node })
      ? enterImport({ reader, node }, specifier, isStar ? inner : undefined)
      : undefined;
    return other && (inner === "*" ? { reader: other, node: other.source.ast } : exported(other, inner, trail));
  };
  for (const node of statements) {
    if (node.type === "ExportDefaultDeclaration" && name === "default") return { reader, node: node.declaration };
    if (node.type === "ExportAllDeclaration" && node.exported && specifiedName(node.exported) === name)
      return from(node, node.source.value, "*");
    if (node.type === "ExportNamedDeclaration") {
      const specifier = node.specifiers.find((each) => specifiedName(each.exported) === name);
      if (specifier && !node.source) return { reader, node: specifier.local };
      if (specifier) return from(specifier, node.source!.value, specifier.local ? specifiedName(specifier.local) : "*");
      const { declaration } = node;
      const parts = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
      const part = (parts as ({ id?: t.Identifier } | null)[]).find((each) => each?.id?.name === name);
      if (part) return { reader, node: part.id! };
    }
    if (node.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression") {
      const [target, right] = [commonJsName(node.expression.left), { reader, node: node.expression.right }];
      const found = target === name ? right : target === "default" ? memberOf(right, name, trail) : undefined;
      if (found) return found;
    }
  }
  for (const node of name === "default" ? [] : statements) {
    const found = node.type === "ExportAllDeclaration" && !node.exported && from(node, node.source.value, name);
    if (found) return found;
  }
  return undefined;
}

/** What an imported or required name stands for in its own file. A whole module is given as its `Program`. */
export function importOf(use: Value, variable: Variable, trail: SearchTrail = new SearchTrail()): Value | undefined {
  const { node } = variable.defs[0]!;
  const path = use.reader.follow && specifierOf(node.type.endsWith("Specifier") ? node.parent! : node);
  const reader = path && enterImport(use, constantText(path) ?? "");
  if (!reader) return undefined;
  if (node.type === "ImportSpecifier") return exported(reader, specifiedName(node.imported), trail);
  if (node.type === "ImportDefaultSpecifier") return exported(reader, "default", trail);
  const [key] = bindingOf(variable)?.keys ?? [];
  return key === undefined ? { reader, node: reader.source.ast } : exported(reader, key, trail);
}

/** The class that a written type names. It stands for its instances too. */
function classNamedBy(reader: Reader, type: t.Node | undefined, trail: SearchTrail): Value | undefined {
  return type?.type === "TSTypeReference" ? definitionOf({ reader, node: type.typeName }, trail) : undefined;
}

function memberOfClass(
  { reader }: Value,
  node: t.ClassDeclaration,
  name: string,
  trail: SearchTrail,
): Value | undefined {
  for (const member of node.body.body) {
    if (member.type === "MethodDefinition" && member.kind === "constructor") {
      const kept = member.value.params.flatMap((each) => (each.type === "TSParameterProperty" ? each.parameter : []));
      const parameter = kept.find((each) => (each as t.Identifier).name === name);
      if (parameter) return classNamedBy(reader, parameter.typeAnnotation?.typeAnnotation, trail);
    }
    if (nameOf(member) !== name) continue;
    const { value, typeAnnotation } = member as t.PropertyDefinition;
    // An overload has no body.
    if (value && (member.type !== "MethodDefinition" || member.value.body)) return { reader, node: value };
    if (typeAnnotation) return classNamedBy(reader, typeAnnotation.typeAnnotation, trail);
  }
  return node.superClass ? memberOf({ reader, node: node.superClass }, name, trail) : undefined;
}

function memberOf(holder: Value, name: string, trail: SearchTrail): Value | undefined {
  const owner = definitionOf(holder, trail);
  if (!owner) return undefined;
  const { reader, node } = owner;
  if (node.type === "Program") return exported(reader, name, trail);
  if (isClass(node)) return memberOfClass(owner, node, name, trail);
  const entry =
    node.type === "ObjectExpression" ? node.properties.findLast((each) => nameOf(each) === name) : undefined;
  return entry && { reader, node: (entry as t.Property).value };
}

/** The class or the object whose method holds `this`. */
function ownerOfThis(node: t.Node): t.Node | undefined {
  const isMethod = (outer: t.Node): outer is t.Node =>
    /^(?:Function(?:Expression|Declaration)|PropertyDefinition)$/.test(outer.type);
  const method = enclosing(node, isMethod);
  const member = method?.type === "PropertyDefinition" ? method : method?.parent;
  if (member?.type === "Property") return member.parent;
  return member?.parent?.type === "ClassBody" ? member.parent.parent : undefined;
}

/** The function, class, object or module that an expression stands for. */
function definitionOf(value: Value, trail: SearchTrail): Value | undefined {
  const { reader } = value;
  const node = unwrap(value.node);
  if (isFunction(node) || isClass(node) || /^(?:ObjectExpression|Program)$/.test(node.type)) return { reader, node };
  if (!trail.visits({ reader, node })) return undefined;
  const define = (next: Value | undefined): Value | undefined => next && definitionOf(next, trail.aside());
  const defineHere = (next: t.Node | undefined): Value | undefined => define(next && { reader, node: next });
  if (node.type === "NewExpression") return defineHere(node.callee);
  if (node.type === "ThisExpression") return defineHere(ownerOfThis(node));
  if (node.type === "MemberExpression")
    return define(memberOf({ reader, node: node.object }, nameOf(node) ?? "", trail));
  const variable = variableOf(reader.source, node);
  if (!variable || writesTo(variable).length > 0) return undefined;
  const declaration = variable.defs.findLast(({ type }) => type === "FunctionName" || type === "ClassName");
  if (declaration) return defineHere(declaration.node);
  const imported = importOf({ reader, node }, variable, trail);
  if (imported) return define(imported);
  const binding = bindingOf(variable);
  if (!binding?.init) return classNamedBy(reader, binding && annotationOf(binding)?.type, trail);
  const whole: Value | undefined = { reader, node: binding.init };
  return define(binding.keys.reduce<Value | undefined>((owner, key) => owner && memberOf(owner, key, trail), whole));
}

export function functionOf(callee: Value): Callee | undefined {
  const found = definitionOf(callee, new SearchTrail());
  // `const purge = require("./purge")` is the module's default.
  const main = found?.node.type === "Program" ? exported(found.reader, "default", new SearchTrail()) : undefined;
  const own = main ? definitionOf(main, new SearchTrail()) : found;
  return own && isFunction(own.node) && own.node.body && !own.node.generator ? (own as Callee) : undefined;
}

/** What a function may give: its expression, or the argument of each `return`. A bare `return` is given itself. */
export function resultsOf({ body }: Func): t.Node[] {
  if (body.type !== "BlockStatement") return [body];
  return nodesIn(body, ({ type }) => /Statement$|^(?:SwitchCase|CatchClause)$/.test(type)).flatMap((node) =>
    node.type === "ReturnStatement" ? (node.argument ?? node) : [],
  );
}

/** The names under which a function is declared or exported, and that of the class or object that has it. */
export function namesOf({ reader, node }: Callee): { names: string[]; owner: string | undefined } {
  const declaredName = (definition: t.Node): string | undefined => {
    let holder = definition.parent!;
    while (unwrap(holder) !== holder) holder = holder.parent!;
    if (holder.type === "AssignmentExpression") return commonJsName(holder.left);
    if (holder.type === "VariableDeclarator") return (holder.id as t.Identifier).name;
    return nameOf(holder) ?? (definition as Func).id?.name;
  };
  const name = declaredName(node);
  const member = node.parent.parent;
  const owner = member?.type === "ClassBody" ? member.parent : member?.type === "ObjectExpression" ? member : undefined;
  const uses = owner || !name ? [] : (variableNamed(reader.source, name, node.parent)?.references ?? []);
  const isDefault = [node, ...uses.map(({ identifier }) => identifier)].some(
    (use) => use.parent.type === "ExportDefaultDeclaration" || declaredName(use) === "default",
  );
  return { names: [...(name ? [name] : []), ...(isDefault ? ["default"] : [])], owner: owner && declaredName(owner) };
}
