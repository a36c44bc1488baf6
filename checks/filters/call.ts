// A method call, as a library's table sees it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { macroAround, readMacroCall } from "../../syntax/read/macros";
import { nameOf, unwrap, wrapped } from "../../syntax/read/syntax";
import { contentsOf, isLiteral, keyOf, shapesOf, type Slot, slotOf } from "./shapes";
import type { Declaration, Reader } from "./types";

/** The last name in `a.b`, `a.b()` or `b`. */
export function lastName(node: t.Node | undefined): string {
  const inner = node && unwrap(node);
  if (inner?.type === "CallExpression") return lastName(inner.callee);
  return inner?.type === "Identifier" ? inner.name : inner?.type === "MemberExpression" ? (nameOf(inner) ?? "") : "";
}

/** `partialCall(a.b(c))`, which in a chain stands for the call in it. */
function isTag({ macros }: Reader, node: t.Node): node is t.CallExpression {
  const macro = readMacroCall(macros, node);
  return macro?.name === "partialCall" && macro.arguments.length === 1;
}

export class Call {
  readonly reader: Reader;
  readonly node: t.CallExpression | t.NewExpression;
  readonly callee: t.Node;
  readonly method: string;
  /** Whether it is written `partialCall(a.b, c)` or `partial(a.b, c)`. */
  private readonly isApplied: boolean;

  constructor(reader: Reader, node: t.CallExpression | t.NewExpression) {
    const name = readMacroCall(reader.macros, node)?.name;
    this.reader = reader;
    this.node = node;
    this.isApplied = (name === "partialCall" || name === "partial") && node.arguments.length > 1;
    this.callee = unwrap(this.isApplied ? node.arguments[0]! : node.callee);
    this.method = this.callee.type === "CallExpression" ? "" : lastName(this.callee);
  }

  get arguments(): Slot[] {
    const given = this.node.arguments.slice(this.isApplied ? 1 : 0);
    const tag = given[0] && macroAround(this.reader.macros, given[0])?.policy;
    return given.map((node) => ({ ...slotOf(node, tag), tag }));
  }

  /** What the method is read from. */
  get receiver(): t.Node | undefined {
    return this.callee.type === "MemberExpression" ? unwrap(this.callee.object) : undefined;
  }

  get declaration(): Declaration | undefined {
    return this.reader.types?.declarationOf(this.callee);
  }

  /** The other calls of its chain, before it and after it. */
  get chain(): Call[] {
    const calls: Call[] = [];
    for (let call = this.previous(); call; call = call.previous()) calls.push(call);
    calls.reverse();
    for (let call = this.next(); call; call = call.next()) calls.push(call);
    return calls;
  }

  chainHas(methods: RegExp): boolean {
    return this.chain.some(({ method }) => methods.test(method));
  }

  /** Whether the argument at `index` may be an object or a list that this file spells out. */
  isLiteral(index: number): boolean {
    const slot = this.arguments[index];
    return slot !== undefined && shapesOf(this.reader, slot.value).some(({ node }) => isLiteral(node));
  }

  /** The keys of the argument at `index`. */
  keys(index: number): Slot[] {
    const slot = this.arguments[index];
    return slot ? contentsOf(this.reader, slot).filter(({ node }) => node.type === "Property") : [];
  }

  /** The key `name` of the argument at `index`, once for each literal that has it. */
  option(index: number, name: string): Slot[] {
    return this.keys(index).filter((slot) => keyOf(slot) === name);
  }

  /** Whether the argument at `index` is options: it has none but the `known` keys, or a name such as `options`. */
  isOptions(index: number, known: RegExp): boolean {
    const keys = this.keys(index);
    if (keys.length > 0) return keys.every((slot) => known.test(keyOf(slot) ?? ""));
    return /opt(?:ion)?s$/i.test(lastName(this.arguments[index]?.value));
  }

  /** Whether the installed version of a package is older than `version`. One that is not found counts as the newest. */
  isOlder(name: string, version: string): boolean {
    return (this.reader.versionOf?.(name)?.localeCompare(version, "en", { numeric: true }) ?? 0) < 0;
  }

  private previous(): Call | undefined {
    const { receiver } = this;
    const node = receiver && isTag(this.reader, receiver) ? unwrap(receiver.arguments[0]!) : receiver;
    return node?.type === "CallExpression" ? new Call(this.reader, node) : undefined;
  }

  private next(): Call | undefined {
    const own = wrapped(this.node);
    const value = own.parent && isTag(this.reader, own.parent) ? wrapped(own.parent) : own;
    const member = value.parent;
    if (member?.type !== "MemberExpression" || member.object !== value) return undefined;
    const { parent } = wrapped(member);
    const call = parent?.type === "CallExpression" ? new Call(this.reader, parent) : undefined;
    return call?.callee === member ? call : undefined;
  }
}
