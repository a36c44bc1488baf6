// What a tool asks to have done to a file. Nothing is turned into text until every config has had its say, because
// several may share one file, or one list in it.
import type { ArrayExpression, CallExpression, Node, ObjectExpression } from "@babel/types";
import { Unsafe, type Script } from "../read/script";
import type { Value } from "../read/values";

/** Something that a config imports from us. Without a name, the import is there for its effect. */
export interface Import {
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
    readonly uses?: Import,
  ) {}
}

/** A value to write, in the style of the file that it goes into. */
export type Literal = string | boolean | Code | Literal[] | { [key: string]: Literal };

export type List = ArrayExpression | ObjectExpression | CallExpression;
export type Place = "first" | "last";

export type Change =
  /** The file has what it needs already. */
  | { kind: "none"; file: string }
  | { kind: "item"; file: string; list: List; place: Place; key?: string; item: Literal }
  /** Puts the node where `ORIGINAL` stands in the literal. */
  | { kind: "wrap"; file: string; node: Node; around: Literal }
  | { kind: "import"; file: string; uses: Import }
  | { kind: "text"; file: string; start: number; end: number; text: string };

export const ORIGINAL: string = "\0";

export function alreadyIn({ file }: Pick<Script, "file">): Change {
  return { kind: "none", file };
}

export function addImportOf({ script }: Value, from: string): Change {
  return { kind: "import", file: script.file, uses: { from } };
}

export function addItem({ script, node }: Value<List>, item: Literal, place: Place = "last"): Change {
  return { kind: "item", file: script.file, list: node, place, item };
}

export function addKey({ script, node }: Value<List>, key: string, item: Literal, place: Place = "last"): Change {
  return { kind: "item", file: script.file, list: node, place, key, item };
}

export function wrap({ script, node }: Value, around: Literal): Change {
  return { kind: "wrap", file: script.file, node, around };
}

export function replaceText(file: string, start: number, end: number, text: string): Change {
  return { kind: "text", file, start, end, text };
}

export function importsIn(literal: Literal): Import[] {
  if (literal instanceof Code) return literal.uses ? [literal.uses] : [];
  return typeof literal === "object" ? Object.values(literal).flatMap(importsIn) : [];
}

/** Passes what a file exports through the `withPartialCall` of one of our entries. */
export function wrapExport(exported: Value, from: string): Change[] {
  if (exported.node.type === "ExportSpecifier") throw new Unsafe("it has no `export default`");
  return [wrap(exported, new Code(`$(${ORIGINAL})`, { from, name: "withPartialCall", isNamed: true }))];
}
