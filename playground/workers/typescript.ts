// TypeScript, which is larger than all the rest of the page, and so is loaded last.
import { decode } from "@jridgewell/sourcemap-codec";
import ts from "typescript";
import { Checker, needsOldDecorators } from "./checker";
import type { Compiled, CompilerMethods, File } from "./messages";
import { serve } from "./serve";

/**
 * Compiles for Run what Sucrase cannot: namespaces, decorators, and casts in angle brackets. JSX and imports are left
 * for Sucrase.
 */
function compile({ name, text }: File): Compiled {
  const { outputText, sourceMapText = "" } = ts.transpileModule(text, {
    fileName: name,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      jsx: ts.JsxEmit.Preserve,
      sourceMap: true,
      experimentalDecorators: needsOldDecorators(name, text),
    },
  });
  const { mappings } = JSON.parse(sourceMapText) as { mappings: string };
  const lines = decode(mappings).map(([first]) => (first?.[2] === undefined ? undefined : first[2] + 1));
  return { text: outputText, lines };
}

async function load(): Promise<CompilerMethods> {
  const response = await fetch("declarations.json").catch(() => undefined);
  if (!response?.ok) throw new Error("The request for declarations.json failed.");
  const checker = new Checker((await response.json()) as Record<string, string>);
  return { compile, examine: (file) => checker.examine(file), describe: (place) => checker.describe(place) };
}

serve(load());
