// Finds a name for `absent`, and the edit that imports it in the file's own style.
import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import type { File } from "../../eslint/read/file";
import { type Macros, specifierOf, topStatements } from "../read/macros";
import { constantText, variableNamed } from "../read/syntax";
import { indentOf, lineBreakOf } from "./print";

export interface Edit {
  range: t.Range;
  text: string;
}

export interface Import {
  name: string;
  /** Undefined when the name is imported already. */
  edit?: Edit;
}

/** A comment that speaks of the whole file, and so stays above every import. */
const HEADER =
  /^[!/]|@(?:ts-check|ts-nocheck|flow|jsx|license|preserve|file|module|(?:jest|vitest)-environment)|copyright|SPDX|^\s*(?:(?:es|ox)lint(?:-disable|-env)?|globals?)(?:\s|$)/i;

const insertAt = (offset: number, text: string): Edit => ({ range: [offset, offset], text });
const loadersIn = (statement: t.Node): t.Node[] =>
  statement.type === "VariableDeclaration" ? statement.declarations : [statement];

export function importOf(file: File, macros: Macros, site: t.Node): Import {
  const { source } = file;
  for (const [local, exported] of macros.locals) {
    if (exported === "absent" && variableNamed(source, local.name, site)?.identifiers.includes(local))
      return { name: local.name };
  }
  let name = "absent";
  for (let count = 1; isTaken(file, name); count++) name = count === 1 ? "_absent" : `_absent${count}`;
  const clause = (renames: string): string => (name === "absent" ? name : `absent${renames}${name}`);
  return { name, edit: extend(source, macros, clause) ?? declare(file, site, clause) };
}

/** A name that the file declares or reads anywhere, so that every fix in it settles on the same import. */
function isTaken({ source, isComponent }: File, name: string): boolean {
  if (!source.text.includes(name)) return false;
  // A template's names are in no scope.
  if (isComponent) return new RegExp(`\\b${name}\\b`).test(source.text);
  return source.scopeManager!.scopes.some(
    ({ set, references }) => set.has(name) || references.some(({ identifier }) => identifier.name === name),
  );
}

function extend(source: Source, { declarations }: Macros, clause: (renames: string) => string): Edit | undefined {
  for (const declaration of declarations) {
    const isImport = declaration.type === "ImportDeclaration";
    const names: t.Node[] = isImport
      ? declaration.specifiers
      : declaration.id.type === "ObjectPattern"
        ? declaration.id.properties
        : [];
    const added = clause(isImport ? " as " : ": ");
    const first = names.find(({ type }) => type === "ImportSpecifier" || type === "Property");
    if (first) {
      const brace = source.getTokenBefore(first)!;
      const gap = brace.loc.end.line === first.loc.start.line ? " " : lineBreakOf(source) + indentOf(source, first);
      const comment = source.getCommentsBefore(first).find(({ loc }) => loc.start.line > brace.loc.end.line);
      return insertAt((comment ?? first).range[0], `${added},${gap}`);
    }
    const [only] = names;
    if (only?.type === "ImportDefaultSpecifier" && source.getTokenAfter(only)?.value === "from")
      return insertAt(only.range[1], `, ${braced(source, added)}`);
  }
  return undefined;
}

