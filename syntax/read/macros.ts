// Which names in a file stand for macros, and what a call of one says. Whether it is allowed is the engine's business.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { MACRO_NAME, MACRO_SPECIFIER } from "../../macro/specifier";
import { constantText, nameOf, type Source, unwrap, wrapped } from "./syntax";

export const isMacroModule = (specifier: string): boolean => MACRO_SPECIFIER.test(specifier);

export type MacroImport = t.ImportDeclaration | t.VariableDeclarator | t.TSImportEqualsDeclaration;
export type Policy = "nonNull" | "defined" | "truthy" | "unless";

export interface Macros {
  /** The imports and `require`s of the macro module. */
  declarations: MacroImport[];
  /** Each identifier that refers to an export, with that export's name. */
  references: Map<t.Node, string>;
  /** Each identifier that declares one. */
  locals: Map<t.Identifier, string>;
}

interface MacroCall {
  name: string;
  /** Undefined for a marker and for plain `partial`, which judge nothing. */
  policy: Policy | undefined;
  arguments: t.Node[];
}

/** The statements at the top of a file. Svelte's parser keeps them inside each script element. */
export function topStatements({ ast }: Source): t.Node[] {
  return ast.body.flatMap((node): t.Node[] =>
    (node.type as string) === "SvelteScriptElement" ? (node as t.BlockStatement).body : [node],
  );
}

export function specifierOf(node: t.Node): t.Node | undefined {
  if (node.type === "ImportDeclaration") return node.source;
  if (node.type === "TSImportEqualsDeclaration")
    return node.moduleReference.type === "TSExternalModuleReference" ? node.moduleReference.expression : undefined;
  const call = node.type === "VariableDeclarator" && node.init ? unwrap(node.init) : undefined;
  return call?.type === "CallExpression" && call.callee.type === "Identifier" && call.callee.name === "require"
    ? call.arguments[0]
    : undefined;
}

function loadsMacro(node: t.Node): node is MacroImport {
  const specifier = specifierOf(node);
  return (
    specifier !== undefined &&
    isMacroModule(constantText(specifier) ?? "") &&
    (node as t.ImportDeclaration).importKind !== "type"
  );
}

function exportOf({ parent }: t.Identifier): string {
  const exported =
    parent.type === "ImportSpecifier"
      ? (constantText(parent.imported) ?? (parent.imported as t.Identifier).name)
      : nameOf(parent);
  return exported === undefined || exported === "default" ? "partialCall" : exported;
}

export function findMacros(source: Source): Macros {
  const macros: Macros = { declarations: [], references: new Map(), locals: new Map() };
  if (!source.text.includes(MACRO_NAME)) return macros;
  macros.declarations = topStatements(source)
    .flatMap((node): t.Node[] => (node.type === "VariableDeclaration" ? node.declarations : [node]))
    .filter(loadsMacro);
  for (const { identifiers, references } of macros.declarations.flatMap((node) => source.getDeclaredVariables(node))) {
    const [local] = identifiers;
    if (!local || (local.parent as t.ImportSpecifier).importKind === "type") continue;
    const name = exportOf(local);
    macros.locals.set(local, name);
    for (const reference of references) if (reference.isRead()) macros.references.set(reference.identifier, name);
  }
  return macros;
}

/** Reads `compact(…)`, `compact.truthy(…)`, `partial.new.unless(test)(…)`, `when(…)` and their like. */
export function readMacroCall({ references }: Macros, call: t.Node): MacroCall | undefined {
  if (call.type !== "CallExpression" || references.size === 0) return undefined;
  let node = unwrap(call.callee);
  if (nameOf(node) === "unless") return undefined;
  let policy: string | undefined;
  while (!references.has(node)) {
    const member = node.type === "CallExpression" ? unwrap(node.callee) : node;
    if (member.type !== "MemberExpression" || (member !== node && nameOf(member) !== "unless")) return undefined;
    if (nameOf(member) !== "new") policy = nameOf(member);
    node = unwrap(member.object);
  }
  const name = references.get(node)!;
  if (name === "compact" || name === "partialCall") policy ??= "nonNull";
  return { name, policy: policy as Policy | undefined, arguments: call.arguments };
}

/** The macro whose arguments hold `node`, itself or as an argument or attribute of what `partialCall` tags. */
export function macroAround(macros: Macros, node: t.Node): MacroCall | undefined {
  const holder = node.type === "JSXOpeningElement" ? node.parent : wrapped(node).parent;
  if (!holder) return undefined;
  const direct = readMacroCall(macros, holder);
  if (direct || !/^(?:CallExpression|NewExpression|JSXElement)$/.test(holder.type)) return direct;
  const tag = readMacroCall(macros, wrapped(holder).parent!);
  return tag?.name === "partialCall" && tag.arguments.length === 1 ? tag : undefined;
}
