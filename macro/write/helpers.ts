// Writes the helpers of data/helpers.ts into a file, only those that it uses.
import type * as Babel from "@babel/core";
import type { types as t } from "@babel/core";
import * as sources from "../data/helpers";
import { call, identifier } from "./nodes";
import type { Temporaries } from "./temporaries";

export type Helper = keyof typeof sources;

const parsed = new Map<Helper, t.Statement>();

export class Helpers {
  private readonly names = new Map<Helper, string>();
  isInlining = false;

  constructor(
    private readonly babel: typeof Babel,
    private readonly temporaries: Temporaries,
  ) {}

  /** Does work on code that cannot see the file's scope. There each use of a helper is a copy of it. */
  inlined<T>(work: () => T): T {
    const outer = this.isInlining;
    this.isInlining = true;
    const result = work();
    this.isInlining = outer;
    return result;
  }

  reference(helper: Helper): t.Expression {
    if (this.isInlining) return { ...this.tree(helper), type: "FunctionExpression", id: null };
    const name = this.names.get(helper) ?? this.temporaries.global(helper);
    this.names.set(helper, name);
    return identifier(name);
  }

  call(helper: Helper, args: t.Expression[]): t.Expression {
    return call(this.reference(helper), args);
  }

  /** Gives `use` one name for the helper whose identity marks an absent argument. */
  withMark(use: (mark: t.Identifier) => t.Expression): t.Expression {
    const mark = this.reference("absent");
    return mark.type === "Identifier" ? use(mark) : this.temporaries.local(mark, "absent", use);
  }

  /** Function declarations are hoisted, so they can stand at the end, out of the reader's way. */
  declarations(): t.Statement[] {
    return [...this.names].map(([helper, name]) => ({ ...this.tree(helper), id: identifier(name) }));
  }

  private tree(helper: Helper): t.FunctionDeclaration {
    const tree = parsed.get(helper) ?? this.babel.template.statement.ast(String(sources[helper]));
    parsed.set(helper, tree);
    return this.babel.types.cloneNode(tree, true, true) as t.FunctionDeclaration;
  }
}
