// Adds our imports to a config, in the place where a linter that sorts imports would want them.
import type { Change } from "../../../syntax/write/changes";
import { placeAmongPackages } from "../../../syntax/write/import-order";
import { declareLoads, type Load, type Placement } from "../../../syntax/write/imports";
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
  const place: Placement = (present, first) => placeAmongPackages(present, loads[0]!.from) ?? { before: first };
  return declareLoads(parsed, parsed.statements[0]!, loads, isCommonJs(parsed), place);
}

/** A TypeScript config may import types, and still be CommonJS. */
function isCommonJs({ nodes, statements }: ParsedConfig): boolean {
  if (statements.some((node) => node.type === "ImportDeclaration" && node.importKind !== "type")) return false;
  return nodes.some(isModuleExports) || !statements.some(({ type }) => /^(?:Export|TSExport)/.test(type));
}
