// The ways to run a tool on a project in the copy, and what the tool says.
import fs from "node:fs";
import path from "node:path";
import type { Config, Configs, Diagnostic } from "../../../compiler";
import { findExecutable, type Executable } from "../../../project/installed";
import { readTsconfig } from "../../../project/tsconfig";
import { runScript, type Outcome } from "../../shared/process";
import { CANARY } from "../canary";
import type { Shadow } from "./shadow";

export interface Compiled {
  errors: Diagnostic[];
  /** Whether it checked no types, for a fault in the syntax or the options. */
  hasStopped?: boolean;
  /** Every file that was read, if the tool tells. */
  program?: ReadonlySet<string>;
  /** The text of each emitted declaration file, by the path of its source without the extension. */
  declarations?: Map<string, string> | undefined;
}

export interface Compilation {
  /** Whether this is the second check, with `exactOptionalPropertyTypes` turned off. */
  isLoosened: boolean;
  run(): Promise<Compiled>;
}

export type MakeCompilation = (config: Config, tool: Executable, shadow: Shadow) => Compilation;

const ERROR = /^(?:(.+?)\((\d+),(\d+)\): )?error (TS\d+): (.*(?:\r?\n[ \t]+.*)*)/gm;
const DECLARATION = /\.d\.[cm]?ts$/;
/** Options that would print more than errors and the list of files. */
const QUIET = { explainFiles: false, listEmittedFiles: false, traceResolution: false };

const CANARY_FILE = "partial-call-canary.ts";

const folderOf = (config: Config): string => path.dirname(config.file);
const loosening = (isLoosened: boolean): object => (isLoosened ? { exactOptionalPropertyTypes: false } : {});
/** `--noCheck` came with TypeScript 5.6. */
const hasNoCheck = ({ compiler }: Config): boolean => !/^5\.[0-5]\./.test(compiler.version);

/** The errors of a tool that takes the arguments of `tsc`. */
export const errorsBy =
  (isLoosened: boolean): MakeCompilation =>
  (config, tool, shadow) => {
    // It lies among the sources, so that it is within their `rootDir`.
    const [neighbour = config.file] = [...config.files].toSorted((a, b) => b.length - a.length);
    const canary = path.join(path.dirname(neighbour), CANARY_FILE);
    shadow.write(canary, `export {};${CANARY}`);
    const { files, include } = readTsconfig(config.file) ?? {};
    const inputs = {
      files: [...(files ?? []), canary].map((file) => shadow.pathOf(file)),
      ...(files || include ? {} : { include: ["**/*"] }),
    };
    const options = { ...loosening(isLoosened), noEmit: true, emitDeclarationOnly: false };
    const compile = compilerOf(config, tool, shadow, options, inputs);
    const run = async (): Promise<Compiled> => {
      const { errors, program } = await compile();
      const others = errors.filter(({ file = "" }) => path.basename(file) !== CANARY_FILE);
      return { errors: others, program, hasStopped: others.length === errors.length };
    };
    return { isLoosened, run };
  };

/** Its declarations. The errors of this run do not count, since the project's own options may not ask for any. */
export const declarationsBy: MakeCompilation = (config, tool, shadow) => {
  const { rootDir: ownRoot, composite, outDir } = config.options;
  const declarationDir = fs.mkdtempSync(path.join(shadow.folder, "types-"));
  // The compiler needs the project's own root to follow an import of one of its outputs back to the source.
  const startsAtConfig = outDir && (composite || !config.compiler.version.startsWith("5."));
  const root = ownRoot ?? (startsAtConfig ? folderOf(config) : undefined);
  const rootDir = root === undefined ? shadow.folder : shadow.pathOf(path.resolve(String(root)));
  const compile = compilerOf(config, tool, shadow, {
    noEmit: false,
    noEmitOnError: false,
    declaration: true,
    declarationMap: false,
    emitDeclarationOnly: true,
    declarationDir,
    rootDir,
    ...(hasNoCheck(config) ? { noCheck: true } : {}),
  });
  const run = async (): Promise<Compiled> => {
    const { program } = await compile();
    const names = fs
      .readdirSync(declarationDir, { recursive: true, encoding: "utf8" })
      .filter((it) => DECLARATION.test(it));
    const declarations = new Map(
      names.map((name) => [
        shadow.originalOf(path.join(rootDir, name.replace(DECLARATION, ""))),
        fs.readFileSync(path.join(declarationDir, name), "utf8"),
      ]),
    );
    return { errors: [], program, declarations };
  };
  return { isLoosened: false, run };
};

