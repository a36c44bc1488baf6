// TypeScript 5 and 6, which run in this process.
import path from "node:path";
import type ts from "typescript";
import { faultOf, isInNodeModules } from "./compiler";
import type { ClassicApi, Compiler, Config, Declarations, Diagnostic, Program, RawProgram } from "./compiler";
import { collectGarbage } from "./heap";
import { Layer, ownSpelling } from "./layer";
import { macroTypesFor } from "./macro-types";

export class ClassicCompiler implements Compiler {
  readonly package = "typescript";
  readonly canEmit = true;
  readonly version: string;
  /** The compiler's own libraries, such as lib.dom.d.ts, which are parsed once for all projects with like options. */
  readonly libraries = new Map<string, ts.SourceFile | undefined>();
  private readonly parsed = new WeakMap<Config, ts.ParsedCommandLine>();

  constructor(readonly api: ClassicApi) {
    this.version = api.version;
  }

  readConfig(file: string): Config {
    const { api } = this;
    const errors: ts.Diagnostic[] = [];
    const host = { ...api.sys, onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => void errors.push(error) };
    const parsed = api.getParsedCommandLineOfConfigFile(file, undefined, host) ?? {
      options: {},
      fileNames: [],
      errors,
    };
    const config: Config = {
      file,
      compiler: this,
      options: parsed.options,
      files: new Set(parsed.fileNames.map(ownSpelling)),
      references: (parsed.projectReferences ?? []).map((it) => ownSpelling(api.resolveProjectReferencePath(it))),
      fault: faultOf(this.describe(api.getConfigFileParsingDiagnostics(parsed))),
    };
    this.parsed.set(config, parsed);
    return config;
  }

  open(config: Config, overrides: Record<string, unknown> = {}): Program {
    const parsed = this.parsed.get(config) ?? { options: {}, fileNames: [], errors: [] };
    const { options } = this.api.convertCompilerOptionsFromJson(overrides, path.dirname(config.file));
    // The config's own source is a property that a spread would lose, and errors in the options point into it.
    const merged = Object.defineProperties({}, Object.getOwnPropertyDescriptors(parsed.options));
    Object.assign(merged, options, { disableSourceOfProjectReferenceRedirect: false });
    return new ClassicProgram(config, this, { ...parsed, options: merged });
  }

  describe(diagnostics: readonly ts.Diagnostic[]): Diagnostic[] {
    return diagnostics
      .filter(({ category }) => category === this.api.DiagnosticCategory.Error)
      .map(({ file, start = 0, code, messageText }) => {
        const { line = 0, character = 0 } = file?.getLineAndCharacterOfPosition(start) ?? {};
        return {
          file: file && ownSpelling(file.fileName),
          line: line + 1,
          column: character + 1,
          code: `TS${code}`,
          message: this.api.flattenDiagnosticMessageText(messageText, "\n"),
        };
      });
  }
}

/** What TypeScript's editor service and incremental builds use, and its published types leave out. */
interface Internals {
  host: { useSourceOfProjectReferenceRedirect(): boolean };
  sourceFile: { imports: readonly ts.StringLiteralLike[] };
  checker: { getEmitResolver(file?: ts.SourceFile, ...rest: unknown[]): unknown };
  emit(...args: [...Parameters<ts.Program["emit"]>, forceDeclarations: boolean]): ts.EmitResult;
}

class ClassicProgram implements Program {
  private readonly macroTypes: Map<string, string>;
  private readonly host: ts.CompilerHost;
  /** A file that has not changed is parsed and bound only once. */
  private readonly sourceFiles = new Map<string, ts.SourceFile | undefined>();
  private layer: Layer;
  private roots: readonly string[] = [];
  private program: ts.Program | undefined;
  private isStale = true;

  constructor(
    readonly config: Config,
    private readonly compiler: ClassicCompiler,
    private readonly parsed: ts.ParsedCommandLine,
  ) {
    this.macroTypes = macroTypesFor(config.file);
    this.layer = new Layer(this.macroTypes);
    this.host = this.createHost();
  }

  overlay(texts: ReadonlyMap<string, string>, roots: readonly string[] = []): void {
    const layer = new Layer(new Map([...this.macroTypes, ...texts]));
    const changed = layer.differencesFrom(this.layer);
    for (const file of changed) this.sourceFiles.delete(file);
    this.isStale ||= changed.length > 0 || String(roots) !== String(this.roots);
    [this.layer, this.roots] = [layer, roots];
  }

  files(): string[] {
    const program = this.current();
    return program
      .getSourceFiles()
      .filter((file) => !program.isSourceFileDefaultLibrary(file) && !isInNodeModules(file.fileName))
      .map(({ fileName }) => ownSpelling(fileName));
  }

  errorsIn(files: readonly string[]): Diagnostic[] {
    const program = this.current();
    const { declaration, composite } = this.parsed.options;
    return files.flatMap((name) => {
      const file = program.getSourceFile(name);
      if (!file) return [];
      const syntax = this.compiler.describe(program.getSyntacticDiagnostics(file));
      if (syntax.length > 0) return syntax.map((error) => ({ ...error, isSyntax: true }));
      const types = program.getSemanticDiagnostics(file);
      return this.compiler.describe([
        ...types,
        ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
      ]);
    });
  }

