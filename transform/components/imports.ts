// The macros that a script imports, by their local names.
import { blankText } from "./blank";
import { MACRO_SPECIFIER } from "../leftover";

/** Each local name, with the export that it stands for. */
export type Imports = Map<string, string>;

const IMPORT = /\bimport\b(?!\s+type\s+(?!from\b)|\s+type\{)([^;"]+?)\bfrom\s*"( *)"/dg;

export function importsOf(code: string): Imports {
  const imports: Imports = new Map();
  for (const match of blankText(code).matchAll(IMPORT)) {
    if (!MACRO_SPECIFIER.test(code.slice(...match.indices![2]!))) continue;
    const [defaultName = "", named = ""] = match[1]!.split(/[{}]/);
    for (const specifier of [`default as ${defaultName.replace(",", "")}`, ...named.split(",")]) {
      const [, exported, local = exported] = /^(\S+)(?:\s+as\s+(\S+))?$/.exec(specifier.trim()) ?? [];
      if (exported && local) imports.set(local, exported);
    }
  }
  return imports;
}
