// The files that the compiler in the page reads beside the source: TypeScript's libraries, and this package's types.
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { LIBRARY_FOLDER, OPTIONS } from "../workers/options";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const INSTALLED = "/node_modules/partial-call";

/** Each file's text, by its path. The package's are written from this checkout's source, as its own build does it. */
export function declarations(): Record<string, string> {
  const program = ts.createProgram([path.join(ROOT, "macro/public/index.mts")], {
    ...OPTIONS,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ROOT,
    outDir: `${INSTALLED}/dist`,
  });
  const files: Record<string, string> = {
    [`${INSTALLED}/package.json`]: readFileSync(path.join(ROOT, "package.json"), "utf8"),
  };
  program.emit(undefined, (name, text) => (files[name] = text));
  for (const file of program.getSourceFiles())
    if (program.isSourceFileDefaultLibrary(file)) files[LIBRARY_FOLDER + path.basename(file.fileName)] = file.text;
  return files;
}
