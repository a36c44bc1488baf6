// What every part of ejecting is handed.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Macros } from "../../syntax/read/macros";
import type { File, Source } from "../../syntax/read/source";
import { unwrap } from "../../syntax/read/syntax";
import type { Piece } from "../../syntax/write/changes";
import type { Helper } from "./helpers";
import type { Style } from "./style";

/** Why a site stays as it is. */
export const REASONS = {
  invalid: "the build refuses this use of the macro",
  type: "a type names the macro's module, and must be rewritten by hand",
  suspends: "an await or a yield would end up inside an arrow",
  lifted: "it needs a helper, and a tool moves this code out of the file's scope",
  shadowed: "it needs a helper, and this file hides a global that the helper reads",
  evaluates: "a direct eval would end up inside an arrow, where it sees other names",
  comparisons: "TypeScript might read the < and > around it as type arguments; put one comparison in parentheses",
  order: "its named values cannot be evaluated in the order in which they are written",
} as const;

export class Refusal extends Error {
  constructor(readonly code: keyof typeof REASONS) {
    super(REASONS[code]);
  }
}

/** `none` judges nothing: outside a tag, inside `keep`, and in a plain `partial`. */
export type PolicyInForce = { kind: "none" | "nonNull" | "defined" | "truthy" } | { kind: "unless"; test: Piece };

export const NONE: PolicyInForce = { kind: "none" };

export interface Context {
  file: File;
  source: Source;
  macros: Macros;
  isTyped: boolean;
  style: Style;
  /**
   * Whether this is the last spelling, for where TypeScript refuses the others. It reads even a member only once, and
   * leans on no narrowing and no context.
   */
  isCareful: boolean;
  /** `undefined`, or `void 0` where that name is shadowed. */
  undefined: string;
  /** Every `await` and `yield` in the site. */
  suspensions: t.Node[];
  /** Every direct `eval` in the site. */
  evals: t.Node[];
  /** The references to macros that have been written out, and the literals and calls whose parts have been. */
  done: Set<t.Node>;
  /** The name of a helper, which is then written into the file. */
  helper(helper: Helper): string;
  /** A name for a parameter, the first free one of the hints, which hides nothing that this site reads. */
  parameter(...hints: (string | undefined)[]): string;
  /** A name like `hint` for a new variable, which nothing else in the file has. */
  variable(hint: string): string;
}

/** An expression, the user's or a new one. */
export interface EjectValue {
  piece: Piece;
  /** The user's expression, where the piece is a copy of one. */
  node?: t.Node;
  /** Whether it needs parentheses to be an operand of `&&` or the test of a ternary. */
  isLoose?: boolean;
  /** Set where it may be read twice: how to read it for a test, and how to read it once it is known to be there. */
  twice?: { tested: string; known: Piece };
}

/** Evaluates values ahead of the code that uses them, and gives each a name. */
export interface Binder {
  /** @param options.guards It is evaluated only where all of these hold. */
  bind(
    value: EjectValue,
    options: { hint: string | undefined; guards?: Piece[]; type?: string | undefined },
  ): EjectValue;
}

/** The parameters of the function that a `partial` makes. */
export interface Placeholders {
  /** @param name `_`, or one of `_1` to `_9`. */
  one(name: string, place: Place, isOptional?: boolean): EjectValue;
  rest(type: string | undefined): EjectValue;
}

/** Where a value stands. */
export interface Place {
  policy: PolicyInForce;
  /** Set where values are evaluated early, as the bound ones of a `partial` are. */
  binder?: Binder | undefined;
  /** The conditions of the markers and choices around a value that is evaluated early. */
  guards?: Piece[];
  placeholders?: Placeholders | undefined;
  /** The name of the key or parameter that takes the value. */
  hint?: string | undefined;
  /** Its type, in a `partial` in TypeScript. */
  type?: string | undefined;
}

export const exportAt = ({ macros }: Pick<Context, "macros">, node: t.Node): string | undefined =>
  macros.references.get(unwrap(node));

export function isCallOfMacro(cx: Pick<Context, "macros">, node: t.Node, name: string): boolean {
  const call = unwrap(node);
  return call.type === "CallExpression" && exportAt(cx, call.callee) === name;
}

/** The arguments of `node`, if it calls the marker `name`. That marker then counts as written out. */
export function takeMarker(cx: Context, node: t.Node, name: string, count?: number): t.Node[] | undefined {
  if (!isCallOfMacro(cx, node, name)) return undefined;
  const call = unwrap(node) as t.CallExpression;
  const fixed = count === undefined ? call.arguments.slice(0, 1) : call.arguments;
  if (fixed.length !== (count ?? 1) || fixed.some(({ type }) => type === "SpreadElement")) throw new Refusal("invalid");
  cx.done.add(call).add(unwrap(call.callee));
  return call.arguments;
}

/** Whether `absent` or `ifDefined(…)` stands here alone, as a branch of `?:`, or on the right of `??` or `||`. */
export function mayBeAbsent(cx: Pick<Context, "macros">, node: t.Node): boolean {
  const inner = unwrap(node);
  if (inner.type === "ConditionalExpression")
    return mayBeAbsent(cx, inner.consequent) || mayBeAbsent(cx, inner.alternate);
  if (inner.type === "LogicalExpression") return inner.operator !== "&&" && mayBeAbsent(cx, inner.right);
  return exportAt(cx, inner) === "absent" || isCallOfMacro(cx, inner, "ifDefined");
}

/** What a key, an attribute or a spread holds. Any other node is its own operand. */
export function valueHeldBy(node: t.Node): t.Node {
  if (node.type === "SpreadElement" || node.type === "JSXSpreadAttribute") return node.argument;
  if (node.type === "JSXAttribute") return node.value?.type === "JSXExpressionContainer" ? node.value.expression : node;
  return node.type === "Property" ? node.value : node;
}

/** Whether a marker or `absent` stands here. */
export const isMarked = (cx: Pick<Context, "macros">, node: t.Node): boolean =>
  mayBeAbsent(cx, node) || ["when", "keep", "spreadIf"].some((name) => isCallOfMacro(cx, node, name));
