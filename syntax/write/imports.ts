// Finds a name for each macro that a rewrite uses, and imports it in the file's own style.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { type Macros, specifierOf, topStatements } from "../read/macros";
import type { File, Source } from "../read/source";
import { constantText, variableNamed } from "../read/syntax";
import {
  commentsBefore,
  continuesLine,
  endOfRemarks,
  endOfStatement,
  holds,
  indentAt,
  lineBreakOf,
  spansLines,
  tokenAfter,
  tokenBefore,
} from "../read/tokens";
import type { Change } from "./changes";
import { type Loading, type Neighbour, placeAmongPackages } from "./import-order";
import { freshName } from "./names";

interface Importer {
  /** The name under which an export can be used at a node. Asking for it is what gets it imported. */
  nameOf(exported: string, at: t.Node): string;
  /** @param near A node of the script that takes a new import, where a component has two. */
  changes(near: t.Node): Change[];
}

/** Each export to import, with its local name. */
type Wanted = Map<string, string>;

/** What one new import or `require` loads. With neither `names` nor `whole`, it is there for its effect. */
export interface Load {
  from: string;
  names?: Wanted;
  /** The local name of the default export. */
  whole?: string;
  /** Whether to write TypeScript's `import name = require(…)`. */
  isImportEquals?: boolean;
}

/** Picks the neighbour of a new import, from the imports that open the script and its first statement. */
export type Placement = (present: Loading[], first: t.Node) => Neighbour;

/** A comment that speaks to a tool about the whole file, and so stays above every import. */
const PRAGMA =
  /^[!/]|@(?:ts-check|ts-nocheck|flow|jsx|license|preserve|file|module|jest-config|(?:jest|vitest)-environment)|SPDX|^\s*(?:(?:es|ox)lint(?:-disable|-env)?|globals?)(?:\s|$)/i;
/** The word alone is not enough, since a function's own comment may hold it. */
const COPYRIGHT_NOTICE = /^[\s*]*Copyright\s*(?:\([cC]\)|©|\d{4}|[A-Z])/m;

const insertAt = (offset: number, text: string): Change => ({ range: [offset, offset], pieces: text, sites: [] });
const loadedBy = (statement: t.Node): t.Node | undefined =>
  specifierOf(statement.type === "VariableDeclaration" ? statement.declarations[0]! : statement);

export function createImporter(file: File, macros: Macros): Importer {
  const { source } = file;
  const wanted: Wanted = new Map();
  return {
    nameOf(exported, at) {
      for (const [local, name] of macros.locals)
        if (name === exported && variableNamed(source, local.name, at)?.identifiers.includes(local)) return local.name;
      if (!wanted.has(exported)) wanted.set(exported, freshName(file, exported));
      return wanted.get(exported)!;
    },
    changes: (near) => (wanted.size === 0 ? [] : (extend(source, macros, wanted) ?? [declare(file, near, wanted)])),
  };
}

function clausesOf(wanted: Wanted, isImport: boolean): string[] {
  return [...wanted]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([exported, local]) => (local === exported ? local : `${exported}${isImport ? " as " : ": "}${local}`));
}

/** Adds the names to an import that the file has, each in its alphabetical place. */
function extend(source: Source, { declarations }: Macros, wanted: Wanted): Change[] | undefined {
  for (const declaration of declarations) {
    const isImport = declaration.type === "ImportDeclaration";
    const all: t.Node[] = isImport
      ? declaration.specifiers
      : declaration.id.type === "ObjectPattern"
        ? declaration.id.properties
        : [];
    const clauses = clausesOf(wanted, isImport);
    const names = all.filter(({ type }) => type === "ImportSpecifier" || type === "Property");
    if (names[0]) {
      const [start] = names[0].range;
      const isBroken = spansLines(source, [tokenBefore(source, start)!.range[0], start]);
      const gap = isBroken ? lineBreakOf(source) + indentAt(source, start) : " ";
      return clauses.map((clause) => {
        const next = names.find((name) => source.getText(name) > clause);
        if (!next) return insertAt(names.at(-1)!.range[1], `,${gap}${clause}`);
        const above = commentsBefore(source, next.range[0]).find(({ range }) =>
          spansLines(source, [tokenBefore(source, range[0])!.range[1], range[0]]),
        );
        return insertAt((above ?? next).range[0], `${clause},${gap}`);
      });
    }
    const [only] = all;
    if (only?.type === "ImportDefaultSpecifier" && tokenAfter(source, only.range[1])?.value === "from")
      return [insertAt(only.range[1], `, ${braced(source, clauses)}`)];
  }
  return undefined;
}

