// A method call, as a library's table sees it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { macroAround, readMacroCall } from "../../syntax/read/macros";
import { nameOf, unwrap, wrapped } from "../../syntax/read/syntax";
import type { Reader } from "./reader";
import { contentsOf, isKey, isSpelledOut, keyOf, partsOfCall, shapesIn, type Slot, slotOf } from "./shapes";
import type { MethodDeclaration } from "./types";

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
  private readonly given: t.Node[];
  private readonly asksTypes: boolean;

  constructor(reader: Reader, node: t.CallExpression | t.NewExpression, asksTypes = true) {
    this.asksTypes = asksTypes;
    this.reader = reader;
    this.node = node;
    [this.callee, this.given] = partsOfCall(reader, node);
    this.method = this.callee.type === "CallExpression" ? "" : lastName(this.callee);
  }

  get arguments(): Slot[] {
    const { given } = this;
    const tag = given[0] && macroAround(this.reader.macros, given[0])?.policy;
    return given.map((node) => ({ ...slotOf(this.reader, node, tag), tag }));
  }

  /** What the method is read from. */
  get receiver(): t.Node | undefined {
    return this.callee.type === "MemberExpression" ? unwrap(this.callee.object) : undefined;
  }

  get declaration(): MethodDeclaration | undefined {
    return this.asksTypes ? this.reader.types?.declarationOf(this.callee) : undefined;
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

  /** Whether the argument at `index` may be an object or a list that the code spells out. */
  isLiteral(index: number): boolean {
    const slot = this.arguments[index];
    return slot !== undefined && shapesIn(slot).some(isSpelledOut);
  }

  /** The keys of the argument at `index`. */
  keys(index: number): Slot[] {
    const slot = this.arguments[index];
    return slot ? contentsOf(slot).filter(isKey) : [];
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
    const installed = this.reader.versionOf?.(name);
    // A release comes after its prereleases.
    const ordered = (text: string): string => (text.includes("-") ? text : `${text}-z`);
    return installed !== undefined && ordered(installed).localeCompare(ordered(version), "en", { numeric: true }) < 0;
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