function compilerOf(
  config: Config,
  tool: Executable,
  shadow: Shadow,
  options: object,
  inputs: object = {},
): () => Promise<Required<Pick<Compiled, "errors" | "program">>> {
  const cwd = shadow.pathOf(folderOf(config));
  const state = path.join(fs.mkdtempSync(path.join(shadow.folder, "state-")), "state");
  const all = {
    ...QUIET,
    incremental: true,
    tsBuildInfoFile: state,
    ...(config.options.outFile ? { outFile: null } : {}),
  };
  const file = writeConfig(config, shadow, { ...all, ...options }, inputs);
  const originalOf = (name: string): string => shadow.originalOf(path.resolve(cwd, name));
  return async () => {
    const outcome = await runScript(tool.script, ["-p", file, "--pretty", "false", "--listFiles"], cwd);
    const errors = [...outcome.stdout.matchAll(ERROR)].map(([, name, line, column, code, message]) => ({
      file: name === undefined ? undefined : originalOf(name),
      line: Number(line),
      column: Number(column),
      code: code!,
      message: message!,
    }));
    // Status 1 and 2 are how it says that it found errors.
    if (outcome.status !== 0 && (errors.length === 0 || outcome.status === null || outcome.status > 2))
      throw crash(outcome);
    return { errors, program: new Set(outcome.stdout.split(/\r?\n/).filter(path.isAbsolute).map(originalOf)) };
  };
}

interface SvelteDiagnostic {
  type: string;
  filename: string;
  start: { line: number; character: number };
  code?: number | string;
  message: string;
}

export const errorsBySvelteCheck =
  (isLoosened: boolean): MakeCompilation =>
  (config, tool, shadow) => {
    const cwd = shadow.pathOf(folderOf(config));
    const file = writeConfig(config, shadow, loosening(isLoosened));
    const run = async (): Promise<Compiled> => {
      const outcome = await runScript(tool.script, ["--tsconfig", file, "--output", "machine-verbose"], cwd);
      if (!/^\d+ COMPLETED /m.test(outcome.stdout)) throw crash(outcome);
      // Each line is a time, and then a word or a diagnostic in JSON.
      const errors = [...outcome.stdout.matchAll(/^\d+ (\{.*)/gm)]
        .map(([, json]) => JSON.parse(json!) as SvelteDiagnostic)
        .filter(({ type }) => type === "ERROR")
        .map(({ filename, start, code = "svelte", message }) => ({
          file: shadow.originalOf(path.resolve(cwd, filename)),
          line: start.line + 1,
          column: start.character + 1,
          code: typeof code === "number" ? `TS${code}` : code,
          message,
        }))
        .filter((error) => path.basename(error.file) !== CANARY_FILE);
      return { errors };
    };
    return { isLoosened, run };
  };

let configCount = 0;

/** A config beside the project's own, which extends it. References are not inherited, so it repeats them. */
function writeConfig(config: Config, shadow: Shadow, compilerOptions: object, inputs: object = {}): string {
  const file = path.join(folderOf(config), `partial-call-${++configCount}.json`);
  const references = config.references.map((reference) => ({ path: shadow.pathOf(reference) }));
  shadow.write(
    file,
    JSON.stringify({ extends: `./${path.basename(config.file)}`, compilerOptions, references, ...inputs }),
  );
  return shadow.pathOf(file);
}

/**
 * A command reads the declarations of the projects that it refers to, which may be stale or not built at all. This builds
 * them in the copy, each after its own references. Their errors do not matter here.
 *
 * @param built The configs that have been built already.
 */
export async function buildReferences(
  from: Config,
  tool: Executable,
  configs: Configs,
  shadow: Shadow,
  built: Set<string>,
): Promise<void> {
  for (const file of from.references) {
    const config = !built.has(file) && built.add(file) && configs.read(file);
    if (!config) continue;
    await buildReferences(config, tool, configs, shadow, built);
    const folder = folderOf(config);
    const compiler = tool.name === "vue-tsc" ? tool : findExecutable(config.compiler.package, folder);
    if (!compiler || config.options.noEmit) continue;
    // A link or an absolute path could lead from the copy to the user's own files.
    const { outDir = folder, declarationDir = outDir, outFile } = config.options;
    const output = shadow.pathOf(path.resolve(String(declarationDir)));
    if (outFile || !shadow.holds(output)) continue;
    const state = path.join(shadow.folder, `reference-${built.size}-${++configCount}`);
    const flags = ["--emitDeclarationOnly", "--noEmitOnError", "false", "--tsBuildInfoFile", state];
    flags.push("--declarationDir", output, ...(hasNoCheck(config) ? ["--noCheck"] : []));
    await runScript(compiler.script, ["-p", shadow.pathOf(file), ...flags], shadow.pathOf(folder));
  }
}

function crash({ stdout, stderr }: Outcome): Error {
  return new Error((stderr || stdout).trim().split("\n").slice(0, 12).join("\n"));
}
