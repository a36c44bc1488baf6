// A parsed file. ESLint's SourceCode has all of this, and `parse` gives it where there is no ESLint.
import type { TSESTree as t } from "@typescript-eslint/utils";

export interface Reference {
  readonly identifier: t.Identifier | t.JSXIdentifier;
  readonly resolved: Variable | null;
  /** Whether this is the write in `let name = value`. */
  readonly init?: boolean;
  /** What a write gives to the name, or to the pattern that holds it. */
  readonly writeExpr?: t.Node | null;
  isRead(): boolean;
  isWrite(): boolean;
}

export interface Variable {
  readonly name: string;
  readonly scope: Scope;
  readonly identifiers: readonly t.Identifier[];
  /** Each declaration. Its node is the declarator, the import specifier, the class, or the function (of a parameter too). */
  readonly defs: readonly { readonly type: string; readonly node: t.Node }[];
  readonly references: readonly Reference[];
}

export interface Scope {
  readonly type: string;
  readonly block: t.Node;
  readonly upper: Scope | null;
  readonly set: ReadonlyMap<string, Variable>;
  readonly references: readonly Reference[];
}

export interface Source {
  readonly text: string;
  /** Every node has a `parent` and a `range`. */
  readonly ast: t.Program & { tokens: t.Token[]; comments: t.Comment[] };
  readonly scopeManager: { readonly scopes: readonly Scope[] } | null;
  getText(node: t.Node): string;
  getScope(node: t.Node): Scope;
  getDeclaredVariables(node: t.Node): readonly Variable[];
}

/** One script of a Vue or Svelte file. */
export interface Script {
  code: string;
  /** Where `code` starts in the file. */
  start: number;
  /** `js`, `jsx`, `ts` or `tsx`. */
  language: string;
  /** The instance script is Vue's `<script setup>`, or Svelte's plain one. It sees what the module script declares. */
  kind?: "module" | "instance";
}

export interface File {
  source: Source;
  /** Its extension tells the language. */
  name: string;
  /** The scripts of a Vue or Svelte file, whose whole text `source` holds. */
  scripts?: Script[];
  /** The `type` in the nearest package.json. It decides between `import` and `require` in a file that has neither. */
  packageType?: string;
}
