// TypeScript 7, which runs as a process of its own and answers through `typescript/sync`.
import fs from "node:fs";
import path from "node:path";
import { applyEdits, modify } from "jsonc-parser";
import type { StringLiteralLikeNode } from "typescript-7/ast" with { "resolution-mode": "import" };
import type * as sync from "typescript-7/sync" with { "resolution-mode": "import" };
import { decode } from "../project/files/decode";
import { faultOf, isInNodeModules } from "./compiler";
import type { Compiler, Config, Declarations, Diagnostic, NativeApi, NativeAst, Program, RawProgram } from "./compiler";
import { Layer, ownSpelling } from "./layer";
import { macroTypesFor } from "./macro-types";

/** One process of the compiler, with one project open. */
export interface Session {
  /** The project as it is under this layer. What an earlier call gave is no longer good. */
  load(layer: Layer, changed: string[]): sync.Project;
  close(): void;
}

export type Question = `get${"Syntactic" | "Semantic" | "Declaration"}Diagnostics`;

export class NativeCompiler implements Compiler {
  readonly canEmit: boolean = true;
  readonly package: string;

  constructor(
    name: string,
    readonly version: string,
    readonly api: NativeApi,
    readonly ast: NativeAst,
  ) {
    this.package = name;
  }

  readConfig(file: string): Config {
    const config = { file, compiler: this, options: {}, files: new Set<string>(), references: [] };
    if (!fs.existsSync(file)) return { ...config, fault: "the file does not exist" };
    const client = new this.api.API({ cwd: path.dirname(file) });
    try {
      const { options, fileNames, projectReferences = [], errors = [] } = client.parseConfigFile(file);
      return {
        ...config,
        options: { ...options },
        files: new Set(fileNames.map(ownSpelling)),
        references: projectReferences.map((it) => configAt(ownSpelling(it.path))),
        fault: faultOf(this.describe(errors)),
      };
    } finally {
      client.close();
    }
  }

  open(config: Config, overrides: Record<string, unknown> = {}): Program {
    return new NativeProgram(config, this, overrides);
  }

  startSession(config: Config): Session {
    const client = new this.api.API({ cwd: path.dirname(config.file) });
    let snapshot: sync.Snapshot | undefined;
    return {
      load(layer, changed) {
        // A layer lies on that of the snapshot before, so a file that is no longer in it has to be put back.
        const isOnDisk = (file: string): boolean => layer.textOf(file) === undefined && fs.existsSync(file);
        const texts = changed.map((file) => [file, isOnDisk(file) ? textOnDisk(file) : layer.textOf(file)] as const);
        const fileSystem = {
          kind: "layer" as const,
          files: Object.fromEntries(texts.flatMap(([file, text]) => (text === undefined ? [] : [[file, text]]))),
          removedPaths: texts.flatMap(([file, text]) => (text === undefined ? [file] : [])),
        };
        const old = snapshot;
        snapshot = old
          ? old.update({ fileSystem, ensurePrograms: true })
          : client.createSnapshot({ fileSystem, openProjects: [config.file] });
        old?.dispose();
        return snapshot.getConfiguredProject(config.file)!;
      },
      close: () => client.close(),
    };
  }

  /** The errors of many files. One request lets the compiler check them on several cores. */
  diagnose(program: sync.Program, question: Question, files: string[]): Diagnostic[] {
    return files.length > 0 ? this.describe(program[question](files)) : [];
  }

  describe(diagnostics: readonly sync.Diagnostic[]): Diagnostic[] {
    const linesOf = ({ text, messageChain = [] }: sync.Diagnostic): string[] => [
      text,
      ...messageChain.flatMap(linesOf).map((line) => `  ${line}`),
    ];
    return diagnostics
      .filter(({ category }) => category === this.api.DiagnosticCategory.Error)
      .map((diagnostic) => ({
        file: diagnostic.fileName ? ownSpelling(diagnostic.fileName) : undefined,
        line: (diagnostic.startPosition?.line ?? 0) + 1,
        column: (diagnostic.startPosition?.character ?? 0) + 1,
        code: `TS${diagnostic.code}`,
        message: linesOf(diagnostic).join("\n"),
      }));
  }
}

/** A reference names a config, or the folder of a tsconfig.json. */
function configAt(reference: string): string {
  return reference.endsWith(".json") ? reference : path.join(reference, "tsconfig.json");
}

function textOnDisk(file: string): string {
  return decode(fs.readFileSync(file)).replace(/^\uFEFF/, "");
}

class NativeProgram implements Program {
  private readonly macroTypes: Map<string, string>;
  private layer = new Layer();
  private loaded: { session: Session; layer: Layer; project: sync.Project; files: Set<string> } | undefined;

