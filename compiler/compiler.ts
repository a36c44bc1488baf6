// The user's TypeScript behind one interface. `classic.ts` serves versions 5 and 6, and `native.ts` serves 7.
// Every path is absolute and real, in the platform's own spelling.
import path from "node:path";
import type ts from "typescript";
import type * as nativeAst from "typescript-7/ast" with { "resolution-mode": "import" };
import type * as nativeSync from "typescript-7/sync" with { "resolution-mode": "import" };

export type ClassicApi = typeof ts;
export type NativeApi = typeof nativeSync;
export type NativeAst = typeof nativeAst;

export interface Compiler {
  /** The name under which it is installed. */
  package: string;
  version: string;
  /** TypeScript 7.0 cannot give the declarations of a file. */
  canEmit: boolean;
  /** The compiler reads the config itself, with all that it extends. */
  readConfig(file: string): Config;
  /**
   * Nothing is read until the program is first asked something.
   *
   * @param overrides Options that win over the config's own, spelled as in a tsconfig.json.
   */
  open(config: Config, overrides?: Record<string, unknown>): Program;
}

/** A tsconfig.json or jsconfig.json. */
export interface Config {
  file: string;
  compiler: Compiler;
  /** As the compiler holds them: a path is absolute, and a choice such as `target` is a number. */
  options: Readonly<Record<string, unknown>>;
  /** What `files` and `include` name. The compiler also checks whatever these import. */
  files: ReadonlySet<string>;
  /** The config of each project that it refers to. */
  references: string[];
  /** What the compiler said, if it found a mistake in the config. Having no files is not one. */
  fault: string | undefined;
}

/**
 * An open project. It reads the sources of the projects that it refers to, so those need not be built, and it knows the
 * types of the macros even where the package is not installed. It never writes a file.
 */
export interface Program {
  readonly config: Config;
  /**
   * Has the compiler read these texts in place of what is on disk. They replace those of the call before.
   * The next question then starts a new checker, which knows nothing yet, so change many files at once.
   *
   * @param roots Files to take into the project although its config does not name them, such as virtual ones.
   */
  overlay(texts: ReadonlyMap<string, string>, roots?: readonly string[]): void;
  /** Every file that the compiler has read, except its own libraries and those of installed packages. */
  files(): string[];
  /** What `tsc` reports for these files. A file with a syntax error has only those, and does not stop the others. */
  errorsIn(files: readonly string[]): Diagnostic[];
  /** The errors that belong to no source file, such as an option that this version has dropped. */
  optionErrors(): Diagnostic[];
  /** The file's `.d.ts`, whatever the config says about emitting. Nothing if the compiler gives none. */
  declarationsOf(file: string): Declarations | undefined;
  /** Those of `files()` that the file imports, types and `import()` included. */
  importsOf(file: string): string[];
  /** The specifiers in the file that lead to no module with types. */
  unresolvedImportsOf(file: string): string[];
  /** The compiler's own objects, for questions about types. They are good until the next `overlay`. */
  raw(): RawProgram;
  close(): void;
}

export type RawProgram =
  | { api: "classic"; ts: ClassicApi; program: ts.Program }
  | { api: "native"; sync: NativeApi; ast: NativeAst; project: nativeSync.Project };

export interface Declarations {
  text: string;
  /** False if some type could not be written, as when it has no name that the file could use. */
  isComplete: boolean;
}

export interface Diagnostic {
  /** An error in the options may have none. */
  file: string | undefined;
  /** Both count from 1. */
  line: number;
  column: number;
  /** Such as `TS2322`. */
  code: string;
  /** Each reason is on a line of its own, indented, as `tsc` prints it. */
  message: string;
  isSyntax?: boolean;
}

/** A config that is not on disk and names no file, for sources that have none. Open it with overrides, and add roots. */
export function emptyConfig(compiler: Compiler, folder: string): Config {
  const file = path.join(folder, "tsconfig.partial-call.json");
  return { file, compiler, options: {}, files: new Set(), references: [], fault: undefined };
}

/** The codes of "The 'files' list is empty" and "No inputs were found". */
const NO_INPUTS = ["TS18002", "TS18003"];

/** The `fault` of a config that has these errors. */
export function faultOf(errors: Diagnostic[]): string | undefined {
  const error = errors.find(({ code }) => !NO_INPUTS.includes(code));
  return error && `${error.code}: ${error.message.split("\n")[0]}`;
}

export function isInNodeModules(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}
