// Adds an import, or a `require`, among those at the top of a file.
import { isBuiltin } from "node:module";
import type { Comment, Node, Statement } from "@babel/types";
import { isInside, isModuleExports, moduleOf, type Script } from "../read/script";
import type { Import } from "./changes";
import { insert, type Splice } from "./lists";
import { afterRemarks, lineStart, type Style } from "./style";

/** A comment that speaks of the whole file, and must stay above its code. */
const HEADER =
  /@ts-(?:no)?check|@flow|@jest-config|@file|<reference|^\s*(?:eslint|oxlint|tslint|global)(?!-disable-next)|licen[cs]e|copyright/i;

/** They are all entries of one package, so they stand together. */
export function addImports(script: Script, style: Style, imports: Import[]): Splice {
  const sorted = imports.toSorted((a, b) => a.from.localeCompare(b.from));
  const line = style.restyle(sorted.map((uses) => importLine(script, style, uses)).join("\n"));
  const loads = openingLoads(script);
  if (loads.length === 0) return insert(topOfCode(script), `${line}\n\n`);
  const packages = loads.filter(({ module }) => !module.startsWith(".") && !isBuiltin(module));
  const isSorted = packages.every(({ module }, index) => index === 0 || packages[index - 1]!.module <= module);
  const next = isSorted ? packages.find(({ module }) => module > sorted[0]!.from) : undefined;
  if (next && !hasOwnComment(next.statement)) return insert(next.statement.start!, `${line}\n`);
  const previous = packages.at(-1) ?? loads.findLast(({ module }) => isBuiltin(module));
  return previous ? insert(afterRemarks(previous.statement), `\n${line}`) : insert(topOfCode(script), `${line}\n`);
}

function importLine(script: Script, style: Style, { from, name, isNamed, lacksInterop }: Import): string {
  const requires = isCommonJs(script);
  const local = name && style.freeName(name);
  const renamed = local === name ? name : `${name}${requires ? ":" : " as"} ${local}`;
  const binding = isNamed ? `{ ${renamed} }` : local;
  if (!binding) return requires ? `require("${from}");` : `import "${from}";`;
  if (lacksInterop && script.isTypeScript && !requires) return `import ${binding} = require("${from}");`;
  return requires ? `const ${binding} = require("${from}");` : `import ${binding} from "${from}";`;
}

/** A TypeScript config may import types, and still be CommonJS. */
function isCommonJs({ nodes, statements }: Script): boolean {
  if (statements.some((node) => node.type === "ImportDeclaration" && node.importKind !== "type")) return false;
  return nodes.some(isModuleExports) || !statements.some(({ type }) => /^(?:Export|TSExport)/.test(type));
}

/** The imports that open the file, or the statements there that call `require`. */
function openingLoads(script: Script): { statement: Statement; module: string }[] {
  const isRequire = (node: Node): boolean => node.type === "CallExpression" && moduleOf(node) !== undefined;
  const loads = [];
  for (const statement of script.statements) {
    const call =
      isCommonJs(script) &&
      statement.type === "VariableDeclaration" &&
      statement.declarations.every(({ init }) => init && script.textOf(init).startsWith("require(")) &&
      script.nodes.find((node) => isRequire(node) && isInside(node, statement));
    const module = statement.type === "ImportDeclaration" ? statement.source.value : call && moduleOf(call);
    if (!module) break;
    loads.push({ statement, module });
  }
  return loads;
}

function hasOwnComment(statement: Statement): boolean {
  return (statement.leadingComments ?? []).some(({ loc }) => loc!.end.line === statement.loc!.start.line - 1);
}

/** Above the first statement and the comments that belong to it, and below those that belong to the file. */
function topOfCode({ statements, text }: Script): number {
  let top: Statement | Comment = statements[0]!;
  for (const comment of (top.leadingComments ?? []).toReversed()) {
    if (HEADER.test(comment.value) || comment.loc!.end.line < top.loc!.start.line - 1) break;
    top = comment;
  }
  const start = lineStart(text, top.start!);
  return text.slice(start, top.start!).trim() === "" ? start : top.start!;
}
