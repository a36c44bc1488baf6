// Compiles a project with one of the installed versions of TypeScript.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { afterAll } from "vitest";

const ROOT = path.resolve(__dirname, "../..");
const need = createRequire(path.join(ROOT, "package.json"));

const libraries = new Map();
afterAll(() => libraries.clear());

/** The programs of a test file share the parsed files of TypeScript's own library, as an editor's projects do. */
export function programOf(tsconfig, ts) {
  const config = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, ts.sys);
  const host = ts.createCompilerHost(config.options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (!file.startsWith(host.getDefaultLibLocation())) return getSourceFile(file, ...rest);
    if (!libraries.has(file)) libraries.set(file, getSourceFile(file, ...rest));
    return libraries.get(file);
  };
  const { fileNames: rootNames, options, errors: configFileParsingDiagnostics } = config;
  return ts.createProgram({ rootNames, options, host, configFileParsingDiagnostics });
}

/** What `tsc` prints, which is nothing for a project without errors. TypeScript 5 and 6 run in this process, where they are warm. */
export function errorsOf(compiler: string, tsconfig: string): string {
  const cwd = path.dirname(tsconfig);
  if (compiler === "typescript-7") {
    const words = [path.join(ROOT, "node_modules", compiler, "bin/tsc"), "-p", tsconfig, "--pretty", "false"];
    const { status, stdout, stderr } = spawnSync(process.execPath, words, {
      cwd,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    if (stderr || (status !== 0 && !stdout)) throw new Error(`${compiler} ended with status ${status}. ${stderr}`);
    return stdout;
  }
  const ts = need(compiler);
  const program = programOf(tsconfig, ts);
  const errors = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  return ts.formatDiagnostics(errors, { ...ts.createCompilerHost({}), getCurrentDirectory: () => cwd });
}