  constructor(
    readonly config: Config,
    private readonly compiler: NativeCompiler,
    private readonly overrides: Record<string, unknown>,
  ) {
    this.macroTypes = macroTypesFor(config.file);
    this.overlay(new Map());
  }

  overlay(texts: ReadonlyMap<string, string>, roots: readonly string[] = []): void {
    const all = new Map([...this.macroTypes, ...texts]);
    if (roots.length > 0 || Object.keys(this.overrides).length > 0) all.set(this.config.file, this.configWith(roots));
    const layer = new Layer(all);
    if (layer.differencesFrom(this.layer).length > 0) this.layer = layer;
  }

  files(): string[] {
    return [...this.current().files];
  }

  errorsIn(names: readonly string[]): Diagnostic[] {
    const { project, files } = this.current();
    const { program } = project;
    const { declaration, composite } = this.config.options;
    const known = names.filter((file) => files.has(file));
    const syntax = this.compiler.diagnose(program, "getSyntacticDiagnostics", known);
    const sound = known.filter((file) => !syntax.some((error) => error.file === file));
    return [
      ...syntax.map((error) => ({ ...error, isSyntax: true })),
      ...this.compiler.diagnose(program, "getSemanticDiagnostics", sound),
      ...this.compiler.diagnose(program, "getDeclarationDiagnostics", declaration || composite ? sound : []),
    ];
  }

  optionErrors(): Diagnostic[] {
    const { program } = this.current().project;
    const all = [program.getConfigFileParsingDiagnostics(), program.getProgramDiagnostics()].flat();
    return this.compiler.describe(all).filter((error) => faultOf([error]));
  }

  declarationsOf(file: string): Declarations | undefined {
    const { project, files } = this.current();
    if (!this.compiler.canEmit || !files.has(file)) return undefined;
    const { outputFiles, diagnostics } = project.program.getDeclarationEmit([file]);
    const output = [...outputFiles].find(([name]) => !name.endsWith(".map"))?.[1];
    return output && { text: output.text, isComplete: diagnostics.length === 0 };
  }

  importsOf(file: string): string[] {
    const targets = this.modulesIn(file)
      .flatMap(({ symbol }) => symbol?.declarations ?? [])
      .flatMap(({ path: key }) => this.nameOf(key) ?? []);
    return [...new Set(targets)];
  }

  unresolvedImportsOf(file: string): string[] {
    return this.modulesIn(file).flatMap(({ specifier, symbol }) => (symbol ? [] : specifier));
  }

  raw(): RawProgram {
    return { api: "native", sync: this.compiler.api, ast: this.compiler.ast, project: this.current().project };
  }

  close(): void {
    this.loaded?.session.close();
    this.loaded = undefined;
  }

  /** The text of the config, with the overrides and these further files. */
  private configWith(roots: readonly string[]): string {
    const { file, files } = this.config;
    const set = (text: string, key: string[], value: unknown): string => applyEdits(text, modify(text, key, value, {}));
    return Object.entries(this.overrides).reduce(
      (text, [option, value]) => set(text, ["compilerOptions", option], value),
      set(fs.existsSync(file) ? textOnDisk(file) : "{}", ["files"], [...files, ...roots]),
    );
  }

  private modulesIn(file: string): { specifier: string; symbol: sync.Symbol | undefined }[] {
    const { program, checker } = this.current().project;
    // An import that the compiler adds by itself, as for JSX, has no place.
    const nodes = program.getSourceFile(file)?.imports.filter(({ pos }) => pos >= 0) ?? [];
    const symbols = nodes.length > 0 ? checker.getSymbolAtLocation(nodes) : [];
    return nodes.map((node, index) => ({ specifier: (node as StringLiteralLikeNode).text, symbol: symbols[index] }));
  }

  /** Where file names ignore case, the compiler's key for a file is in lower case. */
  private nameOf(key: string): string | undefined {
    const { files } = this.current();
    const name = ownSpelling(key);
    if (isInNodeModules(name)) return undefined;
    if (files.has(name)) return name;
    return [...files].find((file) => file.toLowerCase() === name.toLowerCase());
  }

  private current(): NonNullable<NativeProgram["loaded"]> {
    const { loaded, layer } = this;
    if (loaded?.layer === layer) return loaded;
    const session = loaded?.session ?? this.compiler.startSession(this.config);
    const project = session.load(layer, layer.differencesFrom(loaded?.layer ?? new Layer()));
    const { program } = project;
    const files = program
      .getSourceFileNames()
      .map(ownSpelling)
      .filter((file) => !isInNodeModules(file))
      .filter(
        (file) => !path.basename(file).startsWith("lib.") || !program.getSourceFileMetadata(file)?.isDefaultLibrary,
      );
    return (this.loaded = { session, layer, project, files: new Set(files) });
  }
}
