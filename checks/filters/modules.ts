// The project around a file: what the file imports, and who calls its functions. A file is parsed only once its text shows
// that it may matter.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { nodesIn } from "../../syntax/read/walk";
import type { Modules, Subject } from "../check";
import { Call } from "./call";
import { type Callee, functionOf, namesOf, specifiedName } from "./functions";
import { addressOf, type Module, type Value } from "./reader";
import { filterTypesOf } from "./typed";

/** A method whose name more files call than this is looked for only in those that also name its class or object. */
const MOST_FILES = 20;
/** A word that is called, or that is given another name in an import or an export. */
const CALLED = /\b[\w$]+(?=[(<]|\?\.\(| as )/g;

export interface FileModule extends Module {
  modules?: Modules | undefined;
}

export function moduleOf(subject: Subject, isTyped = true): FileModule {
  const { file, macros, versionOf, modules } = subject;
  const follow = (specifier: string, wanted?: string): Module | undefined => {
    const path = modules!.resolve(specifier, file.name);
    const text = path && wanted ? modules!.textOf(path) : undefined;
    const isWanted = text === undefined || text.includes(wanted!) || /\bexport\s*\*/.test(text);
    const other = path && isWanted ? modules!.read(path) : undefined;
    return other && moduleOf(other, isTyped);
  };
  return {
    name: file.name,
    source: file.source,
    macros,
    get types() {
      return isTyped ? filterTypesOf(subject.types) : undefined;
    },
    versionOf,
    follow: modules && follow,
    modules,
  };
}

const indexes = new WeakMap<Modules, Map<string, string[]>>();

function filesCalling(modules: Modules, word: string): string[] {
  if (!indexes.has(modules)) {
    const index = new Map<string, string[]>();
    for (const path of modules.paths)
      for (const called of new Set(modules.textOf(path).match(CALLED)))
        if (!index.get(called)?.push(path)) index.set(called, [path]);
    indexes.set(modules, index);
  }
  return indexes.get(modules)!.get(word.replace(/^[$#]+/, "")) ?? [];
}

/** The files that may import the default export of a file: they have its name, or for an index that of its folder. */
function filesNaming(modules: Modules, path: string): string[] {
  const [, name] = /([^\\/]+?)(?:[\\/]index)?\.\w+$/.exec(path)!;
  return modules.paths.filter((other) => modules.textOf(other).includes(`/${name}`));
}

const calls = new WeakMap<t.Node, t.CallExpression[]>();

function callsIn({ source: { ast } }: Module): t.CallExpression[] {
  if (!calls.has(ast))
    calls.set(
      ast,
      nodesIn(ast).filter((node) => node.type === "CallExpression"),
    );
  return calls.get(ast)!;
}

/** The names that a file gives to any of `names` as it imports them, and as it exports them. */
function aliasesIn({ source }: Module, names: ReadonlySet<string>): { imported: string[]; exported: string[] } {
  const specifiers = source.ast.body.flatMap((node) => (node as t.ImportDeclaration).specifiers ?? []) as t.Node[];
  const imported = specifiers.flatMap((node) => {
    const name = node.type === "ImportSpecifier" ? specifiedName(node.imported) : "default";
    return node.type !== "ExportSpecifier" && names.has(name) ? ((node as t.ImportSpecifier).local?.name ?? []) : [];
  });
  const exported = specifiers.flatMap((node) =>
    node.type === "ExportSpecifier" && node.local && names.has(specifiedName(node.local))
      ? specifiedName(node.exported)
      : [],
  );
  return { imported, exported };
}

/** The calls of a function, in its own file and in the rest of the project. */
export function callsOf(callee: Callee & { reader: FileModule }, open: (subject: Subject) => FileModule): Value[] {
  const { reader: home, node: own } = callee;
  const { modules } = home;
  const { names: declared, owner } = namesOf(callee);
  const names = new Set(declared);
  const paths = new Set([home.name]);
  const found: Value[] = [];
  const addFilesFor = (name: string): void => {
    const all = !modules ? [] : name === "default" ? filesNaming(modules, home.name!) : filesCalling(modules, name);
    const isCommon = owner !== undefined && all.length > MOST_FILES;
    const isStatic = (own.parent as t.MethodDefinition).static;
    const signs = isStatic ? [`${owner}.${name}`, `extends ${owner}`] : [owner!];
    for (const path of all)
      if (!isCommon || signs.some((sign) => modules!.textOf(path).includes(sign))) paths.add(path);
  };
  declared.forEach(addFilesFor);
  // The set grows while it is read, as files export the function under other names.
  for (const path of paths) {
    const subject = path === home.name ? undefined : modules!.read(path!);
    const reader = path === home.name ? home : subject && open(subject);
    if (!reader) continue;
    const { imported, exported } = aliasesIn(reader, names);
    for (const name of exported.filter((each) => !names.has(each))) {
      names.add(name);
      addFilesFor(name);
    }
    for (const node of callsIn(reader)) {
      const call = new Call(reader, node);
      const target =
        (names.has(call.method) || imported.includes(call.method)) && functionOf({ reader, node: call.callee });
      if (target && addressOf(target.reader, target.node) === addressOf(home, own)) found.push({ reader, node });
    }
  }
  return found;
}
