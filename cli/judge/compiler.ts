// One way to compile one project in the shadow, and what the compiler says.
import fs from "node:fs";
import path from "node:path";
import { shown } from "../../project/files/paths";
import { findExecutable, type Executable } from "../../project/installed";
import { runScript, type Outcome } from "../shared/process";
import { folderOf, hasUsers, type Project, type Projects } from "./projects";
import type { Shadow } from "./shadow";

export interface Diagnostic {
  /** In the user's project. An error in the options has none. */
  file: string | undefined;
  /** Both count from 1. */
  line: number;
  column: number;
  code: string;
  message: string;
}

export interface Compiled {
  errors: Diagnostic[];
  /** Every file that was read, if the tool tells. */
  program: ReadonlySet<string> | undefined;
  /** The text of each emitted declaration file, by the path of its source without the extension. */
  declarations: Map<string, string>;
}

export interface Compilation {
  project: Project;
  tool: Executable;
  /** Whether this is the second check, with `exactOptionalPropertyTypes` turned off. */
  isLoosened: boolean;
  run(): Promise<Compiled>;
}

const ERROR = /^(?:(.+?)\((\d+),(\d+)\): )?error (TS\d+): (.*(?:\r?\n[ \t]+.*)*)/gm;
const DECLARATION = /\.d\.[cm]?ts$/;

/**
 * Every check that a project needs.
 *
 * @param loosens Whether to check a second time without `exactOptionalPropertyTypes`. Under that flag the type of `absent`
 * is `never`, which hides mistakes that show when it is `undefined`.
 */
export function compilationsOf(project: Project, shadow: Shadow, loosens: boolean, hasSvelte: boolean): Compilation[] {
  const svelteCheck = hasSvelte ? findExecutable("svelte-check", folderOf(project)) : undefined;
  const modes = loosens && project.options.exactOptionalPropertyTypes ? [false, true] : [false];
  return modes.flatMap((isLoosened) => [
    withCompiler(project, shadow, isLoosened),
    ...(svelteCheck ? [withSvelteCheck(project, shadow, isLoosened, svelteCheck)] : []),
  ]);
}

function withCompiler(project: Project, shadow: Shadow, isLoosened: boolean): Compilation {
  const { compiler: tool, options } = project;
  const cwd = shadow.pathOf(folderOf(project));
  const output = fs.mkdtempSync(path.join(shadow.folder, "out-"));
  const declarationDir = path.join(output, "types");
  // The compiler needs the project's own `rootDir` to follow an import of the package's own name back to the sources.
  const ownRoot = options.rootDir ?? (options.composite && options.outDir ? "." : undefined);
  const rootDir = ownRoot === undefined ? shadow.folder : path.resolve(cwd, String(ownRoot));
  const emits = !isLoosened && hasUsers(project);
  const config = writeConfig(project, shadow, isLoosened, {
    incremental: true,
    tsBuildInfoFile: path.join(output, "state"),
    ...(options.outFile ? { outFile: null } : {}),
    noEmit: !emits,
    emitDeclarationOnly: emits,
    ...(emits && { declaration: true, declarationMap: false, noEmitOnError: false, declarationDir, rootDir }),
  });
  const run = async (): Promise<Compiled> => {
    const outcome = await runScript(tool.script, ["-p", config, "--pretty", "false", "--listFiles"], cwd);
    const originalOf = (file: string): string => shadow.originalOf(path.resolve(cwd, file));
    const errors = [...outcome.stdout.matchAll(ERROR)].map(([, file, line, column, code, message]) => ({
      file: file === undefined ? undefined : originalOf(file),
      line: Number(line),
      column: Number(column),
      code: code!,
      message: message!,
    }));
    // Status 1 and 2 are how it says that it found errors.
    if (outcome.status !== 0 && (errors.length === 0 || outcome.status === null || outcome.status > 2))
      throw crash(tool, project, outcome);
    const emitted = fs.existsSync(declarationDir)
      ? fs.readdirSync(declarationDir, { recursive: true, encoding: "utf8" })
      : [];
    return {
      errors,
      program: new Set(outcome.stdout.split(/\r?\n/).filter(path.isAbsolute).map(originalOf)),
      declarations: new Map(
        emitted
          .filter((name) => DECLARATION.test(name))
          .map((name) => [
            originalOf(path.join(rootDir, name.replace(DECLARATION, ""))),
            fs.readFileSync(path.join(declarationDir, name), "utf8"),
          ]),
      ),
    };
  };
  return { project, tool, isLoosened, run };
}

