// What a tool asks to have done to a file. Nothing is turned into text until every config has had its say, because
// several may share one file, or one list in it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { Unsafe, type ParsedConfig } from "../read/parsed";
import type { Traced } from "../read/trace";

/** Something that a config imports from us. Without a name, the import is there for its effect. */
export interface EntryImport {
  from: string;
  name?: string;
  isNamed?: boolean;
  /** Whether a TypeScript file needs `import name = require(…)`. */
  lacksInterop?: boolean;
}

/** Code that is written as it is, with the local name of its import in place of each `$`. */
export class Code {
  constructor(
    readonly text: string,
    readonly uses?: EntryImport,
  ) {}
}

/** A value to write, in the style of the file that it goes into. */
export type Snippet = string | boolean | Code | Snippet[] | { [key: string]: Snippet };

export type Bracketed = t.ArrayExpression | t.ObjectExpression | t.CallExpression;
export type End = "first" | "last";

export type ConfigEdit =
  /** The file has what it needs already. */
  | { kind: "none"; file: string }
  | { kind: "item"; file: string; list: Bracketed; place: End; key?: string; item: Snippet }
  /** Puts the node where `ORIGINAL` stands in the literal. */
  | { kind: "wrap"; file: string; node: t.Node; around: Snippet }
  | { kind: "import"; file: string; uses: EntryImport }
  | { kind: "text"; file: string; range: t.Range; text: string }
  /** The whole new text of a file that is not JavaScript or JSON, or that is new. */
  | { kind: "whole"; file: string; text: string };

export const ORIGINAL: string = "\0";

export function alreadyIn({ name }: Pick<ParsedConfig, "name">): ConfigEdit {
  return { kind: "none", file: name };
}

export function addImportOf({ parsed }: Traced, from: string): ConfigEdit {
  return { kind: "import", file: parsed.name, uses: { from } };
}

export function addItem({ parsed, node }: Traced<Bracketed>, item: Snippet, place: End = "last"): ConfigEdit {
  return { kind: "item", file: parsed.name, list: node, place, item };
}

export function addKey(
  { parsed, node }: Traced<Bracketed>,
  key: string,
  item: Snippet,
  place: End = "last",
): ConfigEdit {
  return { kind: "item", file: parsed.name, list: node, place, key, item };
}

export function wrap({ parsed, node }: Traced, around: Snippet): ConfigEdit {
  return { kind: "wrap", file: parsed.name, node, around };
}

export function replaceText(file: string, range: t.Range, text: string): ConfigEdit {
  return { kind: "text", file, range, text };
}

export function writeWholeText(file: string, text: string): ConfigEdit {
  return { kind: "whole", file, text };
}

export function importsIn(literal: Snippet): EntryImport[] {
  if (literal instanceof Code) return literal.uses ? [literal.uses] : [];
  return typeof literal === "object" ? Object.values(literal).flatMap(importsIn) : [];
}

/** Passes what a file exports through the `withPartialCall` of one of our entries. */
export function wrapExport(exported: Traced, from: string): ConfigEdit[] {
  if (exported.node.type === "ExportSpecifier") throw new Unsafe("it has no `export default`");
  return [wrap(exported, new Code(`$(${ORIGINAL})`, { from, name: "withPartialCall", isNamed: true }))];
}