function braced({ text }: Source, names: string): string {
  const [, gap = " "] = /\b(?:import|const)\b[^{\n;"'=]*\{( ?)\w/.exec(text) ?? [];
  return `{${gap}${names}${gap}}`;
}

function isCommonJs({ source, name }: File, statements: t.Node[]): boolean {
  if (statements.some(({ type }) => /^(?:Import|Export)/.test(type)) || /\.(?:mjs|[cm]?tsx?)$/.test(name)) return false;
  const globals = source.scopeManager!.scopes.flatMap(({ references }) =>
    references.filter(({ resolved }) => !resolved?.defs.length),
  );
  return (
    source.ast.sourceType !== "module" ||
    name.endsWith(".cjs") ||
    globals.some(({ identifier }) => /^(?:require|module|exports)$/.test(identifier.name))
  );
}

/** The statements of the script that holds the site. A component may have two. */
function statementsAround({ source, isComponent }: File, site: t.Node): t.Node[] {
  if (!isComponent) return source.ast.body;
  const start = source.text.lastIndexOf("</script", site.range[0]);
  const end = source.text.indexOf("</script", site.range[1]);
  return topStatements(source).filter(({ range }) => range[0] > start && range[0] < end);
}

function declare(file: File, site: t.Node, clause: (renames: string) => string): Edit {
  const { source } = file;
  const statements = statementsAround(file, site);
  const directives = statements.filter((statement) => (statement as t.ExpressionStatement).directive != null);
  const code = statements.slice(directives.length);
  const loaded = (statement: t.Node): t.Node | undefined => specifierOf(loadersIn(statement)[0]!);
  const end = code.findIndex((statement) => !loaded(statement));
  const imports = end < 0 ? code : code.slice(0, end);

  const sample = imports[0]
    ? source.getFirstToken(loaded(imports[0])!)
    : source.ast.tokens.find(({ type }) => type === "String");
  const quote = sample?.value.startsWith("'") ? "'" : '"';
  const ended = statements
    .map((node) => (node.type === "ExportNamedDeclaration" && node.declaration) || node)
    .find(({ type }) => /^(?:Import|Variable)Declaration|ExpressionStatement/.test(type));
  const from = `${quote}partial-call/partialCall.macro${quote}`;
  const line = isCommonJs(file, statements)
    ? `const ${braced(source, clause(": "))} = require(${from})`
    : `import ${braced(source, clause(" as "))} from ${from}`;
  const usesSemicolons = !ended || lastTokenOf(source, ended).value === ";";

  // Packages come before relative paths.
  const anchor =
    imports.findLast((statement) => !/^(?:\.|[@~]\/|#)/.test(constantText(loaded(statement)!) ?? "")) ??
    imports.at(-1) ??
    directives.at(-1);
  // Without a semicolon, `require(…)` would run on into a line that starts with a bracket.
  const following = anchor ? source.getTokenAfter(lastTokenOf(source, anchor))! : statements[0]!;
  const statement = usesSemicolons || /[([`+\-/<]/.test(source.text[following.range[0]]!) ? `${line};` : line;
  return anchor ? after(source, anchor, statement, imports.length === 0) : before(source, statements[0]!, statement);
}

/** In code without semicolons, the `;` that guards the next line counts as a token of this statement. This skips it. */
function lastTokenOf(source: Source, statement: t.Node): t.Token {
  const [before, last = before] = source.getLastTokens(statement, 2) as [t.Token, t.Token?];
  return last.value === ";" && last.loc.start.line > before.loc.end.line ? before : last;
}

/** On a new line, unless more code shares the anchor's. A comment at the end of that line stays there. */
function after(source: Source, anchor: t.Node, statement: string, leavesGap: boolean): Edit {
  const end = lastTokenOf(source, anchor);
  const sameLine = ({ loc }: t.Token): boolean => loc.start.line === end.loc.end.line;
  if (sameLine(source.getTokenAfter(end)!)) return insertAt(end.range[1], ` ${statement.replace(/;?$/, ";")}`);
  const last = source.getCommentsAfter(end).findLast(sameLine) ?? end;
  return insertAt(last.range[1], lineBreakOf(source).repeat(leavesGap ? 2 : 1) + indentOf(source, anchor) + statement);
}

/** Below the file's header, and above the comments that belong to its first statement. */
function before(source: Source, first: t.Node, statement: string): Edit {
  const start =
    "declaration" in first && first.declaration && "decorators" in first.declaration
      ? first.declaration.decorators[0]
      : undefined;
  let top: t.Node | t.Comment = start && start.range[0] < first.range[0] ? start : first;
  for (const comment of source.getCommentsBefore(top).toReversed()) {
    if (
      comment.loc.end.line < top.loc.start.line - 1 ||
      HEADER.test(comment.value) ||
      /^(?:Shebang|Hashbang)$/.test(comment.type)
    )
      break;
    top = comment;
  }
  return insertAt(top.range[0], statement + lineBreakOf(source).repeat(2) + indentOf(source, top));
}

type Source = Readonly<TSESLint.SourceCode>;
