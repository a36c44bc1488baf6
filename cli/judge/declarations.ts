// Compares two declaration files by what they mean. The compiler prints members and unions in whatever order it met them.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { parse } from "../../rewrite";
import { nodesIn } from "../../syntax/read/walk";

export interface Difference {
  /** What is declared: a name, or a class and its member. */
  names: string[];
  /** The key whose type differs, and then each key that holds it. Empty if that cannot be told. */
  keys: string[];
}

const NO_MEANING = new Set(["parent", "range", "loc", "start", "end", "extra", "raw"]);

/** @param isExact Whether `key?: T` and `key?: T | undefined` differ, as under `exactOptionalPropertyTypes`. */
export function compareDeclarations(before: string, after: string, isExact: boolean): Difference[] {
  if (before === after) return [];
  let old: Map<string, t.Node[]>, current: Map<string, t.Node[]>;
  try {
    [old, current] = [declarationsIn(before), declarationsIn(after)];
  } catch {
    // What cannot be read cannot be shown to be the same.
    return [{ names: [], keys: [] }];
  }
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((name) => {
    const [a = [], b = []] = [old.get(name), current.get(name)];
    if (spell(a, isExact, true) === spell(b, isExact, true)) return [];
    const names = name.split("\n").filter(Boolean);
    const [oldKeys, keys] = [keysIn(a, isExact), keysIn(b, isExact)];
    const changed = [...new Set([...oldKeys.keys(), ...keys.keys()])].filter(
      (key) => String(oldKeys.get(key)?.toSorted()) !== String(keys.get(key)?.toSorted()),
    );
    return changed.length > 0 ? changed.map((path) => ({ names, keys: path.split("\n") })) : [{ names, keys: [] }];
  });
}

/** The name that a declaration, a member or a key has. */
export function declaredNameOf(node: t.Node): string {
  if ("declaration" in node && node.declaration) return declaredNameOf(node.declaration);
  if (node.type === "VariableDeclaration") return declaredNameOf(node.declarations[0]!);
  const name = "key" in node ? node.key : "id" in node ? node.id : undefined;
  return name?.type === "Identifier" ? name.name : name?.type === "Literal" ? String(name.value) : "";
}

/** The nodes that declare each name. Imports only serve the others, and the members of a class stand apart from it. */
function declarationsIn(text: string): Map<string, t.Node[]> {
  const found = new Map<string, t.Node[]>();
  const add = (name: string, node: t.Node): void => void found.set(name, [...(found.get(name) ?? []), node]);
  for (const statement of parse(text, "types.d.ts").source.ast.body) {
    if (statement.type === "ImportDeclaration") continue;
    const declaration = "declaration" in statement ? statement.declaration : statement;
    if (declaration?.type === "ClassDeclaration")
      for (const member of declaration.body.body.splice(0))
        add(`${declaredNameOf(statement)}\n${declaredNameOf(member)}`, member);
    add(declaredNameOf(statement), statement);
  }
  return found;
}

/** For the path of each key, its spellings. The keys of a nested object have their own, and do not count for the outer. */
function keysIn(nodes: t.Node[], isExact: boolean): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  const pathOf = (node: t.Node | undefined): string[] =>
    node ? [...(node.type === "TSPropertySignature" ? [declaredNameOf(node)] : []), ...pathOf(node.parent)] : [];
  for (const node of nodes.flatMap((root) => nodesIn(root)).filter(({ type }) => type === "TSPropertySignature")) {
    const path = pathOf(node).join("\n");
    keys.set(path, [...(keys.get(path) ?? []), spell(node, isExact, false)]);
  }
  return keys;
}

/** A text that is the same for two types that mean the same. */
function spell(root: unknown, isExact: boolean, entersObjects: boolean): string {
  const optionsOf = (type: t.Node): string[] =>
    type.type === "TSUnionType" ? [...new Set(type.types.flatMap(optionsOf))].toSorted() : [visit(type)];

  function visit(value: unknown): string {
    if (typeof value !== "object" || value === null) return `${typeof value}:${JSON.stringify(String(value))}`;
    if (Array.isArray(value)) return `[${value.map(visit)}]`;
    const node = value as t.Node;
    if ((node.type as string) === "TSParenthesizedType") return visit((node as t.TSTypeAnnotation).typeAnnotation);
    if (node.type === "TSUndefinedKeyword") return "undefined";
    if (node.type === "TSUnionType") return `(${optionsOf(node).join("|")})`;
    if (node.type === "TSTypeLiteral") {
      // The sort is stable, so overloads keep their order.
      const members = node.members.toSorted((a, b) => declaredNameOf(a).localeCompare(declaredNameOf(b), "en"));
      return entersObjects ? `{${members.map(visit)}}` : "{}";
    }
    if (node.type === "TSPropertySignature" && !node.computed && node.typeAnnotation) {
      const options = optionsOf(node.typeAnnotation.typeAnnotation);
      const needed = node.optional && !isExact ? options.filter((option) => option !== "undefined") : options;
      return JSON.stringify([declaredNameOf(node), !!node.readonly, !!node.optional]) + needed.join("|");
    }
    const fields = Object.entries(node).filter(([field]) => !NO_MEANING.has(field));
    return `<${fields.map(([field, part]) => `${field}=${visit(part)}`)}>`;
  }
  return visit(root);
}
