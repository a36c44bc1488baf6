// Compiles what Sucrase cannot: namespaces, decorators, and casts in angle brackets. TypeScript is twenty times
// Sucrase's size, so it is loaded only to run such code. JSX and imports are left for Sucrase.
import { decode } from "@jridgewell/sourcemap-codec";
import ts from "typescript";
import type { Compiled, File } from "./messages";
import { serve } from "./serve";

/** Only the older kind of decorator can stand on a parameter. */
const decoratesParameter = (node: ts.Node): boolean =>
  (ts.isParameter(node) && Boolean(ts.getDecorators(node))) || Boolean(ts.forEachChild(node, decoratesParameter));

function compile({ name, text }: File): Compiled {
  const { outputText, sourceMapText = "" } = ts.transpileModule(text, {
    fileName: name,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      jsx: ts.JsxEmit.Preserve,
      sourceMap: true,
      experimentalDecorators: decoratesParameter(ts.createSourceFile(name, text, ts.ScriptTarget.Latest)),
    },
  });
  const { mappings } = JSON.parse(sourceMapText) as { mappings: string };
  const lines = decode(mappings).map(([first]) => (first?.[2] === undefined ? undefined : first[2] + 1));
  return { text: outputText, lines };
}

serve(compile);
