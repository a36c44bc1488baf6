// Formats edited text with the project's own Biome, oxfmt or Prettier. Nothing is written.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { FileEdit } from "./edits";
import { contains, foldersUp, shown } from "../../project/files/paths";
import { dependsOn, findExecutable, type Executable } from "../../project/installed";
import { inParallel, runScript } from "./process";
import { projectRoot, readPackage } from "../../project/files/list";

interface Formatter {
  package: string;
  config: RegExp;
  /** @param home The folder that holds its config, or else the package that depends on it. */
  format(tool: Executable, edit: FileEdit, home: string): Promise<string>;
}

interface Prettier {
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean; inferredParser: string | null }>;
  resolveConfig(file: string, options: object): Promise<{ plugins?: unknown[] } | null>;
  format(text: string, options: object): Promise<string>;
}

/** Prettier is last, since projects that have moved on often keep it for other kinds of file. */
const FORMATTERS: Formatter[] = [
  {
    package: "@biomejs/biome",
    config: /^\.?biome\.jsonc?$/,
    format: (tool, { file, text }, home) => pipe(tool, ["format", `--stdin-file-path=${file}`], home, text),
  },
  {
    package: "oxfmt",
    config: /^(?:\.oxfmtrc\.|oxfmt\.config\.)/,
    format: (tool, { file, text }, home) => pipe(tool, [`--stdin-filepath=${file}`], home, text),
  },
  { package: "prettier", config: /^(?:\.prettierrc|prettier\.config\.)/, format: withPrettier },
];

/** The edits with their text formatted. One that has no formatter, or that its formatter fails on, stays as it is. */
export function formatEdits(edits: FileEdit[]): Promise<FileEdit[]> {
  return inParallel(edits, async (edit) => {
    const { formatter, tool, home } = formatterOf(path.dirname(edit.file)) ?? {};
    if (!formatter || !tool || !home) return edit;
    try {
      // A tool that is told to ignore the file may print nothing.
      const text = (await formatter.format(tool, edit, home)) || edit.text;
      return { ...edit, text: edit.text.includes("\r") ? text : text.replaceAll("\r\n", "\n") };
    } catch (error) {
      const [reason] = (error as Error).message.trim().split("\n");
      console.error(`partial-call: ${shown(edit.file)}: not formatted, because ${tool.name} failed: ${reason}`);
      return edit;
    }
  });
}

/** The nearest config decides. With none, a formatter counts if the project asks for it, and not if it merely came along. */
function formatterOf(folder: string): { formatter: Formatter; tool: Executable; home: string } | undefined {
  const root = projectRoot(folder);
  const homes = foldersUp(folder).filter((home) => contains(root, home) && fs.existsSync(home));
  const isConfigured = (home: string, formatter: Formatter): boolean =>
    fs.readdirSync(home).some((name) => formatter.config.test(name)) || formatter.package in (readPackage(home) ?? {});
  for (const isUsed of [isConfigured, (home: string, formatter: Formatter) => dependsOn(home, formatter.package)])
    for (const home of homes)
      for (const formatter of FORMATTERS) {
        const tool = isUsed(home, formatter) && findExecutable(formatter.package, folder);
        if (tool) return { formatter, tool, home };
      }
  return undefined;
}

async function pipe(tool: Executable, args: string[], cwd: string, text: string): Promise<string> {
  const { status, stdout, stderr } = await runScript(tool.script, args, cwd, text);
  if (status !== 0) throw new Error(stderr || stdout);
  return stdout;
}

/** Through its API, since Prettier takes far longer to start than to format a file. */
async function withPrettier(tool: Executable, { file, text }: FileEdit, home: string): Promise<string> {
  const prettier = createRequire(tool.script)("prettier") as Prettier;
  const config = await prettier.resolveConfig(file, { editorconfig: true });
  for (const folder of new Set([home, projectRoot(home)])) {
    const ignorePath = path.join(folder, ".prettierignore");
    const { ignored, inferredParser } = await prettier.getFileInfo(file, { ignorePath, plugins: config?.plugins });
    if (ignored || !inferredParser) return text;
  }
  return prettier.format(text, { ...config, filepath: file });
}
