// Converts conditional spreads of one key, and `if` ladders, to the macros.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { findFilterParts } from "../../checks/filters/parts";
import type { FilterTypes } from "../../checks/filters/types";
import type { Forms } from "../../project/settings";
import { firstChoices, type Plan, type Rewritten } from "../plan";
import { findMacros, type Macros } from "../../syntax/read/macros";
import type { File } from "../../syntax/read/source";
import { nodesIn } from "../../syntax/read/walk";
import { applyChanges } from "../../syntax/write/changes";
import { createImporter } from "../../syntax/write/imports";
import { changeLiteral } from "./literal";
import { type ConvertSite, findConvertSites, groupByLiteral, type Spelling } from "./sites";

export interface ConvertOptions {
  /** `"short"` writes only what clearly reads better. The default is `"all"`. */
  forms?: Forms | undefined;
  /** ESLint's settings, which may name further methods that take a database filter. */
  settings?: unknown;
  /** Answers about types, which find more filters. */
  types?: FilterTypes | undefined;
  /** Whether a key or a literal of the file reaches a database filter by way of another file. */
  isFilterElsewhere?: ((file: File, node: t.Node) => boolean) | undefined;
}

export interface Conversion {
  sites: ConvertSite[];
  /** Takes sites in the order of the text. It also writes one that is left, for a person to judge the result. */
  write(chosen: ReadonlyMap<ConvertSite, Spelling>): Rewritten & { addsImport: boolean };
}

export function readConversion(file: File, macros: Macros, options: ConvertOptions): Conversion {
  const { forms = "all", settings, types } = options;
  const { source } = file;
  const nodes = nodesIn(source.ast);
  const isFilter = findFilterParts({ source, macros, types }, settings);
  const isFilterElsewhere = (node: t.Node): boolean => options.isFilterElsewhere?.(file, node) ?? false;
  const sites = findConvertSites({ file, macros, forms, isFilter, isFilterElsewhere }, nodes);

  function write(chosen: ReadonlyMap<ConvertSite, Spelling>): ReturnType<Conversion["write"]> {
    const importer = createImporter(file, macros);
    const changes = [...groupByLiteral(chosen.keys())].flatMap(([literal, group]) =>
      changeLiteral({ source, macro: (name) => importer.nameOf(name, literal) }, literal, group, chosen),
    );
    // Whichever sites are chosen, a component's import goes into the same script. Its other script sees it there.
    const imports = sites[0] ? importer.changes(sites[0].literal) : [];
    return { ...applyChanges(source, [...imports, ...changes]), addsImport: imports.length > 0 };
  }

  return { sites, write };
}

export function planConvert(file: File, options: ConvertOptions = {}): Plan {
  const { sites, write } = readConversion(file, findMacros(file.source), options);
  return {
    sites,
    write(choices = firstChoices(sites)) {
      const chosen = new Map<ConvertSite, Spelling>();
      for (const site of sites) {
        const spelling = site.spellings[choices.get(site) ?? -1];
        if (spelling) chosen.set(site, spelling);
      }
      return write(chosen);
    },
  };
}
