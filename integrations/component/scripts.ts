// Finds the <script> blocks of a component, and the macros that they import.

export interface Script {
  code: string;
  /** Where `code` starts in the file. */
  start: number;
  language: string;
}

/** Each local name, with the export that it stands for. */
export type Imports = Map<string, string>;

/** A comment, or a <script> or <style> element with its tag, attributes and content. */
export const BLOCK: RegExp = /<!--[^]*?-->|<(script|style)(?=[\s>])((?:[^>"']|"[^"]*"|'[^']*')*)(?<!\/)>([^]*?)<\/\1\s*>/dg;

const COMMENT = /\/\*[^]*?\*\/|(?<![:"'])\/\/.*/g;
const MACRO_IMPORT = /(?:^|;)\s*import\b(?!\s+type\b)([^;"']+?)\bfrom\s*["'](?:[^"']*\/)?partialCall\.macro(?:\.c?js)?["']/gm;

export function findScripts(source: string): Script[] {
  return [...source.matchAll(BLOCK)].flatMap((match) => {
    const [, tag, attributes = "", code = ""] = match;
    const language = attribute(attributes, "lang")?.replace("typescript", "ts") ?? "js";
    const isData = /json|importmap/.test(attribute(attributes, "type") ?? "");
    if (tag !== "script" || isData || !/^[jt]sx?$/.test(language)) return [];
    return [{ code, start: match.indices![3]![0], language }];
  });
}

export function importsOf(code: string): Imports {
  const imports: Imports = new Map();
  for (const [, clause = ""] of code.matchAll(MACRO_IMPORT)) {
    const [defaultName = "", named = ""] = clause.replace(COMMENT, "").split(/[{}]/);
    for (const specifier of [`default as ${defaultName.replace(",", "")}`, ...named.split(",")]) {
      const [, exported, local = exported] = /^(\S+)(?:\s+as\s+(\S+))?$/.exec(specifier.trim()) ?? [];
      if (exported && local) imports.set(local, exported);
    }
  }
  return imports;
}

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']?([^\\s"']+)`).exec(attributes)?.[1];
}
