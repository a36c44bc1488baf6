// Finds the strings in a config or a program that may name other files, each with the keys that lead to it.
import path from "node:path";
import type { TSESTree as t } from "@typescript-eslint/utils";
import { parse as parseJsonc } from "jsonc-parser";
import { nameOf } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import { SCRIPT_FILE } from "../../transform/kinds";
import { UNKNOWN } from "../commands";
import { isPattern } from "../files/tree";
import { calleeName, isCode, programOf, spelling, textOf, withoutUnknownStart } from "../imports/code";
import type { Alias } from "../imports/resolve";
import { parseTOML, parseYAML } from "../parsers";
import type { Workspace } from "../workspace";

export interface Name {
  text: string;
  /** Such as `build.lib.entry`. Lists and calls on the way add nothing. */
  keys: string;
  /** The file in which it stands. */
  file: string;
}

/** Under these keys a path is compared, written or mapped, and not loaded. */
export const NOT_LOADED: RegExp =
  /alias|exclude|ignore|coverage|mapper|external|optimizeDeps|warmup|chunks|watch|generated|(?:^|\.)(?:out(?:put|file|dir)?|dest|paths|imports|content)(?:\.|$)/i;

/** A path that goes to one of these is read or written as data, or is an import, which the graph has. */
const TAKES_DATA =
  /^(?:require|(?:read|write|append|copy)File|exists|l?stat|mkdir|rm|unlink|cp|log|error|warn)(?:Sync)?$/;

/** Reads JavaScript, JSON, YAML and TOML. A file that does not parse names nothing. */
export function namesInFile(file: string): Name[] {
  const text = textOf(file);
  return SCRIPT_FILE.test(file) ? namesInScript(text, file) : namesInData(text, file);
}

