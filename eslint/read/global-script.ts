// Whether adding an `import` to a file can break its types.
import type { LintedFile } from "./file";

/** An import makes a script a module, hiding its names from other files. In CommonJS, some options refuse one. */
export function isGlobalScript({ source, name }: LintedFile): boolean {
  const { program, esTreeNodeToTSNodeMap: nodes } = source.parserServices ?? {};
  if (!program || !nodes) return false;
  const { body } = source.ast;
  if (body.some(({ type }) => /^(?:Import|Export)/.test(type))) return false;
  if (
    program.getCompilerOptions().verbatimModuleSyntax &&
    (name.endsWith(".cts") || body.some(({ type }) => /^TS(?:ImportEquals|ExportAssignment)/.test(type)))
  )
    return true;
  const own = nodes.get(source.ast);
  if (program.getTypeChecker().getSymbolAtLocation(own)) return false;
  // These may merge with a library's.
  if (body.some(({ type }) => type === "TSInterfaceDeclaration" || type === "TSModuleDeclaration")) return true;
  const names = new Set(
    body
      .flatMap((statement) => source.getDeclaredVariables(statement))
      .filter(({ scope }) => scope.block === source.ast)
      .map((variable) => variable.name),
  );
  const others = program.getRootFileNames().flatMap((other) => program.getSourceFile(other) ?? []);
  return others.some((other) => other !== own && other.text.split(/[^\w$]+/).some((word) => names.has(word)));
}
