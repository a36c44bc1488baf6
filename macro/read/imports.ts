// Finds the imports of the macro module.
import type { types as t } from "@babel/core";
import { MACRO_SPECIFIER } from "../specifier";
import { BuildError } from "./errors";
import { keyName, unwrap } from "./syntax";

const COMPILER_RUNTIMES: ReadonlySet<string | undefined> = new Set([
  "react/compiler-runtime",
  "react-compiler-runtime",
]);

export interface Imports {
  /** Each local name, and the export that it stands for. */
  locals: Map<string, string>;
  /** The import statements and `require` declarators. */
  declarations: Set<t.Node>;
  /** The local names of the default export of next/dynamic. */
  nextDynamic: string[];
}

export function isMacroModule(specifier: string | undefined): boolean {
  return specifier !== undefined && MACRO_SPECIFIER.test(specifier);
}

/** The `"m"` of `require("m")` or `import("m")`. */
export function loadedModule(node: t.Node, by: "require" | "import"): string | undefined {
  let source: t.Node | undefined;
  if (node.type === "ImportExpression" && by === "import") source = node.source;
  if (node.type === "CallExpression") {
    const callee = node.callee.type === "Import" ? "import" : node.callee.type === "Identifier" && node.callee.name;
    if (callee === by) source = node.arguments[0];
  }
  if (source?.type === "TemplateLiteral" && source.expressions.length === 0) return source.quasis[0]?.value.raw;
  return source?.type === "StringLiteral" ? source.value : undefined;
}

function addLocal(imports: Imports, local: t.Identifier, exported = "default"): void {
  imports.locals.set(local.name, exported === "default" ? "partialCall" : exported);
}

function readImport(imports: Imports, declaration: t.ImportDeclaration): void {
  if (declaration.importKind === "type") return;
  for (const specifier of declaration.specifiers) {
    if (specifier.type === "ImportNamespaceSpecifier") throw new BuildError(specifier, "namespaceImport");
    if (specifier.type === "ImportDefaultSpecifier") addLocal(imports, specifier.local);
    else if (specifier.importKind !== "type") addLocal(imports, specifier.local, keyName(specifier.imported));
  }
}

function readRequire(imports: Imports, { id }: t.VariableDeclarator): void {
  if (id.type === "Identifier") return addLocal(imports, id);
  if (id.type !== "ObjectPattern") throw new BuildError(id, "importForm");
  for (const property of id.properties) {
    const exported = property.type === "ObjectProperty" && !property.computed ? keyName(property.key) : undefined;
    if (exported === undefined || !("value" in property) || property.value.type !== "Identifier") {
      throw new BuildError(id, "importForm");
    }
    addLocal(imports, property.value, exported);
  }
}

function checkReExport(statement: t.ExportNamedDeclaration | t.ExportAllDeclaration): void {
  if (!isMacroModule(statement.source?.value) || statement.exportKind === "type") return;
  const isType = (specifier: t.Node): boolean =>
    specifier.type === "ExportSpecifier" && specifier.exportKind === "type";
  if (!("specifiers" in statement) || !statement.specifiers.every(isType)) throw new BuildError(statement, "reExport");
}

export function findImports(program: t.Program): Imports {
  const imports: Imports = { locals: new Map(), declarations: new Set(), nextDynamic: [] };
  let compiled = false;
  const loadsMacro = (declaration: t.Node, specifier: string | undefined): boolean => {
    compiled ||= COMPILER_RUNTIMES.has(specifier);
    if (isMacroModule(specifier)) imports.declarations.add(declaration);
    return imports.declarations.has(declaration);
  };
  for (const statement of program.body) {
    switch (statement.type) {
      case "ImportDeclaration":
        if (loadsMacro(statement, statement.source.value)) readImport(imports, statement);
        if (statement.source.value === "next/dynamic" && statement.specifiers[0]?.type === "ImportDefaultSpecifier")
          imports.nextDynamic.push(statement.specifiers[0].local.name);
        break;
      case "TSImportEqualsDeclaration": {
        const reference = statement.moduleReference;
        if (reference.type !== "TSExternalModuleReference" || !loadsMacro(statement, reference.expression.value)) break;
        if (statement.isExport) throw new BuildError(statement, "reExport");
        addLocal(imports, statement.id);
        break;
      }
      case "VariableDeclaration":
        for (const declarator of statement.declarations) {
          const specifier = declarator.init ? loadedModule(unwrap(declarator.init), "require") : undefined;
          if (loadsMacro(declarator, specifier)) readRequire(imports, declarator);
        }
        break;
      case "ExportNamedDeclaration":
      case "ExportAllDeclaration":
        checkReExport(statement);
    }
  }
  const [first] = imports.declarations;
  if (first && compiled) throw new BuildError(first, "afterReactCompiler");
  return imports;
}