interface SvelteDiagnostic {
  type: string;
  filename: string;
  start: { line: number; character: number };
  code?: number | string;
  message: string;
}

function withSvelteCheck(project: Project, shadow: Shadow, isLoosened: boolean, tool: Executable): Compilation {
  const cwd = shadow.pathOf(folderOf(project));
  const config = writeConfig(project, shadow, isLoosened, {});
  const run = async (): Promise<Compiled> => {
    const outcome = await runScript(tool.script, ["--tsconfig", config, "--output", "machine-verbose"], cwd);
    if (!/^\d+ COMPLETED /m.test(outcome.stdout)) throw crash(tool, project, outcome);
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
      }));
    return { errors, program: undefined, declarations: new Map() };
  };
  return { project, tool, isLoosened, run };
}

let configCount = 0;

/** A config beside the project's own, which extends it. References are not inherited, so it repeats them. */
function writeConfig(project: Project, shadow: Shadow, isLoosened: boolean, options: object): string {
  const config = path.join(folderOf(project), `partial-call-${++configCount}.json`);
  const content = {
    extends: `./${path.basename(project.config)}`,
    compilerOptions: { ...options, ...(isLoosened && { exactOptionalPropertyTypes: false }) },
    references: project.references.map((reference) => ({ path: shadow.pathOf(reference) })),
  };
  shadow.write(config, JSON.stringify(content));
  return shadow.pathOf(config);
}

/**
 * A project reads the declarations of those that it refers to, which may be stale or not built at all. This builds them in
 * the shadow, each after its own references. Their errors do not matter here.
 */
export async function buildReferences(from: Project[], projects: Projects, shadow: Shadow): Promise<void> {
  const seen = new Set<string>();
  const build = async (config: string): Promise<void> => {
    if (seen.has(config)) return;
    seen.add(config);
    const project = await projects.read(config);
    if (!project) return;
    for (const reference of project.references) await build(reference);
    const cwd = shadow.pathOf(folderOf(project));
    const { outDir = ".", declarationDir = outDir, outFile = ".", tsBuildInfoFile = ".", noEmit } = project.options;
    // An absolute path in the config would lead to the user's own files.
    const written = [outDir, declarationDir, outFile, tsBuildInfoFile].map(String);
    if (noEmit || !written.every((name) => shadow.holds(path.resolve(cwd, name)))) return;
    const state = path.join(shadow.folder, `reference-${seen.size}-${++configCount}`);
    const flags = ["--emitDeclarationOnly", "--noEmitOnError", "false", "--tsBuildInfoFile", state];
    // `--noCheck` came with TypeScript 5.6. The version of vue-tsc does not tell which that is.
    if (project.compiler.name !== "vue-tsc" && !/^(?:[0-4]|5\.[0-5])\./.test(project.compiler.version))
      flags.push("--noCheck");
    await runScript(project.compiler.script, ["-p", shadow.pathOf(config), ...flags], cwd);
  };
  for (const project of from) for (const reference of project.references) await build(reference);
}

function crash(tool: Executable, project: Project, { stdout, stderr }: Outcome): Error {
  const words = (stderr || stdout).trim().split("\n").slice(0, 12).join("\n");
  return new Error(`${tool.name} did not finish on ${shown(project.config)}. Nothing was changed.\n${words}`.trim());
}
