// Takes the names that are no longer used out of the macro's imports, and an import that has none left out of the file.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { lineAround } from "../../syntax/read/directives";
import type { MacroImport, Macros } from "../../syntax/read/macros";
import type { Source } from "../../syntax/read/syntax";
import { endOfStatement, lineStart, startsLine, tokenAfter, tokenBefore } from "../../syntax/read/tokens";
import type { Change } from "../../syntax/write/changes";

const remove = (range: t.Range): Change => ({ range, pieces: [], sites: [] });

/** Removes a statement with its line, and with a blank line that would be doubled or would open the file. */
function removeStatement(source: Source, statement: t.Node): Change {
  const { text } = source;
  const [start, end] = [statement.range[0], endOfStatement(source, statement)];
  const rest = text.slice(end, lineAround(source, end)[1]);
  if (!startsLine(source, start) || rest.trim() !== "") return remove([start, end + /^ */.exec(rest)![0].length]);
  const from = lineStart(source, start);
  const before = text.slice(0, from);
  const dropsBlank = before.trim() === "" || /(?:\n\s*\n|<script\b[^\n]*\n)$/.test(before.slice(-200));
  const [gap] = (dropsBlank ? /^(?:[ \t]*(?:\r\n?|\n)){0,2}/ : /^[ \t]*(?:\r\n?|\n)?/).exec(text.slice(end))!;
  return remove([from, end + gap.length]);
}

/** Removes some items of a list with commas. At least one stays. */
function removeItems(source: Source, items: t.Node[], goes: (item: t.Node) => boolean): Change[] {
  const last = items.findLastIndex((item) => !goes(item));
  const before = items.slice(0, last).flatMap((item) => {
    const next = tokenAfter(source, tokenAfter(source, item.range[1])!.range[1])!;
    const touchesWord = /\w/.test(source.text[item.range[0] - 1]!);
    return goes(item) ? [{ ...remove([item.range[0], next.range[0]]), pieces: touchesWord ? " " : "" }] : [];
  });
  if (last === items.length - 1) return before;
  // After a default import, the braces go too.
  const { range } = items.at(-1)!;
  const isDefault = items[last]!.type === "ImportDefaultSpecifier";
  const end = isDefault ? tokenBefore(source, (items[0]!.parent as t.ImportDeclaration).source.range[0])! : undefined;
  return [...before, remove([items[last]!.range[1], end ? tokenBefore(source, end.range[0])!.range[1] : range[1]])];
}

function namesOf(declaration: MacroImport): t.Node[] {
  if (declaration.type === "ImportDeclaration") return declaration.specifiers;
  return declaration.id.type === "ObjectPattern" ? declaration.id.properties : [declaration.id];
}

/** @param isNeeded Whether a name that the declaration gives is still used. */
export function pruneImports(source: Source, macros: Macros, isNeeded: (name: t.Node) => boolean): Change[] {
  const emptied = new Set<t.Node>(macros.declarations.filter((node) => !namesOf(node).some(isNeeded)));
  const statements = new Set([...emptied].map((node) => (node.type === "VariableDeclarator" ? node.parent : node)));
  return [
    ...macros.declarations
      .filter((node) => !emptied.has(node))
      .flatMap((node) => removeItems(source, namesOf(node), (name) => !isNeeded(name))),
    ...[...statements].flatMap((statement) => {
      const declarators = statement.type === "VariableDeclaration" ? statement.declarations : [];
      return declarators.every((node) => emptied.has(node))
        ? [removeStatement(source, statement)]
        : removeItems(source, declarators, (node) => emptied.has(node));
    }),
  ];
}
