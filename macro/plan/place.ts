// Where a value stands, and what a plan needs from the rest of the engine.
import type { types as t } from "@babel/core";
import type { Bindings } from "../read/bindings";
import type { Entry, Key, Slot } from "./plans";
import { NONE, type Policy } from "./policy";

/** The way into nested code. */
export interface Planner {
  readonly bindings: Bindings;
  /** Whether the code at hand is the operand of a spread that is judged. */
  inJudgedSpread: boolean;
  /** Expands whatever is inside one of the user's expressions. */
  expand(node: t.Node): t.Expression;
  /** Expands the parameters and the body, which run apart from the code around them. */
  expandFunction(node: t.Function): void;
  /** A planned literal, as one value. */
  expandObject(policy: Policy, entries: Entry[]): t.Expression;
  /** Counts how deep the work is. */
  nested<T>(kind: "macro" | "marker", node: t.Node, work: () => T): T;
}

/** The function that a `partial` makes. Each `hold` evaluates something when it is made, and gives the way to read that. */
export interface Binder {
  /** For a literal that is compacted once, when the function is made. */
  readonly policyWhenMade: Policy;
  hold(value: t.Expression, place: Place, hint: string | undefined): t.Expression;
  holdCopy(source: t.Expression, into: "array" | "object", place: Place, hint: string | undefined): t.Expression;
  holdOutcome(slot: Slot, place: Place, hint: string | undefined): Slot;
  /** Also gives a name by which the values that are bound later can read it. */
  holdShared(
    value: t.Expression,
    place: Place,
    role: "guard" | "key",
  ): [parameter: t.Expression, whenMade: t.Identifier];
  /** The parameter for `_` or `_1` … `_9`. */
  placeholder(node: t.Node, name: string, hint: string | undefined): t.Identifier;
  /** The parameter for `..._`. */
  rest(node: t.Node): t.Identifier;
  /** Does work on code that runs at each call. */
  atCall<T>(work: () => T): T;
}

export interface Place {
  policy: Policy;
  isTagged: boolean;
  /** The `partial` that binds the values here. There is none inside `lazy`. */
  closure?: Binder | undefined;
  /** Holds whether the conditions around a bound value were true. */
  guard?: t.Identifier | undefined;
  /** The key that a bound function takes its name from. */
  key?: Key | undefined;
  /** Set where a placeholder may stand: directly among the arguments, or directly in a literal there. */
  level?: "argument" | "key" | undefined;
}

export const UNTAGGED: Place = { policy: NONE, isTagged: false };
export const tagged = (policy: Policy): Place => ({ policy, isTagged: true });

/** An expanded value, ready for use. In a `partial` it is bound, and this gives the parameter that holds it. */
export function hold(place: Place, value: t.Expression, hint: string | undefined): t.Expression {
  return place.closure?.hold(value, place, hint) ?? value;
}

/** Expands the operand of a spread. */
export function expandSpread(cx: Planner, node: t.Node, place: Place): t.Expression {
  const outer = cx.inJudgedSpread;
  cx.inJudgedSpread ||= place.policy.kind !== "none";
  const source = cx.expand(node);
  cx.inJudgedSpread = outer;
  return source;
}
