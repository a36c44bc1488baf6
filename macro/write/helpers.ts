// Writes the helpers of data/helpers.ts into a file, each once and only if it is used.
import type * as Babel from "@babel/core";
import type { types as t } from "@babel/core";
import * as sources from "../data/helpers";
import { call, identifier } from "./nodes";
import type { Temporaries } from "./temporaries";

export type Helper = keyof typeof sources;

const parsed = new Map<Helper, t.Statement>();

export class Helpers {
  private readonly names = new Map<Helper, string>();

  constructor(
    private readonly babel: typeof Babel,
    private readonly temporaries: Temporaries,
  ) {}

  reference(helper: Helper): t.Identifier {
    const name = this.names.get(helper) ?? this.temporaries.global(helper);
    this.names.set(helper, name);
    return identifier(name);
  }

  call(helper: Helper, args: t.Expression[]): t.Expression {
    return call(this.reference(helper), args);
  }

  /** Function declarations are hoisted, so they can stand at the end, out of the reader's way. */
  declarations(): t.Statement[] {
    return [...this.names].map(([helper, name]) => {
      const tree = parsed.get(helper) ?? this.babel.template.statement.ast(String(sources[helper]));
      parsed.set(helper, tree);
      return { ...(this.babel.types.cloneNode(tree, true, true) as t.FunctionDeclaration), id: identifier(name) };
    });
  }
}