function namesInData(text: string, file: string): Name[] {
  const visit = (value: unknown, keys: string[]): Name[] => {
    if (typeof value === "string") return [{ text: value, keys: keys.join("."), file }];
    if (Array.isArray(value)) return value.flatMap((item) => visit(item, keys));
    return Object.entries(Object(value)).flatMap(([key, inner]) => visit(inner, [...keys, key]));
  };
  const isJson = /\.json[c5]?$/.test(file) || /^\s*(?:\{|\/[/*])/.test(text);
  try {
    return visit(file.endsWith(".toml") ? parseTOML(text) : isJson ? parseJsonc(text) : parseYAML(text), []);
  } catch {
    // A file with no extension, such as .sequelizerc, may be JavaScript.
    return namesInScript(text, file);
  }
}

function namesInScript(text: string, file: string): Name[] {
  const program = programOf(text, file);
  if (!program) return [];
  const nodes = nodesIn(program, ({ type }) => type !== "ImportDeclaration" && type !== "TSLiteralType");
  const uses = new Map<string, t.Node[]>();
  for (const node of nodes)
    if (node.type === "Identifier" && !isLabel(node) && !uses.get(node.name)?.push(node)) uses.set(node.name, [node]);

  /** A value in a variable has the keys of each place that uses the variable. */
  const keysOf = (node: t.Node, seen: Set<string>): string[][] => {
    const keys: string[] = [];
    for (let inner = node; inner.parent; inner = inner.parent) {
      const outer: t.Node = inner.parent;
      if (outer.type === "Property") keys.unshift(keyOfProperty(outer));
      if (outer.type === "AssignmentExpression" && outer.left.type === "MemberExpression")
        keys.unshift(nameOf(outer.left) ?? UNKNOWN);
      if (outer.type !== "VariableDeclarator" || outer.id.type !== "Identifier" || seen.has(outer.id.name)) continue;
      seen.add(outer.id.name);
      const places = (uses.get(outer.id.name) ?? []).flatMap((use) => keysOf(use, seen));
      if (places.length > 0) return places.map((before) => [...before, ...keys]);
    }
    return [keys];
  };
  return nodes.filter(isWholeString).flatMap((node) => {
    const paths = new Set(keysOf(node, new Set()).map((keys) => keys.join(".").replace(/^exports\.?/, "")));
    return [...paths].map((keys) => ({ text: spelling(node), keys, file }));
  });
}

/** A key, or the name that a declaration gives. */
function isLabel(node: t.Node): boolean {
  const { parent } = node;
  if (parent?.type === "Property") return parent.key === node && parent.value !== node && !parent.computed;
  if (parent?.type === "MemberExpression") return parent.property === node && !parent.computed;
  return parent?.type === "VariableDeclarator" && parent.id === node;
}

/** Vite's list form of an alias, `{ find: "@", replacement }`, gets the same keys as `{ "@": replacement }`. */
function keyOfProperty(property: t.Property): string {
  const key = nameOf(property) ?? UNKNOWN;
  if (key !== "replacement" || property.parent.type !== "ObjectExpression") return key;
  const find = property.parent.properties.find((other) => nameOf(other) === "find");
  return find?.type === "Property" ? spelling(find.value) : key;
}

function isWholeString(node: t.Node): boolean {
  const { parent } = node;
  if (!parent || spelling(node) === UNKNOWN || isLabel(node) || "source" in parent) return false;
  if (parent.type === "CallExpression" && TAKES_DATA.test(calleeName(parent))) return false;
  return spelling(parent) === UNKNOWN;
}

export interface Named {
  /** Those that are named one by one. */
  files: string[];
  /** Those that a glob matches. */
  matched: string[];
  /** Those in a folder that is named, or that a pattern for folders matches. */
  inside: string[];
}

/** The code that a path, a glob or a folder stands for, from the first of `folders` in which it stands for any. */
export function filesNamed(text: string, folders: string[], { tree, resolver }: Workspace): Named {
  const name = withoutUnknownStart(text.replace(/^<rootDir>|^\$\{\w+\}/, UNKNOWN)).replace(/^\/+/, "./");
  const isTooOpen = /^(?:\.\.?\/)*…/.test(name) || /^[./]*$/.test(name) || /[\n:]/.test(name) || name.length > 300;
  for (const folder of isTooOpen ? [] : folders) {
    const named: Named = { files: [], matched: [], inside: tree.under(path.resolve(folder, name)).filter(isCode) };
    if (isPattern(name)) {
      named.matched = tree.matching(folder, name).filter(isCode);
      if (named.matched.length === 0 && !/\.\w+$/.test(name))
        named.inside = tree.matching(folder, `${name}/${name.includes(UNKNOWN) ? UNKNOWN : "**"}`).filter(isCode);
    } else if (named.inside.length === 0 && /[./]/.test(name)) {
      // Serverless hosts write a function as `src/file.exportName`.
      const spellings = name.includes("/") ? [name, name.replace(/\.(?:\w*[hH]andler|default|main)$/, "")] : [name];
      named.files = [...new Set(spellings.flatMap((one) => resolver.filesAt(folder, one)))].filter(isCode);
    }
    if (named.files.length + named.matched.length + named.inside.length > 0) return named;
  }
  return { files: [], matched: [], inside: [] };
}

/** The aliases of Vite, webpack, Jest, Babel's module-resolver, module-alias and Deno. */
export function aliasesIn(names: Name[], home: string): Alias[] {
  return names.flatMap(({ text, keys, file }) => {
    const key = /(?:^|\.)(?:alias|_moduleAliases|moduleNameMapper|imports)\.(.+)/.exec(keys)?.[1];
    const name = key?.replace(/^\^|\/?(?:\(\.[*+]\)|\*)?\$?$/g, "");
    const target = withoutUnknownStart(text.replace("<rootDir>", UNKNOWN)).replace(/\/?(?:\$1|\*)$|^\//, "");
    if (!name) return [];
    return [...new Set([path.dirname(file), home])].map((folder) => ({ name, target: path.resolve(folder, target) }));
  });
}
