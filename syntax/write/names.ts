// Picks names that hide nothing of the user's.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { syntaxOf } from "../../transform/syntax";
import type { File } from "../read/source";
import { holds } from "../read/tokens";

/** Whether the file declares or reads the name anywhere, so that every rewrite in it settles on the same one. */
function isTaken({ source, scripts }: File, name: string): boolean {
  if (!source.text.includes(name)) return false;
  const isInScripts = source.scopeManager!.scopes.some(
    ({ set, references }) => set.has(name) || references.some(({ identifier }) => identifier.name === name),
  );
  if (isInScripts || !scripts) return isInScripts;
  // The names of a template are in no scope, so any mention there counts.
  const markup = scripts.reduce((text, { code }) => text.replace(code, ""), source.text);
  return markup.split(/[^\w$]/).includes(name);
}

/** `name` if it is free, and otherwise `_name`, `_name2` and so on. */
export function freshName(file: File, name: string): string {
  let fresh = name;
  for (let count = 1; isTaken(file, fresh); count++) fresh = `_${name}${count === 1 ? "" : count}`;
  return fresh;
}

/** Whether the script that holds a node is TypeScript. */
export function isTyped({ name, scripts }: File, node: t.Node): boolean {
  const script = scripts?.find(({ start, code }) => holds([start, start + code.length], node.range));
  return syntaxOf(script ? `script.${script.language}` : name).typescript;
}

/** The names among some nodes that may be variables. Those of keys and members are not. */
export function namesIn(nodes: t.Node[]): string[] {
  return nodes.flatMap((node) => {
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return [];
    const { key, property, name, computed, shorthand } = node.parent as Partial<
      t.Property & t.MemberExpression & t.JSXAttribute
    >;
    const isAttribute = node.parent.type === "JSXAttribute" && name === node;
    return isAttribute || ((key === node || property === node) && !computed && !shorthand) ? [] : [node.name];
  });
}

export interface Namer {
  /** A name like one of the hints that is not among `taken`, to which it is then added. */
  parameter(hints: (string | undefined)[], taken: Set<string>): string;
  /** A name like `hint` that nothing in the file has, and that no other owner is given. */
  variable(hint: string, owner: t.Node, taken: Set<string>): string;
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield __proto__`.split(/\s+/),
);

export const isIdentifier = (text: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

export function createNamer(file: File): Namer {
  const owners = new Map<string, t.Node>();
  function pick(hints: (string | undefined)[], taken: Set<string>, isFree: (name: string) => boolean): string {
    const isUsable = (name: string): boolean => !taken.has(name) && isFree(name);
    const names = [...hints.filter((hint) => hint !== undefined), "value"].filter(
      (hint) => isIdentifier(hint) && !RESERVED.has(hint),
    );
    const base = names[0]!;
    let name = names.find(isUsable) ?? base;
    for (let count = 2; !isUsable(name); count++) name = base + count;
    taken.add(name);
    return name;
  }
  return {
    parameter: (hints, taken) => pick(hints, taken, () => true),
    variable(hint, owner, taken) {
      const name = pick([hint], taken, (each) => (owners.get(each) ?? owner) === owner && !isTaken(file, each));
      owners.set(name, owner);
      return name;
    },
  };
}
