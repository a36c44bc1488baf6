// Leans on Vue's insides: in the tree of a compiled template, each name that is read from outside is spelled `_ctx.name`.
// Vue has no public list of those names, and only its compiler knows which ones a loop or a slot declares.
import { ExpandError } from "../error";
import type { Reference } from "./scope";

const PREFIX = "_ctx.";

interface Expression {
  content?: unknown;
  isStatic?: boolean;
  loc: { start: { offset: number } };
}

/** @param compile Gives the tree of a template. */
export function checkReads(compile: (template: string) => unknown, file: string): void {
  if ([...readsIn(compile("{{ probe }}"))].some(({ name }) => name === "probe")) return;
  throw new ExpandError(
    "partial-call: this version of Vue compiles templates in a way that we cannot check for macros. Use Vue 3.5, and report it.",
    file,
  );
}

/** Each place where a compiled template reads a name from its component. */
export function* readsIn(tree: unknown, seen: Set<unknown> = new Set()): Generator<Reference> {
  if (typeof tree !== "object" || tree === null || seen.has(tree)) return;
  seen.add(tree);
  const { content, isStatic, loc } = tree as Expression;
  if (isStatic === false && typeof content === "string" && content.startsWith(PREFIX))
    yield { name: content.slice(PREFIX.length), offset: loc.start.offset };
  for (const member of Object.values(tree)) yield* readsIn(member, seen);
}
