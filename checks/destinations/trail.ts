// The words of this folder. A *trail* says how far a literal has come, and a *destination* is where a trail ends.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Type } from "../../compiler/types";
import type { Literal, Spread } from "../../syntax/read/syntax";

/** One layer of a value that holds the literal. */
export interface Step {
  kind: "key" | "element" | "return" | "awaited";
  /** The name of a key, unless it is computed. */
  name?: string | undefined;
  /** The expression that made this layer. Its type picks among the members of a union. */
  holder?: t.Node;
}

export interface Trail {
  /** The key that is asked about, and the property, attribute or spread that writes it. */
  key: string;
  entry: t.Node;
  /** The literal that has the key: at first the entry's own, and then each one that it is spread into. */
  literal: Literal;
  /** The expression that the trail has reached. */
  node: t.Node;
  /** The layers from `node` in to the literal: `() => [{ a: literal }]` has return, element, key. */
  path: Step[];
  /** TypeScript still checks the literal for keys that its target does not declare. */
  isFresh: boolean;
  /** It may have formed a union with other types, as the branches of `?:` do. */
  isJoined?: boolean;
  /** Its values keep their literal types, by `as const` or a `const` type parameter. */
  isConst?: boolean;
  /** It was spread under a condition, which made all of its keys optional. */
  isOptional?: boolean;
  /** Each spread that has copied the key so far. */
  spreads: Spread[];
}

export interface TypedDestination extends Trail {
  /**
   * - target: the literal must be assignable to `type`.
   * - bound: so too, but it may have more keys: `type` is a constraint, or what a class implements.
   * - cast: it is asserted to be `type`.
   * - rival: `type` is another overload's parameter, or the union that a variable was narrowed from.
   */
  kind: "target" | "bound" | "cast" | "rival";
  type: Type;
  /** Whether this is an argument of a call whose type parameters are inferred. */
  infers?: boolean;
}

interface UntypedDestination extends Trail {
  /**
   * - read: the key is read, written or deleted.
   * - spread: `node` is a spread, which copies the key into another literal.
   * - export: other files see the literal's inferred type, or `typeof` gives it to another type.
   * - unknown: it goes where it cannot be followed.
   * - unreadable: it meets a type that the checker cannot resolve.
   */
  kind: "read" | "spread" | "export" | "unknown" | "unreadable";
  /** The member expression, or the key of a pattern, that makes a read. */
  access?: t.Node;
}

export type Destination = TypedDestination | UntypedDestination;
/** What comes of a trail at one node: it goes on, or it ends. */
export type Move = Trail | Destination;

export const unknown = (trail: Trail): Destination => ({ ...trail, kind: "unknown" });
export const target = (trail: Trail, type: Type | undefined): Destination =>
  type ? { ...trail, kind: "target", type } : { ...trail, kind: "unreadable" };

export const inside = (trail: Trail, step: Step): Trail => ({ ...trail, path: [step, ...trail.path] });
export const beyond = (trail: Trail): Trail => ({ ...trail, path: trail.path.slice(1) });
export const awaited = (trail: Trail): Trail => (trail.path[0]?.kind === "awaited" ? beyond(trail) : trail);
/** Goes on at a node whose type was inferred from the literal's. TypeScript no longer checks the keys there. */
export const inferredAt = (trail: Trail, node: t.Node): Trail => ({ ...trail, node, isFresh: false });

/** In JSX, TypeScript allows any attribute that has a hyphen. */
export const isFreeAttribute = ({ literal, key }: Trail): boolean =>
  literal.type === "JSXOpeningElement" && key.includes("-");