  optionErrors(): Diagnostic[] {
    const program = this.current();
    return this.compiler.describe([...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]);
  }

  declarationsOf(name: string): Declarations | undefined {
    const program = this.current();
    const file = program.getSourceFile(name);
    if (!file || file.isDeclarationFile) return undefined;
    // Before version 5.5 the compiler first checks the whole file, which costs several times as much and changes nothing
    // in the result. So it is given a file that is quick to check.
    const checker = program.getTypeChecker() as unknown as Internals["checker"];
    const { getEmitResolver } = checker;
    const shortest = program.getSourceFiles().reduce((a, b) => (b.text.length < a.text.length ? b : a));
    checker.getEmitResolver = (_file, ...rest) => getEmitResolver(shortest, ...rest);
    let declarations: string | undefined;
    const keep = (output: string, text: string): void => {
      if (!output.endsWith(".map")) declarations = text;
    };
    try {
      const { diagnostics } = (program.emit as Internals["emit"])(file, keep, undefined, true, undefined, true);
      return declarations === undefined ? undefined : { text: declarations, isComplete: diagnostics.length === 0 };
    } finally {
      checker.getEmitResolver = getEmitResolver;
    }
  }

  importsOf(name: string): string[] {
    const targets = this.modulesIn(name)
      .flatMap(({ symbol }) => symbol?.declarations ?? [])
      .map((declaration) => ownSpelling(declaration.getSourceFile().fileName));
    return [...new Set(targets)].filter((file) => !isInNodeModules(file));
  }

  unresolvedImportsOf(name: string): string[] {
    return this.modulesIn(name).flatMap(({ specifier, symbol }) => (symbol ? [] : specifier));
  }

  raw(): RawProgram {
    return { api: "classic", ts: this.compiler.api, program: this.current() };
  }

  close(): void {
    this.program = undefined;
    this.isStale = true;
    this.sourceFiles.clear();
    collectGarbage();
  }

  private modulesIn(name: string): { specifier: string; symbol: ts.Symbol | undefined }[] {
    const program = this.current();
    const { imports = [] } = (program.getSourceFile(name) ?? {}) as Partial<Internals["sourceFile"]>;
    // An import that the compiler adds by itself, as for JSX, has no place.
    return imports
      .filter(({ pos }) => pos >= 0)
      .map((node) => ({ specifier: node.text, symbol: program.getTypeChecker().getSymbolAtLocation(node) }));
  }

  private current(): ts.Program {
    if (this.isStale) {
      const { fileNames, options, projectReferences } = this.parsed;
      const rootNames = [...fileNames, ...this.roots];
      // A program wraps the methods of its host. On a shared host, that would keep every earlier checker in memory.
      const [host, oldProgram] = [{ ...this.host }, this.program];
      this.program = this.compiler.api.createProgram({ rootNames, options, projectReferences, host, oldProgram });
      this.isStale = false;
      // The checker of the program before is garbage now, and may be gigabytes.
      collectGarbage();
    }
    return this.program!;
  }

  private createHost(): ts.CompilerHost {
    const { api, libraries } = this.compiler;
    const { options } = this.parsed;
    const host = api.createCompilerHost(options);
    const { readFile, getSourceFile } = host;
    // Each new program looks for the same files again.
    const [fileExists, directoryExists] = [remembered(host.fileExists), remembered(host.directoryExists!)];
    const readManifest = remembered(readFile);
    const libraryFolder = `${host.getDefaultLibLocation!()}/`;
    const optionsKey = api.createDocumentRegistry().getKeyForCompilationSettings(options);
    return Object.assign(host, {
      // As in `tsc`, comments are parsed only where they can cause an error. The setting came with version 5.3.
      jsDocParsingMode: api.JSDocParsingMode?.ParseForTypeErrors,
      useSourceOfProjectReferenceRedirect: () => true,
      getCurrentDirectory: () => path.dirname(this.config.file),
      writeFile: () => {},
      fileExists: (file) => this.layer.textOf(file) !== undefined || fileExists(file),
      directoryExists: (folder) => this.layer.hasFolder(folder) || directoryExists(folder),
      readFile: (file) => this.layer.textOf(file) ?? (file.endsWith("/package.json") ? readManifest : readFile)(file),
      realpath: remembered(host.realpath!),
      getSourceFile: (file, ...rest) => {
        const isLibrary = file.startsWith(libraryFolder);
        const [cache, key] = isLibrary ? [libraries, optionsKey + file] : [this.sourceFiles, ownSpelling(file)];
        if (!cache.has(key)) cache.set(key, getSourceFile(file, ...rest));
        return cache.get(key);
      },
    } satisfies Partial<ts.CompilerHost> & Internals["host"]);
  }
}

function remembered<Answer>(ask: (file: string) => Answer): (file: string) => Answer {
  const answers = new Map<string, Answer>();
  return (file) => (answers.has(file) ? answers : answers.set(file, ask(file))).get(file)!;
}
