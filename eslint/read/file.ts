// What kind of file is being linted.
import path from "node:path";
import type { TSESLint } from "@typescript-eslint/utils";
import { COMPONENT_FILE } from "../../transform/kinds";
import { SOURCE_FILE, syntaxOf } from "../../transform/syntax";

export interface LintedFile {
  source: Readonly<TSESLint.SourceCode>;
  /** Its extension picks the engine's parser. */
  name: string;
  isComponent: boolean;
  /** Whether an engine reads this very text. Astro's and MDX's are compiled first, and JSON's never. */
  isSource: boolean;
  /** Whether a type checker reads it: TypeScript, Flow or `// @ts-check`. */
  isChecked: boolean;
}

type Context = Pick<TSESLint.RuleContext<string, unknown[]>, "sourceCode" | "filename">;

function nameFor({ sourceCode: source, filename }: Context): string {
  // Text from standard input, or from the API, has a name such as <text>.
  if (/^<\w+>$/.test(path.basename(filename)))
    return source.parserServices?.esTreeNodeToTSNodeMap ? "text.tsx" : "text.js";
  // oxlint hands over each script of a component alone, and does not say in which language.
  return COMPONENT_FILE.test(filename) && !/<script\b/.test(source.text) ? `${filename}.ts` : filename;
}

export function fileOf(context: Context): LintedFile {
  const { sourceCode: source } = context;
  const name = nameFor(context);
  const isComponent = COMPONENT_FILE.test(name);
  return {
    source,
    name,
    isComponent,
    isSource: source.ast.type === "Program" && (isComponent || SOURCE_FILE.test(name)),
    isChecked:
      syntaxOf(name).typescript ||
      /[/*]\s*@(?:ts-check|flow)\b/.test(source.text) ||
      (isComponent && /\blang\s*=\s*["']?(?:tsx?|typescript)\b/.test(source.text)),
  };
}
