// TypeScript's own syntax tree, as far as it is the same in every version.
import type { TSESTree as t } from "@typescript-eslint/utils";

/** Nodes are told apart by their parts, since `kind` is a number that changes between versions. */
export interface CompilerNode {
  /** Where the blanks and comments before it start. */
  readonly pos: number;
  readonly end: number;
  readonly parent: CompilerNode;
  getStart(): number;
  getText(): string;
  getSourceFile(): CompilerFile;
  forEachChild<Found>(visit: (child: CompilerNode) => Found | undefined): Found | undefined;

  readonly text?: string;
  readonly name?: CompilerNode;
  readonly modifiers?: readonly CompilerNode[];
  readonly attributes?: CompilerNode;
  readonly typeParameters?: readonly CompilerNode[];
  readonly constraint?: CompilerNode;
  readonly parameters?: readonly CompilerNode[];
  readonly dotDotDotToken?: CompilerNode;
  readonly type?: CompilerNode;
  readonly types?: readonly CompilerNode[];
  readonly typeName?: CompilerNode;
  readonly typeArguments?: readonly CompilerNode[];
  readonly elementType?: CompilerNode;
}

export interface CompilerFile extends CompilerNode {
  readonly fileName: string;
  /** The name by which the compiler knows it, which is in lower case on some systems. */
  readonly path: string;
  readonly text: string;
}

export type NodeFinder = (node: t.Node) => CompilerNode;

const BYTE_ORDER_MARK = "\uFEFF";

/** How many characters stand before the code. */
export const markLength = (text: string): number => Number(text.startsWith(BYTE_ORDER_MARK));

/** Maps an offset in `text` to one in `read`, which may have kept a byte order mark or the CR of each CRLF. */
function offsetsBetween(text: string, read: string): (offset: number) => number {
  const shift = markLength(read) - markLength(text);
  if (text.length + shift === read.length) return (offset) => offset + shift;
  const breaks = [...read.matchAll(/\r\n/g)].map(({ index }, count) => index - count - shift);
  return (offset) => offset + shift + breaks.findLastIndex((at) => at < offset) + 1;
}

/**
 * Finds the compiler's node for one that another parser has made from `text`: the innermost that holds all of it. So a
 * method's function finds the method, and an exported class finds the statement that starts with `export`.
 */
export function finderByRange(file: CompilerFile, text: string): NodeFinder {
  const offsetOf = offsetsBetween(text, file.text);
  const known = new Map<t.Node, CompilerNode>();

  function find({ type, range }: t.Node): CompilerNode {
    const [start, end] = [offsetOf(range[0]), offsetOf(range[1])];
    const holder = (child: CompilerNode): CompilerNode | undefined =>
      child.pos <= start && end <= child.end ? child : undefined;
    let found: CompilerNode = file;
    for (let inner = found.forEachChild(holder); inner; inner = found.forEachChild(holder)) found = inner;
    // Version 7.0 gives no type for the bare name in `implements Name`. This is Babel's word for such an entry.
    return (type as string) === "TSExpressionWithTypeArguments" && !found.typeArguments ? found.parent : found;
  }
  return (node) => known.get(node) ?? known.set(node, find(node)).get(node)!;
}