function braced({ text }: Source, clauses: string[]): string {
  const [, gap = " "] = /\b(?:import|const)\b[^{\n;"'=]*\{( ?)\w/.exec(text) ?? [];
  return `{${gap}${clauses.join(", ")}${gap}}`;
}

const hasModuleSyntax = (source: Source): boolean =>
  topStatements(source).some(({ type }) => /^(?:Import|Export)/.test(type));

export function usesCommonJs({ scopeManager }: Source): boolean {
  return scopeManager!.scopes.some(({ references }) =>
    references.some(
      ({ identifier, resolved }) => !resolved?.defs.length && /^(?:require|module|exports)$/.test(identifier.name),
    ),
  );
}

function needsRequire({ source, name, scripts, packageType }: File): boolean {
  if (scripts || hasModuleSyntax(source) || /\.(?:mjs|[cm]?tsx?)$/.test(name)) return false;
  if (name.endsWith(".cjs")) return true;
  return packageType !== "module" && (source.ast.sourceType !== "module" || usesCommonJs(source));
}

/** The range of the script that holds a node: the whole file, unless that is a component. */
export function scriptAround({ source, scripts = [] }: File, node: t.Node): t.Range {
  const ranges = scripts.map(({ start, code }): t.Range => [start, start + code.length]);
  return ranges.find((range) => holds(range, node.range)) ?? [0, source.text.length];
}

function declare(file: File, near: t.Node, names: Wanted): Change {
  const script = scriptAround(file, near);
  const directive = topStatements(file.source).findLast((node) => isDirective(node) && holds(script, node.range));
  const from = "partial-call/partialCall.macro";
  const place: Placement = (present, first) => {
    const anchor = present.at(-1)?.statement ?? directive;
    return placeAmongPackages(present, from) ?? (anchor ? { after: anchor } : { before: first });
  };
  return declareLoads(file, near, [{ from, names }], needsRequire(file), place);
}

const isDirective = (statement: t.Node): boolean => (statement as t.ExpressionStatement).directive != null;

/** New imports, or with `requires` calls of `require`, with the quotes and semicolons of the script that holds `near`. */
export function declareLoads(file: File, near: t.Node, loads: Load[], requires: boolean, place: Placement): Change {
  const { source } = file;
  const script = scriptAround(file, near);
  const statements = topStatements(source).filter(({ range }) => holds(script, range));
  const code = statements.filter((statement) => !isDirective(statement));
  const end = code.findIndex((statement) => !loadedBy(statement));
  const imports = end < 0 ? code : code.slice(0, end);

  const sample = imports[0]
    ? loadedBy(imports[0])
    : source.ast.tokens.find(({ type, range }) => type === "String" && holds(script, range));
  const quote = sample && source.text[sample.range[0]] === "'" ? "'" : '"';
  const lines = loads.map(({ from, names, whole, isImportEquals }) => {
    const specifier = quote + from + quote;
    const binding = names ? braced(source, clausesOf(names, !requires)) : whole;
    if (!binding) return requires ? `require(${specifier})` : `import ${specifier}`;
    if (!requires && !isImportEquals) return `import ${binding} from ${specifier}`;
    return `${requires ? "const" : "import"} ${binding} = require(${specifier})`;
  });
  const unexported = statements.map((node) => (node.type === "ExportNamedDeclaration" && node.declaration) || node);
  const ended =
    unexported.find(({ type }) => /^(?:Import|Variable)Declaration|ExpressionStatement/.test(type)) ??
    unexported.find(
      (node) => node.type === "ExportDefaultDeclaration" && !node.declaration.type.endsWith("Declaration"),
    );
  const usesSemicolons = !ended || source.text[endOfStatement(source, ended) - 1] === ";";

  const present = imports.map((statement) => ({ statement, from: constantText(loadedBy(statement)!) ?? "" }));
  const where = place(present, code[0]!);
  const following = "after" in where ? tokenAfter(source, endOfStatement(source, where.after))! : where.before;
  const last = usesSemicolons || continuesLine(source.text, following.range[0]) ? ";" : "";
  const text = lines.join((usesSemicolons ? ";" : "") + lineBreakOf(source)) + last;
  return "after" in where
    ? after(source, where.after, text, imports.length === 0)
    : before(source, script, where.before, text, imports.length === 0);
}

/** On a new line, unless more code shares the anchor's. A comment at the end of that line stays there. */
function after(source: Source, anchor: t.Node, statement: string, leavesGap: boolean): Change {
  const end = endOfStatement(source, anchor);
  if (!spansLines(source, [end, tokenAfter(source, end)!.range[0]]))
    return insertAt(end, ` ${statement.replace(/;?$/, ";")}`);
  const gap = lineBreakOf(source).repeat(leavesGap ? 2 : 1);
  return insertAt(endOfRemarks(source, end), gap + indentAt(source, anchor.range[0]) + statement);
}

/** Below the file's header, and above the comments that belong to its first statement. */
function before(source: Source, script: t.Range, first: t.Node, statement: string, leavesGap: boolean): Change {
  const { decorators } = (("declaration" in first && first.declaration) || {}) as { decorators?: t.Decorator[] };
  let top = Math.min(first.range[0], decorators?.[0]?.range[0] ?? Infinity);
  for (const { value, range } of commentsBefore(source, top).toReversed()) {
    const standsApart = /\n\s*\n/.test(source.text.slice(range[1], top));
    const isHeader = PRAGMA.test(value) || COPYRIGHT_NOTICE.test(value) || source.text.startsWith("#!", range[0]);
    const previous = tokenBefore(source, range[0]);
    const endsOtherLine =
      previous && holds(script, previous.range) && !spansLines(source, [previous.range[1], range[0]]);
    if (standsApart || isHeader || endsOtherLine || range[0] < script[0]) break;
    top = range[0];
  }
  return insertAt(top, statement + lineBreakOf(source).repeat(leavesGap ? 2 : 1) + indentAt(source, top));
}
