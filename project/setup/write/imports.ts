// Adds our imports to a config, in the place where a linter that sorts imports would want them.
import { isBuiltin } from "node:module";
import type { Change } from "../../../syntax/write/changes";
import { declareLoads, isPackageName, type Load, type Placement } from "../../../syntax/write/imports";
import { isModuleExports, type ParsedConfig } from "../read/parsed";
import type { EntryImport } from "./edits";
import type { ConfigStyle } from "./style";

/** They are all entries of one package, so they stand together. */
export function addImports(parsed: ParsedConfig, style: ConfigStyle, imports: EntryImport[]): Change {
  const loads = imports
    .toSorted((a, b) => a.from.localeCompare(b.from))
    .map(({ from, name, isNamed, lacksInterop }): Load => {
      if (!name) return { from };
      const local = style.freeName(name);
      if (isNamed) return { from, names: new Map([[name, local]]) };
      return { from, whole: local, isImportEquals: lacksInterop && parsed.isTypeScript };
    });
  const place: Placement = (present, first) => {
    const packages = present.filter(({ from }) => isPackageName(from) && !isBuiltin(from));
    const isSorted = packages.every(({ from }, index) => index === 0 || packages[index - 1]!.from <= from);
    const next = isSorted ? packages.find(({ from }) => from > loads[0]!.from) : undefined;
    const previous = packages.at(-1) ?? present.findLast(({ from }) => isBuiltin(from));
    return next || !previous ? { before: next?.statement ?? first } : { after: previous.statement };
  };
  return declareLoads(parsed, parsed.statements[0]!, loads, isCommonJs(parsed), place);
}

/** A TypeScript config may import types, and still be CommonJS. */
function isCommonJs({ nodes, statements }: ParsedConfig): boolean {
  if (statements.some((node) => node.type === "ImportDeclaration" && node.importKind !== "type")) return false;
  return nodes.some(isModuleExports) || !statements.some(({ type }) => /^(?:Export|TSExport)/.test(type));
}
