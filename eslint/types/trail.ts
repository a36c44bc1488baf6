// Where a literal's type sits inside the type of another expression, and what can happen to it there.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { Literal, Spread } from "../../rewrite/read/syntax";

export interface Step {
  kind: "key" | "element" | "return" | "awaited";
  /** Of a key. Undefined where it is computed. */
  name?: string | undefined;
  /** The expression that made this level, whose type picks among the members of a union. */
  holder?: t.Node;
}

export interface Trail {
  /** From the outside in: `() => [{ a: literal }]` has return, element, key. */
  path: Step[];
  literal: Literal;
  /** Whether TypeScript still checks the literal for keys that its target does not declare. */
  isFresh: boolean;
}

export type Use =
  /** It must be assignable to `type` or, in a cast, comparable to it. */
  | { kind: "target" | "cast"; type: ts.Type; trail: Trail }
  /** It was not matched with `type`, and something would change if it were: another overload, or a member of a variable's union. */
  | { kind: "rival"; type: ts.Type; trail: Trail }
  /** One of its keys is read, written or deleted. */
  | { kind: "read"; name: string | undefined }
  /** It is spread into another literal. */
  | { kind: "merge"; spread: Spread }
  /** It forms a union with other types. */
  | { kind: "join" }
  /** Its values keep their literal types, by `as const` or a `const` type parameter. */
  | { kind: "const" }
  /** It is an argument from which type parameters are inferred. */
  | { kind: "inference" }
  /** It goes where it cannot be followed. */
  | { kind: "lost" }
  | { kind: "unreadable" };

export const inside = (trail: Trail, step: Step): Trail => ({ ...trail, path: [step, ...trail.path] });
export const beyond = (trail: Trail, count = 1): Trail => ({ ...trail, path: trail.path.slice(count) });
export const widened = (trail: Trail): Trail => ({ ...trail, isFresh: false });
export const awaited = (trail: Trail): Trail => (trail.path[0]?.kind === "awaited" ? beyond(trail) : trail);
