// Finds the files of a project that name this package.
import fs from "node:fs";
import path from "node:path";
import { skim } from "../../../project/files/decode";
import type { Package } from "../../../project/workspace";
import { MACRO_NAME, seemsToImportMacro } from "../../../transform/mentions";

/** Larger files are data. */
const LARGEST = 2 ** 21;
/** A package manager keeps these up to date, and prose breaks nothing. */
const HARMLESS =
  /^(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?|\.pnp\..*)$|\.(?:md|txt|tgz)$/;

interface Mention {
  file: string;
  importsMacros: boolean;
}

/** Whether the text names an entry, a rule, a command or a setting of ours, and does not only depend on the package. */
export function namesUs(text: string): boolean {
  return /partial-call|typecheck:absent/.test(text.replace(/"partial-call"\s*:\s*"[^"]*"/g, ""));
}

export function mentionsIn(packages: Package[]): Mention[] {
  return packages
    .flatMap(({ files }) => files)
    .filter((file) => !HARMLESS.test(path.basename(file)))
    .flatMap((file) => {
      const bytes = tryToRead(file);
      // In UTF-16, each letter is followed by a zero.
      if (!bytes?.includes("partial") && !bytes?.includes("p\0a\0r\0t\0i\0a\0l")) return [];
      const text = skim(bytes);
      const importsMacros = text.includes(MACRO_NAME) && seemsToImportMacro(text);
      return importsMacros || namesUs(text) ? [{ file, importsMacros }] : [];
    });
}

function tryToRead(file: string): Buffer | undefined {
  try {
    return fs.statSync(file).size > LARGEST ? undefined : fs.readFileSync(file);
  } catch {
    return undefined;
  }
}
